package org.portdust.meteo.format;

import java.util.regex.Pattern;
import org.portdust.core.table.Row;
import org.portdust.core.text.Names;
import org.portdust.core.time.TimeColumn;

/** Rows that close a table of records without being one: totals, means, a credit line. */
final class Footers {
  private static final Pattern SUMMARY =
      Pattern.compile(
          "(total\\w*|sum[a]?|mean|average|medi[ao]|mitjana|promedio|max\\w*|min\\w*)(_.*)?");

  private Footers() {}

  static boolean isFooter(Row row) {
    String first = row.text(0);
    if (first.isEmpty() || Character.isDigit(first.charAt(0))) {
      return false;
    }
    boolean note =
        row.cells().stream().skip(1).allMatch(String::isEmpty) && !TimeColumn.isTime(first);
    return note
        || (SUMMARY.matcher(Names.fold(first)).matches()
            && row.cells().stream().noneMatch(TimeColumn::isTime));
  }
}

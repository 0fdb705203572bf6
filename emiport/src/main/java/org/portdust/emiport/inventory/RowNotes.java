package org.portdust.emiport.inventory;

import java.util.LinkedHashMap;
import java.util.Map;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;
import org.portdust.emiport.method.Entry;

/** What is noticed in rows, said once for all the rows that it is true of. */
final class RowNotes implements Entry.Remarks {
  private final Map<Message, Rows> assumptions = new LinkedHashMap<>();
  private final Map<Message, Rows> warnings = new LinkedHashMap<>();

  private record Rows(int firstLine, int lastLine, int count) {
    Rows and(Rows next) {
      return next.lastLine == lastLine ? this : new Rows(firstLine, next.lastLine, count + 1);
    }

    Message saying(Message note) {
      return count == 1
          ? Message.of("inventory.one-row", firstLine, note)
          : Message.of("inventory.some-rows", count, firstLine, note);
    }
  }

  @Override
  public void assume(Message message, Location row) {
    assumptions.merge(message, new Rows(row.line(), row.line(), 1), Rows::and);
  }

  @Override
  public void warn(Message message, Location row) {
    warnings.merge(message, new Rows(row.line(), row.line(), 1), Rows::and);
  }

  void reportTo(Findings findings) {
    warnings.forEach((note, rows) -> findings.warn(rows.saying(note)));
    assumptions.forEach((note, rows) -> findings.assume(rows.saying(note)));
  }
}

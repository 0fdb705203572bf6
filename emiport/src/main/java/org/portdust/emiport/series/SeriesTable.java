package org.portdust.emiport.series;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.table.Row;
import org.portdust.core.table.Table;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Interval;
import org.portdust.core.time.TimeColumn;

/**
 * The rows of a {@link RateSeries}'s file.
 *
 * @param amounts what holds from each second on; 0 from the end of a row that no other follows at
 *     once
 * @param endS when the last row ends
 * @param ofMasses whether the amounts are grams, not grams a minute
 */
record SeriesTable(NavigableMap<Long, Double> amounts, long endS, boolean ofMasses) {
  private static final Set<String> STARTS = Set.of("time", "start", "inicio", "fecha_hora", "hora");
  private static final Set<String> DATES = Set.of("date", "fecha");
  private static final Set<String> ENDS = Set.of("end", "fin");
  private static final String RATE = "rate_g_min";
  private static final String MASS = "emitted_g";

  static SeriesTable read(Path file, ZoneId zone, Findings findings) {
    Table table = Table.read(file, SeriesTable::isHeading, findings);
    List<String> headings = table.headings().stream().map(Names::fold).toList();
    String amount = headings.contains(RATE) ? RATE : MASS;
    List<Row> rows = table.rows().toList();
    if (!headings.contains(amount)
        || rows.isEmpty()
        || (first(headings, STARTS).isEmpty() && first(headings, DATES).isEmpty())) {
      throw new InputException(table.headerLocation(), Message.of("series.needs-columns"));
    }
    TimeColumn starts = times(table, rows, headings, STARTS);
    if (starts.needsZone()) {
      findings.assume(Message.of("series.site-zone", file.getFileName(), zone.getId()));
    }
    long[] startsS = starts.resolve(zone);
    NavigableMap<Long, Double> amounts = new TreeMap<>();
    for (int i = 0; i < startsS.length; i++) {
      Row row = rows.get(i);
      String text = row.under(headings, amount);
      double value = table.mark().parse(text);
      if (!RateSeries.RATES_G_MIN.contains(value)) {
        throw new InputException(
            table.location(row), RateSeries.RATES_G_MIN.refusal(amount, text, value));
      }
      if (amounts.put(startsS[i], value) != null) {
        throw new InputException(table.location(row), Message.of("series.repeated-time"));
      }
    }
    boolean ofMasses = amount.equals(MASS);
    if (first(headings, ENDS).isPresent()) {
      long[] endsS = times(table, rows, headings, ENDS).resolve(zone);
      for (int i = 0; i < endsS.length; i++) {
        Long nextS = amounts.higherKey(startsS[i]);
        if (endsS[i] <= startsS[i] || (nextS != null && endsS[i] > nextS)) {
          throw new InputException(table.location(rows.get(i)), Message.of("series.bad-end"));
        }
        amounts.putIfAbsent(endsS[i], 0.0);
      }
      return new SeriesTable(amounts, requireNonNull(amounts.pollLastEntry()).getKey(), ofMasses);
    }
    long lastS = amounts.lastKey();
    Long beforeS = amounts.lowerKey(lastS);
    if (beforeS == null && ofMasses) {
      throw new InputException(table.location(rows.get(0)), Message.of("series.lone-mass"));
    }
    return new SeriesTable(
        amounts, lastS + (beforeS == null ? Interval.HOUR_S : lastS - beforeS), ofMasses);
  }

  private static boolean isHeading(String heading) {
    return Stream.of(STARTS, DATES, Set.of(RATE, MASS))
        .anyMatch(names -> names.contains(Names.fold(heading)));
  }

  /** The times under one of some headings. A time of day alone takes the row's date. */
  private static TimeColumn times(
      Table table, List<Row> rows, List<String> headings, Set<String> names) {
    Optional<String> dates = first(headings, DATES);
    Optional<String> clocks = first(headings, names);
    TimeColumn times = new TimeColumn(table.headerLocation(), Optional.empty());
    for (Row row : rows) {
      String date = dates.map(heading -> row.under(headings, heading)).orElse("");
      String clock = clocks.map(heading -> row.under(headings, heading)).orElse("");
      // A spreadsheet saves a date as its midnight.
      String day = date.replaceFirst("T00:00$", "");
      String joined = clock.isEmpty() || day.contains(":") ? date : day + " " + clock;
      times.add(date.isEmpty() || TimeColumn.isTime(clock) ? clock : joined, row.line());
    }
    return times;
  }

  private static Optional<String> first(List<String> headings, Set<String> names) {
    return headings.stream().filter(names::contains).findFirst();
  }
}

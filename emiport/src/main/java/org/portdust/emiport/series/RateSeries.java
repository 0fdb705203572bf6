package org.portdust.emiport.series;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.portdust.core.input.DecimalMark;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.table.Row;
import org.portdust.core.table.Table;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Interval;
import org.portdust.core.time.TimeColumn;

/**
 * A table of {@code time} and {@code rate_g_min}. A rate holds until the next row, and the last as
 * long as the one before.
 */
public final class RateSeries {
  public static final Range RATES_G_MIN = new Range(0, 1e9);

  private static final Set<String> TIME_HEADINGS =
      Set.of("time", "start", "fecha", "fecha_hora", "hora");
  private static final String RATE_HEADING = "rate_g_min";

  private final NavigableMap<Long, Double> gramsPerMinute = new TreeMap<>();
  private final Interval span;

  public RateSeries(Path file, ZoneId zone, Findings findings) {
    Table table =
        Table.read(
            file,
            heading ->
                TIME_HEADINGS.contains(Names.fold(heading))
                    || Names.fold(heading).equals(RATE_HEADING),
            findings);
    List<String> headings = table.headings().stream().map(Names::fold).toList();
    int timeColumn =
        IntStream.range(0, headings.size())
            .filter(column -> TIME_HEADINGS.contains(headings.get(column)))
            .findFirst()
            .orElse(-1);
    int rateColumn = headings.indexOf(RATE_HEADING);
    List<Row> rows = table.rows().toList();
    if (timeColumn < 0 || rateColumn < 0 || rows.isEmpty()) {
      throw new InputException(table.headerLocation(), Message.of("series.needs-columns"));
    }
    TimeColumn times = new TimeColumn(table.headerLocation(), Optional.empty());
    rows.forEach(row -> times.add(row.text(timeColumn), row.line()));
    if (times.needsZone()) {
      findings.assume(Message.of("series.site-zone", file.getFileName(), zone.getId()));
    }
    long[] seconds = times.resolve(zone);
    for (int i = 0; i < seconds.length; i++) {
      Row row = rows.get(i);
      if (gramsPerMinute.put(
              seconds[i], rate(row.text(rateColumn), table.mark(), table.location(row)))
          != null) {
        throw new InputException(table.location(row), Message.of("series.repeated-time"));
      }
    }
    long lastS = gramsPerMinute.lastKey();
    Long beforeS = gramsPerMinute.lowerKey(lastS);
    span =
        new Interval(
            gramsPerMinute.firstKey(),
            lastS + (beforeS == null ? Interval.HOUR_S : lastS - beforeS));
  }

  public Interval span() {
    return span;
  }

  public double gramsWithin(Interval interval) {
    double grams = 0;
    long fromS = max(interval.startS(), span.startS());
    long endS = min(interval.endS(), span.endS());
    while (fromS < endS) {
      Long nextS = gramsPerMinute.higherKey(fromS);
      long toS = nextS == null ? endS : min(endS, nextS);
      grams +=
          requireNonNull(gramsPerMinute.floorEntry(fromS)).getValue()
              * (toS - fromS)
              / Interval.MINUTE_S;
      fromS = toS;
    }
    return grams;
  }

  private static double rate(String text, DecimalMark mark, Location location) {
    double rate = mark.parse(text);
    if (!RATES_G_MIN.contains(rate)) {
      throw new InputException(location, RATES_G_MIN.refusal(RATE_HEADING, text, rate));
    }
    return rate;
  }
}

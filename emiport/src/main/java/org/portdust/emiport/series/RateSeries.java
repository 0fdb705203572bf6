package org.portdust.emiport.series;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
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
 * A table of {@code time} and either {@code rate_g_min} or {@code emitted_g}. A row holds until the
 * next, and the last as long as the one before.
 */
public final class RateSeries {
  public static final Range RATES_G_MIN = new Range(0, 1e9);

  private static final Set<String> TIME_HEADINGS =
      Set.of("time", "start", "fecha", "fecha_hora", "hora");
  private static final String RATE_HEADING = "rate_g_min";
  private static final String MASS_HEADING = "emitted_g";

  private final BitSet secondsOfMinute = new BitSet();
  private final NavigableMap<Long, Double> gramsPerMinute = new TreeMap<>();
  private final Interval span;

  public RateSeries(Path file, ZoneId zone, Findings findings) {
    Table table =
        Table.read(
            file,
            heading ->
                TIME_HEADINGS.contains(Names.fold(heading))
                    || Set.of(RATE_HEADING, MASS_HEADING).contains(Names.fold(heading)),
            findings);
    List<String> headings = table.headings().stream().map(Names::fold).toList();
    int timeColumn =
        IntStream.range(0, headings.size())
            .filter(column -> TIME_HEADINGS.contains(headings.get(column)))
            .findFirst()
            .orElse(-1);
    String amount = headings.contains(RATE_HEADING) ? RATE_HEADING : MASS_HEADING;
    int amountColumn = headings.indexOf(amount);
    List<Row> rows = table.rows().toList();
    if (timeColumn < 0 || amountColumn < 0 || rows.isEmpty()) {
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
              seconds[i], amount(amount, row.text(amountColumn), table.mark(), table.location(row)))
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
    gramsPerMinute.keySet().forEach(second -> secondsOfMinute.set(secondOfMinute(second)));
    if (amount.equals(MASS_HEADING)) {
      if (beforeS == null) {
        throw new InputException(table.location(rows.get(0)), Message.of("series.lone-mass"));
      }
      gramsPerMinute.replaceAll(
          (startS, grams) ->
              grams
                  * Interval.MINUTE_S
                  / (double)
                      (Objects.requireNonNullElse(gramsPerMinute.higherKey(startS), span.endS())
                          - startS));
    }
  }

  /** Whether the rate changes within the minutes that are counted from a second. */
  public boolean changesWithinMinutes(long fromS) {
    return secondsOfMinute.cardinality() > 1 || !secondsOfMinute.get(secondOfMinute(fromS));
  }

  /** For each second of some whole minutes, its share of its minute's mass. */
  public double[] sharesOfMinutes(Interval minutes) {
    double[] shares = new double[(int) minutes.seconds()];
    for (Interval minute : minutes.split(Interval.MINUTE_S)) {
      double grams = gramsWithin(minute);
      for (long second = minute.startS(); grams > 0 && second < minute.endS(); second++) {
        shares[(int) (second - minutes.startS())] =
            gramsWithin(new Interval(second, second + 1)) / grams;
      }
    }
    return shares;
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

  private static int secondOfMinute(long second) {
    return Math.floorMod(second, Interval.MINUTE_S);
  }

  private static double amount(String heading, String text, DecimalMark mark, Location location) {
    double amount = mark.parse(text);
    if (!RATES_G_MIN.contains(amount)) {
      throw new InputException(location, RATES_G_MIN.refusal(heading, text, amount));
    }
    return amount;
  }
}

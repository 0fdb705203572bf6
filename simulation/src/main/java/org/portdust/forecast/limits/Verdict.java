package org.portdust.forecast.limits;

import static java.lang.Math.ceil;
import static java.lang.Math.floor;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;

/**
 * The days of a run, and what their totals say. Where a forecast learns, {@link Lights} also goes
 * by their odds.
 */
public record Verdict(List<Day> days) {
  /** A longer run is told in totals, not day by day. */
  private static final int MOST_DAYS_TOLD = 8;

  public static boolean isLong(int days) {
    return days > MOST_DAYS_TOLD;
  }

  public boolean isLong() {
    return isLong(days.size());
  }

  /** Whether the run reaches into a second calendar year. */
  public boolean isOverAYear() {
    return days.get(days.size() - 1).date().getYear() > days.get(0).date().getYear();
  }

  /** Each receptor and pollutant over all the days, in the order of a day's readings. */
  private List<LongTerm> longTerm() {
    return IntStream.range(0, days.get(0).readings().size())
        .mapToObj(i -> LongTerm.of(days.stream().map(day -> day.readings().get(i)).toList()))
        .toList();
  }

  /** How a long run stands against the days allowed and the annual limits. */
  public List<Message> longTermLines() {
    List<Message> lines = new ArrayList<>();
    List<LongTerm> all = isLong() ? longTerm() : List.of();
    for (Pollutant pollutant :
        all.stream().map(row -> row.limit().pollutant()).distinct().toList()) {
      List<LongTerm> rows =
          all.stream().filter(row -> row.limit().pollutant() == pollutant).toList();
      Limit limit = rows.get(0).limit();
      Message label = limit.pollutant().label();
      limit
          .daysAllowed()
          .ifPresent(
              allowed -> {
                List<String> over = receptorsWhere(rows, LongTerm::exceedsDaysAllowed);
                lines.add(
                    over.isEmpty()
                        ? Message.of(
                            "verdict.days-within",
                            label,
                            rows.stream().mapToInt(LongTerm::exceedanceDays).max().orElse(0),
                            allowed)
                        : Message.of("verdict.days-over", label, allowed, Names.some(over)));
              });
      if (limit.annual().isPresent() && rows.get(0).isAYear()) {
        List<String> over = receptorsWhere(rows, LongTerm::exceedsAnnualLimit);
        double highest = rows.stream().mapToDouble(LongTerm::shownMean).max().orElse(0);
        lines.add(
            over.isEmpty()
                ? Message.of("verdict.annual-within", label, highest, limit.annual().getAsDouble())
                : Message.of(
                    "verdict.annual-over", label, limit.annual().getAsDouble(), Names.some(over)));
      } else if (limit.annual().isPresent() && days.size() >= LongTerm.LEAST_SHARE_OF_YEAR * 365) {
        lines.add(Message.of("verdict.no-calendar-year", label));
      }
    }
    return lines;
  }

  private static List<String> receptorsWhere(List<LongTerm> rows, Predicate<LongTerm> test) {
    return rows.stream().filter(test).map(LongTerm::receptor).toList();
  }

  public Stream<Reading> readings() {
    return days.stream().flatMap(day -> day.readings().stream());
  }

  public List<Reading> exceedances() {
    return new Lights(this).exceedances();
  }

  public Reading worst() {
    return new Lights(this).worst();
  }

  public Status status() {
    return new Lights(this).status();
  }

  /** The whole run in a sentence. */
  public Message headline() {
    return new Lights(this).headline();
  }

  /** A few lines for a terminal: each day, the worst receptor, and the source most to blame. */
  public List<Message> lines() {
    return new Lights(this).lines();
  }

  /** A reading's value and place, beside its limit. */
  public static Message describe(Reading reading) {
    if (reading.coverage() == 0) {
      return Message.of("verdict.no-weather");
    }
    Limit limit = reading.limit();
    Message value =
        Message.of(
            "verdict.value",
            reading.pollutant().label(),
            shown(reading),
            limit.unitSymbol(),
            reading.where());
    Message judged = limit.daily().isPresent() ? against(value, reading) : value;
    return reading.coverage() < 1
        ? Message.of("verdict.partial", judged, percent(reading.coverage()))
        : judged;
  }

  private static Message against(Message value, Reading reading) {
    Limit limit = reading.limit();
    double level = limit.daily().orElseThrow();
    if (limit.isNuisanceLevel()) {
      return Message.of("verdict.against-nuisance", value, level);
    }
    // Cut, not rounded: 50.46 must not read as the 50.5 that would exceed.
    double unrounded = floor(100 * reading.total() + 1e-9) / 100;
    return unrounded > level && !limit.isExceededBy(reading.total())
        ? Message.of("verdict.against-rounded", value, level, unrounded)
        : Message.of("verdict.against", value, level);
  }

  static long percent(double share) {
    return (long) floor(100 * share);
  }

  public static Message cause(Reading reading) {
    return reading.blame().isEmpty()
        ? Message.of("verdict.no-dust")
        : Message.of(
            "verdict.blame", reading.blame().get(0).source(), reading.blame().get(0).percent());
  }

  /** What it would take to bring an exceeded reading under its limit. */
  public static Message remedy(Reading reading) {
    OptionalDouble headroom = reading.limit().headroom();
    return headroom.isEmpty()
        ? Message.of("verdict.background-alone")
        : cutBy(1 - headroom.getAsDouble() / reading.value(), reading);
  }

  /** Which sources would have to be cut, for the port's part of a reading to fall by a share. */
  static Message cutBy(double cut, Reading reading) {
    List<String> enough = new ArrayList<>();
    double share = 0;
    for (Blame blame : reading.blame()) {
      enough.add(blame.source());
      share += blame.share();
      if (share >= cut) {
        return Message.of(
            "verdict.cut-these", (long) ceil(100 * cut), enough, (long) ceil(100 * cut / share));
      }
    }
    return Message.of("verdict.cut", (long) ceil(100 * cut));
  }

  /** The total, rounded, but never so far that it seems to be on the other side of its limit. */
  public static double shown(Reading reading) {
    return reading.limit().shown(reading.total());
  }
}

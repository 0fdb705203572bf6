package org.portdust.forecast.scenario;

import static java.lang.Math.abs;
import static java.lang.Math.round;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.meteo.Weather;

/** The period asked for, and the check that the weather and any emission files cover it. */
final class PeriodReader {
  private static final int MOST_HOURS = 10 * 366 * 24;
  private static final Range HOURS = new Range(1.0 / 64, MOST_HOURS);
  private static final Range MINUTES = new Range(1, MOST_HOURS * 60.0);

  private static final int ROUNDING_S = 3;

  private final Fields fields;
  private final Findings findings;
  private final ZoneId zone;
  private final Location location;
  private final OptionalLong startS;
  private final OptionalLong lengthS;
  private final boolean sound;
  private final int grainS;

  /**
   * Reads a period.
   *
   * @param grainS what the period's length is a multiple of: a minute, where emissions are worked
   *     out
   */
  PeriodReader(Fields fields, Overrides overrides, ZoneId zone, int grainS) {
    this.grainS = grainS;
    this.findings = fields.findings();
    int faultsBefore = findings.faultCount();
    this.fields = fields;
    this.zone = zone;
    Fields startFrom = overrides.start().map(text -> flag("start", text, findings)).orElse(fields);
    Fields lengthFrom = overrides.hours().map(text -> flag("hours", text, findings)).orElse(fields);
    this.location = (overrides.start().isPresent() ? startFrom : lengthFrom).location();
    this.startS =
        startFrom
            .parsed("start", (text, at) -> Times.parse(text, zone, at))
            .map(OptionalLong::of)
            .orElse(OptionalLong.empty());
    this.lengthS = length(lengthFrom);
    Stream.of("start", "hours", "minutes").forEach(fields::node);
    fields.finish();
    this.sound = findings.faultCount() == faultsBefore;
  }

  OptionalLong startS() {
    return startS;
  }

  OptionalLong lengthS() {
    return lengthS;
  }

  /**
   * The period, with whatever was left open taken from the span of the data; none if it is at
   * fault.
   */
  Optional<Interval> within(Interval available) {
    long start = startS.orElse(wholeFrom(available.startS(), 0));
    long end =
        lengthS.isPresent() ? start + lengthS.getAsLong() : wholeUpTo(available.endS(), start);
    if (!sound) {
      return Optional.empty();
    }
    if (end <= start || end - start > (long) MOST_HOURS * Interval.HOUR_S) {
      findings.fault(
          location,
          Message.of("period.no-default", brief(available.startS()), brief(available.endS())));
      return Optional.empty();
    }
    fields.put("start", Times.iso(start, zone));
    fields.put("hours", (double) (end - start) / Interval.HOUR_S);
    return Optional.of(new Interval(start, end));
  }

  /**
   * The stretches of whole minutes that have weather. A gap is a fault unless the user has chosen
   * to skip gaps.
   */
  List<Interval> covered(Interval period, Weather weather, boolean skipsGaps) {
    if (!isCovered(period, weather.span(), location, "period.no-weather")) {
      return List.of();
    }
    return stretches(period, weather, skipsGaps);
  }

  /**
   * Likewise, for days that were named by {@code --from} and {@code --to}. Any gap is skipped, and
   * so are a few hours at either end, as of a file in another zone.
   */
  List<Interval> coveredAsFarAsKnown(Interval period, Weather weather) {
    Interval span = weather.span();
    if (span.startS() - period.startS() >= Interval.DAY_S / 4
        || period.endS() - span.endS() >= Interval.DAY_S / 4) {
      isCovered(
          period,
          span,
          new Location(span.startS() > period.startS() ? "--from" : "--to", 0),
          "period.no-weather");
      return List.of();
    }
    return stretches(period, weather, true);
  }

  private List<Interval> stretches(Interval period, Weather weather, boolean skipsGaps) {
    List<Interval> gaps = weather.gaps(period);
    List<Interval> covered = new ArrayList<>();
    long fromS = period.startS();
    for (Interval gap : gaps) {
      addWhole(covered, fromS, gap.startS(), period);
      fromS = gap.endS();
    }
    addWhole(covered, fromS, period.endS(), period);
    if (!gaps.isEmpty()) {
      Message found =
          Message.of(
              "period.gaps", gaps.size(), brief(gaps.get(0).startS()), brief(gaps.get(0).endS()));
      if (skipsGaps && !covered.isEmpty()) {
        findings.warn(Message.of("period.gaps-skipped", found));
      } else {
        findings.fault(location, Message.of("period.gaps-refused", found));
      }
    }
    return covered;
  }

  void requireEmissions(Interval period, Path file, Interval span) {
    isCovered(period, span, Location.of(file), "period.no-emissions");
  }

  /** For a run that reads or writes puff files. */
  void requireClockMinutes(Interval period) {
    if (period.startS() % Interval.MINUTE_S != 0) {
      findings.fault(location, Message.of("period.puff-minutes"));
    }
  }

  /** If not, that is a fault, with the message of a key. */
  private boolean isCovered(Interval period, Interval span, Location at, String key) {
    boolean covered = span.overlapS(period) == period.seconds();
    if (!covered) {
      findings.fault(
          at,
          Message.of(
              key,
              brief(period.startS()),
              brief(period.endS()),
              brief(span.startS()),
              brief(span.endS())));
    }
    return covered;
  }

  private static Fields flag(String key, String text, Findings findings) {
    Location flag = new Location("--" + key, 0);
    return new Fields(
        key, new Node.Mapping(flag, List.of(Node.Entry.typed(key, text, flag))), findings);
  }

  private OptionalLong length(Fields fields) {
    if (fields.has("hours") && fields.has("minutes")) {
      fields.fault("minutes", Message.of("key.either", "hours", "minutes"));
    }
    OptionalDouble hours = fields.number("hours", HOURS);
    OptionalDouble minutes =
        hours.isPresent()
            ? OptionalDouble.of(hours.getAsDouble() * 60)
            : fields.number("minutes", MINUTES);
    if (minutes.isEmpty()) {
      return OptionalLong.empty();
    }
    double seconds = minutes.getAsDouble() * Interval.MINUTE_S;
    long roundedS = round(seconds / grainS) * grainS;
    if (abs(seconds - (double) roundedS) > ROUNDING_S) {
      fields.fault(hours.isPresent() ? "hours" : "minutes", Message.of("period.whole-minutes"));
    }
    return OptionalLong.of(roundedS);
  }

  private void addWhole(List<Interval> stretches, long fromS, long toS, Interval period) {
    long startS = wholeFrom(fromS, period.startS());
    long endS = wholeUpTo(toS, period.startS());
    if (endS > startS) {
      stretches.add(new Interval(startS, endS));
    }
  }

  /** The last second up to this one that lies whole grains from an origin. */
  private long wholeUpTo(long second, long originS) {
    return second - Math.floorMod(second - originS, grainS);
  }

  private long wholeFrom(long second, long originS) {
    return wholeUpTo(second + grainS - 1, originS);
  }

  private String brief(long second) {
    return Times.brief(second, zone);
  }
}

package org.portdust.core.time;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;

/**
 * A span of time, in whole seconds since 1970-01-01T00:00Z.
 *
 * @param endS the first second after it
 */
public record Interval(long startS, long endS) {
  public static final int MINUTE_S = 60;
  public static final int HOUR_S = 3600;
  public static final int DAY_S = 86_400;

  public Interval {
    if (endS <= startS) {
      throw new IllegalArgumentException("An interval must end after it starts");
    }
  }

  public static Interval of(Instant start, Duration length) {
    return new Interval(start.getEpochSecond(), start.plus(length).getEpochSecond());
  }

  /** A calendar day at a site: 23 or 25 hours when the clocks change. */
  public static Interval day(LocalDate date, ZoneId zone) {
    return new Interval(
        date.atStartOfDay(zone).toEpochSecond(),
        date.plusDays(1).atStartOfDay(zone).toEpochSecond());
  }

  public long seconds() {
    return endS - startS;
  }

  public int minutes() {
    return Math.toIntExact(seconds() / MINUTE_S);
  }

  public double hours() {
    return (double) seconds() / HOUR_S;
  }

  public boolean contains(long second) {
    return second >= startS && second < endS;
  }

  public long overlapS(Interval other) {
    return max(0, min(endS, other.endS) - max(startS, other.startS));
  }

  /** The part that lies within another interval, which must overlap this one. */
  public Interval within(Interval other) {
    return new Interval(max(startS, other.startS), min(endS, other.endS));
  }

  /** Consecutive pieces of one length; the last may be shorter. */
  public List<Interval> split(long lengthS) {
    List<Interval> pieces = new ArrayList<>();
    for (long start = startS; start < endS; start += lengthS) {
      pieces.add(new Interval(start, min(endS, start + lengthS)));
    }
    return pieces;
  }

  /** The site's dates that this interval touches. */
  public List<LocalDate> dates(ZoneId zone) {
    return Times.date(startS, zone).datesUntil(Times.date(endS - 1, zone).plusDays(1)).toList();
  }
}

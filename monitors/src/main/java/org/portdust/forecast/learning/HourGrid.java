package org.portdust.forecast.learning;

import static java.lang.Math.max;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.portdust.core.time.Interval;

/** Consecutive hours from one of the site's midnights, numbered from 0. */
record HourGrid(LocalDate firstDay, long startS, int count, ZoneId zone) {

  /** Some consecutive hours. {@code to} is the first that is not among them. */
  record Hours(int from, int to) {
    /** The share of its hours that a mean needs, as a legal daily mean does. */
    private static final double LEAST_SHARE = 0.75;

    int count() {
      return to - from;
    }

    /** The mean of the values that are not NaN; itself NaN if they are too few. */
    double mean(IntToDoubleFunction value) {
      return mean(value, LEAST_SHARE);
    }

    /** Likewise, however few they are. */
    double meanOfAny(IntToDoubleFunction value) {
      return mean(value, 0);
    }

    private double mean(IntToDoubleFunction value, double leastShare) {
      double sum = 0;
      int known = 0;
      for (int hour = max(0, from); hour < to; hour++) {
        double one = value.applyAsDouble(hour);
        if (!Double.isNaN(one)) {
          sum += one;
          known++;
        }
      }
      return known < leastShare * count() ? Double.NaN : sum / known;
    }
  }

  /** The hours of some days, both included. */
  static HourGrid of(LocalDate first, LocalDate last, ZoneId zone) {
    long startS = Interval.day(first, zone).startS();
    return new HourGrid(
        first, startS, (int) ((Interval.day(last, zone).endS() - startS) / Interval.HOUR_S), zone);
  }

  /** The hour that holds a time. It may lie outside. */
  int hourOf(long second) {
    return (int) Math.floorDiv(second - startS, Interval.HOUR_S);
  }

  int hourOf(LocalDate date, LocalTime clock) {
    return hourOf(date.atTime(clock).atZone(zone).toEpochSecond());
  }

  long secondOf(int hour) {
    return startS + (long) hour * Interval.HOUR_S;
  }

  ZonedDateTime timeOf(int hour) {
    return Instant.ofEpochSecond(secondOf(hour)).atZone(zone);
  }

  Interval interval(Hours hours) {
    return new Interval(secondOf(hours.from()), secondOf(hours.to()));
  }

  Interval intervalOf(int hour) {
    return interval(new Hours(hour, hour + 1));
  }

  Hours hoursOf(LocalDate date) {
    Interval day = Interval.day(date, zone);
    return new Hours(hourOf(day.startS()), hourOf(day.endS()));
  }

  /** A value for each hour, all unknown. */
  double[] unknown() {
    double[] values = new double[count];
    Arrays.fill(values, Double.NaN);
    return values;
  }
}

package org.portdust.forecast.learning;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.portdust.core.time.Interval;
import org.portdust.portpuff.inverse.Sample;

/**
 * One monitor's readings by the hour. Each is asked for as of some moment, given as the number of
 * the first hour that is not over. So nothing that was read or found out later can reach a replayed
 * forecast.
 */
final class HourlyReadings {
  /** Why a reading is set aside. */
  enum Flaw {
    STUCK,
    SPIKE,
    HIGH,
    LOW,
    ERRATIC
  }

  final String id;

  /** If not, it is a background station with no position. */
  final boolean isReceptor;

  final boolean isStation;

  /**
   * For each hour, the moment from which its reading is known. The hours of one long sample share
   * it.
   */
  final int[] knownFrom;

  private final double[] ugM3;
  private final int[] setAsideFrom;
  private final @Nullable Flaw[] flaws;

  /** An hour has a reading if samples cover more than half of it. */
  HourlyReadings(
      String id, boolean isReceptor, boolean isStation, List<Sample> samples, HourGrid grid) {
    this.id = id;
    this.isReceptor = isReceptor;
    this.isStation = isStation;
    this.ugM3 = new double[grid.count()];
    this.knownFrom = new int[grid.count()];
    this.setAsideFrom = new int[grid.count()];
    this.flaws = new Flaw[grid.count()];
    Arrays.fill(setAsideFrom, Integer.MAX_VALUE);
    double[] coveredS = new double[grid.count()];
    for (Sample sample : samples) {
      int end = grid.hourOf(sample.interval().endS() - 1) + 1;
      for (int hour = max(0, grid.hourOf(sample.interval().startS()));
          hour < min(end, grid.count());
          hour++) {
        double overlapS = (double) sample.interval().overlapS(grid.intervalOf(hour));
        ugM3[hour] += sample.ugM3() * overlapS;
        coveredS[hour] += overlapS;
        knownFrom[hour] = end;
      }
    }
    for (int hour = 0; hour < grid.count(); hour++) {
      ugM3[hour] = 2 * coveredS[hour] > Interval.HOUR_S ? ugM3[hour] / coveredS[hour] : Double.NaN;
    }
  }

  /**
   * An hour's reading; NaN if there is none, if it is not yet known, or if it has been set aside.
   */
  double at(int hour, int now) {
    return knownFrom[hour] <= now && now < setAsideFrom[hour] ? ugM3[hour] : Double.NaN;
  }

  /** An hour's reading, whether it is trusted or not. */
  double raw(int hour) {
    return ugM3[hour];
  }

  /** The mean of some hours; NaN if a quarter of them lack a reading. */
  double mean(HourGrid.Hours hours, int now) {
    return hours.mean(hour -> at(hour, now));
  }

  /** The mean of the last 24 hours, which is the forecast by persistence. */
  double lastDay(int now) {
    return mean(new HourGrid.Hours(now - 24, now), now);
  }

  /** The mean of all that is known. */
  double meanBefore(int now) {
    return new HourGrid.Hours(0, now).meanOfAny(hour -> at(hour, now));
  }

  /** The end of its last hour with a reading; 0 if there is none. */
  int lastEnd(int now) {
    int end = now;
    while (end > 0 && Double.isNaN(at(end - 1, now))) {
      end--;
    }
    return end;
  }

  /** Sets a reading aside from a moment on, unless it already is. */
  void setAside(int hour, int from, Flaw flaw) {
    if (!Double.isNaN(ugM3[hour]) && from < setAsideFrom[hour]) {
      setAsideFrom[hour] = from;
      flaws[hour] = flaw;
    }
  }

  /** Those of some hours that are set aside for a flaw. */
  int[] flawed(HourGrid.Hours hours, Flaw flaw) {
    return IntStream.range(max(0, hours.from()), hours.to())
        .filter(hour -> flaws[hour] == flaw)
        .toArray();
  }
}

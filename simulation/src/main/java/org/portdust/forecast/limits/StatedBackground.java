package org.portdust.forecast.limits;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.forecast.readings.SampleSeries;

/**
 * What a scenario says is in the air without the port, for one pollutant. A typed day comes first,
 * then the series, then the usual value.
 *
 * @param series from a file or a regional forecast
 * @param desertDust the part of that series that it is
 */
public record StatedBackground(
    double usualUgM3,
    SampleSeries series,
    SampleSeries desertDust,
    Map<LocalDate, Level> typed,
    ZoneId zone) {
  /** As for any daily mean. */
  private static final double LEAST_COVERAGE = 0.75;

  /** A mean concentration, and the part of it that is desert dust. */
  public record Level(double ugM3, double desertDustUgM3) {}

  public Level on(LocalDate date) {
    return during(Interval.day(date, zone));
  }

  /** Through an interval. It has a typed value if its middle lies in that day. */
  public Level during(Interval interval) {
    return Optional.ofNullable(
            typed.get(Times.date(interval.startS() + interval.seconds() / 2, zone)))
        .or(() -> inSeries(interval))
        .orElse(new Level(usualUgM3, 0));
  }

  /** Absent where the series lacks too much of the interval. */
  public Optional<Level> inSeries(Interval interval) {
    double mean = series.mean(interval, LEAST_COVERAGE);
    double dust = desertDust.mean(interval, 0);
    return Double.isNaN(mean)
        ? Optional.empty()
        : Optional.of(new Level(max(0, mean), dust > 0 ? min(dust, max(0, mean)) : 0));
  }
}

package org.portdust.forecast.evaluation;

import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.portdust.core.time.Interval;
import org.portdust.forecast.readings.SampleSeries;
import org.portdust.portpuff.inverse.Monitor;
import org.portdust.portpuff.inverse.Pair;

/**
 * The root mean square error of the model and of two simpler methods, in µg/m³. NaN is unknown.
 *
 * @param persistence that of the monitor's mean over the 24 hours before each value, where it has
 *     three quarters of them
 * @param constant that of each monitor's own mean of those values, which no forecast could have
 *     known
 */
public record ErrorSizes(double model, double persistence, double constant) {
  private static final double LEAST_COVERAGE = 0.75;

  /** The 24 hours before a reading. Readings of under an hour share those before their hour. */
  private record DayBefore(int monitor, Interval hours) {
    static DayBefore of(Pair pair) {
      Interval reading = pair.interval();
      long endS =
          reading.startS()
              - (reading.seconds() < Interval.HOUR_S
                  ? Math.floorMod(reading.startS(), Interval.HOUR_S)
                  : 0);
      return new DayBefore(pair.monitor(), new Interval(endS - Interval.DAY_S, endS));
    }
  }

  static ErrorSizes of(List<Pair> pairs, List<Monitor> monitors) {
    Map<Integer, Double> means =
        pairs.stream()
            .collect(
                Collectors.groupingBy(
                    Pair::monitor, Collectors.averagingDouble(Pair::observedUgM3)));
    Map<Integer, SampleSeries> readings = new HashMap<>();
    Map<DayBefore, Double> known = new HashMap<>();
    ToDoubleFunction<Pair> dayBefore =
        pair ->
            known.computeIfAbsent(
                DayBefore.of(pair),
                day ->
                    readings
                        .computeIfAbsent(
                            day.monitor(),
                            monitor -> SampleSeries.of(monitors.get(monitor).samples()))
                        .mean(day.hours(), LEAST_COVERAGE));
    return new ErrorSizes(
        rmse(pairs, Pair::modelledUgM3),
        rmse(pairs, dayBefore),
        rmse(pairs, pair -> requireNonNull(means.get(pair.monitor()))));
  }

  private static double rmse(List<Pair> pairs, ToDoubleFunction<Pair> value) {
    return sqrt(
        pairs.stream()
            .mapToDouble(pair -> pow(value.applyAsDouble(pair) - pair.observedUgM3(), 2))
            .filter(Double::isFinite)
            .average()
            .orElse(Double.NaN));
  }
}

package org.portdust.forecast.learning;

import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.log1p;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;

/**
 * A plain ridge regression of daily means, for a hindcast to be compared with. It is fitted once
 * for each monitor and lead, on the days before the hindcast.
 *
 * <p>It knows the means of the last 6 hours, 24 hours and 30 days at that monitor, at all of them
 * and at the background stations; the wind's speed, the rain, the temperature and the hours in
 * twelve sectors, on the day and on the day before; weekends; and the season. Each is standardised.
 */
final class RidgeBaseline {
  private static final int[] RECENT_HOURS = {6, 24, 30 * 24};
  private static final int FEWEST_DAYS = 60;
  private static final double PENALTY = 50;

  private final History history;
  private final LocalTime clock;
  private final Map<LocalDate, double[][]> recentByIssue = new HashMap<>();
  private final Map<LocalDate, double[]> weatherByDay = new HashMap<>();

  RidgeBaseline(History history, LocalTime clock) {
    this.history = history;
    this.clock = clock;
  }

  /**
   * The forecast of any day, from what was known at the first issue. With too few days before that,
   * it is NaN.
   */
  ToDoubleFunction<LocalDate> fit(int monitor, int lead, LocalDate firstIssue) {
    HourGrid grid = history.grid;
    int now = grid.hourOf(firstIssue, clock);
    ToDoubleFunction<LocalDate> measured =
        date -> history.monitors.get(monitor).mean(grid.hoursOf(date), now);
    List<LocalDate> days =
        grid.firstDay()
            .datesUntil(firstIssue)
            .skip(lead)
            .filter(date -> !Double.isNaN(measured.applyAsDouble(date)))
            .toList();
    if (days.size() < FEWEST_DAYS) {
      return date -> Double.NaN;
    }
    List<double[]> rows = days.stream().map(date -> row(monitor, lead, date)).toList();
    int width = rows.get(0).length;
    double[] means = new double[width];
    double[] deviations = new double[width];
    Arrays.setAll(
        means,
        i -> rows.stream().mapToDouble(row -> row[i]).filter(Double::isFinite).average().orElse(0));
    Arrays.setAll(
        deviations,
        i ->
            sqrt(
                rows.stream()
                    .mapToDouble(row -> pow(row[i] - means[i], 2))
                    .filter(Double::isFinite)
                    .average()
                    .orElse(0)));
    UnaryOperator<double[]> standardised =
        row ->
            IntStream.range(0, width)
                .mapToDouble(
                    i ->
                        Double.isNaN(row[i]) || deviations[i] < 1e-9
                            ? 0
                            : (row[i] - means[i]) / deviations[i])
                .toArray();
    double mean = days.stream().mapToDouble(measured).average().orElseThrow();
    Ridge ridge = new Ridge(width);
    for (int day = 0; day < days.size(); day++) {
      ridge.add(standardised.apply(rows.get(day)), measured.applyAsDouble(days.get(day)) - mean, 1);
    }
    RealVector coefficients = new ArrayRealVector(ridge.solve(column -> PENALTY, column -> 0));
    return date ->
        mean
            + coefficients.dotProduct(
                new ArrayRealVector(standardised.apply(row(monitor, lead, date))));
  }

  private double[] row(int monitor, int lead, LocalDate date) {
    DoubleStream.Builder row = DoubleStream.builder();
    for (double[] byMonitor : recentByIssue.computeIfAbsent(date.minusDays(lead), this::recent)) {
      row.add(byMonitor[monitor]);
      for (boolean stations : new boolean[] {false, true}) {
        row.add(
            IntStream.range(0, byMonitor.length)
                .filter(m -> history.monitors.get(m).isStation == stations)
                .mapToDouble(m -> byMonitor[m])
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN));
      }
    }
    Stream.of(date, date.minusDays(1))
        .map(day -> weatherByDay.computeIfAbsent(day, this::weather))
        .flatMapToDouble(Arrays::stream)
        .forEach(row);
    double season = 2 * PI * date.getDayOfYear() / date.lengthOfYear();
    boolean isWeekend =
        date.getDayOfWeek() == DayOfWeek.SATURDAY || date.getDayOfWeek() == DayOfWeek.SUNDAY;
    return row.add(isWeekend ? 1 : 0).add(sin(season)).add(cos(season)).build().toArray();
  }

  private double[][] recent(LocalDate issue) {
    int now = history.grid.hourOf(issue, clock);
    return Arrays.stream(RECENT_HOURS)
        .mapToObj(
            hours ->
                history.monitors.stream()
                    .mapToDouble(
                        monitor ->
                            new HourGrid.Hours(now - hours, now)
                                .meanOfAny(hour -> monitor.at(hour, now)))
                    .toArray())
        .toArray(double[][]::new);
  }

  private double[] weather(LocalDate date) {
    HourGrid.Hours day = history.grid.hoursOf(date);
    HourlyWeather weather = history.weather;
    DoubleStream sectors =
        IntStream.range(0, HourlyWeather.SECTORS)
            .mapToDouble(
                sector ->
                    day.meanOfAny(
                        hour ->
                            weather.sector(hour) < 0
                                ? Double.NaN
                                : weather.sector(hour) == sector ? 1 : 0));
    return DoubleStream.concat(
            DoubleStream.of(
                day.meanOfAny(hour -> weather.speedMs[hour]),
                log1p(day.count() * day.meanOfAny(hour -> weather.rainMm[hour])),
                day.meanOfAny(hour -> weather.temperatureC[hour])),
            sectors)
        .toArray();
  }
}

package org.portdust.forecast.learning;

import static java.lang.Math.exp;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A ridge regression of one hourly series on its {@link Predictors}, which forgets slowly, and what
 * the last hours leave unexplained.
 */
final class HourlyRegression {
  /**
   * The time constants of the recent means: the last reading, the last hours, the last day and the
   * last fortnight.
   */
  static final double[] RECENT_HOURS = {0.5, 3, 24, 360};

  /** A recent mean reaches back so many time constants. */
  private static final int REACH = 3;

  /** It is drawn towards 0 as if by so much of a reading, so that an old one counts for little. */
  private static final double PRIOR_WEIGHT = 0.05;

  private static final double[][] FADING =
      Arrays.stream(RECENT_HOURS)
          .mapToObj(
              hours ->
                  IntStream.rangeClosed(0, (int) (REACH * hours))
                      .mapToDouble(age -> exp(-age / hours))
                      .toArray())
          .toArray(double[][]::new);

  /** The constant is all but free. */
  private static final double CONSTANT_PENALTY = 1e-3;

  private final Predictors.Row[] rows;
  private final double[] targets;
  private final List<Double> prior;
  private final double penalty;
  private final double memoryHours;
  private final Ridge ridge;
  private double[] coefficients;

  /**
   * @param prior what the first coefficients are drawn towards; the others go towards 0
   * @param penalty in hours of readings
   */
  HourlyRegression(
      Predictors.Row[] rows, int width, List<Double> prior, double penalty, double memoryDays) {
    this.prior = prior;
    this.rows = rows;
    this.targets = new double[rows.length];
    this.penalty = penalty;
    this.memoryHours = 24 * memoryDays;
    this.ridge = new Ridge(width);
    this.coefficients = new double[width];
    Arrays.fill(targets, Double.NaN);
  }

  /** The recent means of any series, one for each of {@link #RECENT_HOURS}. */
  static double[] recentMeans(int now, IntToDoubleFunction series) {
    double[] values = new double[min(now, FADING[FADING.length - 1].length)];
    Arrays.setAll(values, age -> series.applyAsDouble(now - 1 - age));
    double[] means = new double[FADING.length];
    for (int i = 0; i < means.length; i++) {
      double weight = PRIOR_WEIGHT;
      for (int age = 0; age < min(values.length, FADING[i].length); age++) {
        if (!Double.isNaN(values[age])) {
          means[i] += FADING[i][age] * values[age];
          weight += FADING[i][age];
        }
      }
      means[i] /= weight;
    }
    return means;
  }

  /** Sets an hour's value, or changes it. NaN takes it out. */
  void set(int hour, double target) {
    double before = targets[hour];
    if (Double.compare(before, target) == 0) {
      return;
    }
    if (Double.isNaN(before) != Double.isNaN(target)) {
      ridge.addRow(rows[hour], Double.isNaN(before) ? weight(hour) : -weight(hour));
    }
    ridge.addTarget(
        rows[hour],
        weight(hour) * ((Double.isNaN(target) ? 0 : target) - (Double.isNaN(before) ? 0 : before)));
    targets[hour] = target;
  }

  void fit(int now) {
    coefficients =
        ridge.solve(
            column -> weight(now) * (column == 0 ? CONSTANT_PENALTY : penalty),
            column -> column < prior.size() ? prior.get(column) : 0);
  }

  double fitted(int hour) {
    return rows[hour].times(coefficients);
  }

  double target(int hour) {
    return targets[hour];
  }

  double[] recentResiduals(int now) {
    return recentMeans(
        now, hour -> Double.isNaN(targets[hour]) ? Double.NaN : targets[hour] - fitted(hour));
  }

  /** Later hours weigh more, which is the same as earlier ones fading. */
  private double weight(int hour) {
    return exp(hour / memoryHours);
  }
}

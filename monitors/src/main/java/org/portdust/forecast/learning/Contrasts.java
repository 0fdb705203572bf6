package org.portdust.forecast.learning;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The sums of products that the sources' factors are fitted to. The background is not known, so
 * only contrasts count: within each six hours, those between the monitors' means or, with one
 * monitor, those between its hours.
 *
 * <p>The columns are the learned sources' shares; then what the reading has beyond the scenario's
 * share; and then what else may make a contrast: the time of day and the wind's speed, for all and
 * for each monitor.
 */
final class Contrasts {
  /** In single hours, errors of the wind's direction would pull every factor towards 0. */
  static final int WINDOW_HOURS = 6;

  private static final int FEWEST_HOURS = 4;
  private static final int COMMON = 5;
  private static final int OF_EACH = 4;

  /** A window whose residuals are over so many standard deviations is weighted down. */
  private static final double OUTLYING = 3;

  final double[][] products;

  /** The number of independent contrasts. */
  double count;

  private final double[] toResidual;
  private final double variance;
  private final ToDoubleFunction<double[]> weight;

  /**
   * No contrasts yet, for a fit whose last residuals tell what is outlying, and with some weight
   * for each row.
   */
  Contrasts(History history, FactorRegression last, ToDoubleFunction<double[]> weight) {
    this.products = new double[width(history)][width(history)];
    this.toResidual = last.toResidual();
    this.variance = last.variance();
    this.weight = weight;
  }

  static int width(History history) {
    return history.learnedSources.size() + 1 + COMMON + OF_EACH * history.monitors.size();
  }

  /** The rows of the window that starts at an hour: none, or at least two. */
  static List<double[]> rows(History history, Predictors predictors, int from, int now) {
    List<List<double[]>> byMonitor = new ArrayList<>();
    for (int m = 0; m < history.monitors.size(); m++) {
      List<double[]> hours = new ArrayList<>();
      for (int hour = from; hour < from + WINDOW_HOURS; hour++) {
        double ugM3 = history.monitors.get(m).at(hour, now);
        if (!Double.isNaN(ugM3) && history.weather.isKnown(hour)) {
          hours.add(row(history, predictors, m, hour, ugM3));
        }
      }
      if (hours.size() >= FEWEST_HOURS) {
        byMonitor.add(hours);
      }
    }
    return byMonitor.size() == 1
        ? byMonitor.get(0)
        : byMonitor.stream().map(Contrasts::mean).toList();
  }

  /** Adds a window's rows, less their mean. */
  void add(List<double[]> rows) {
    if (rows.isEmpty()) {
      return;
    }
    double[] weights = rows.stream().mapToDouble(weight).toArray();
    double[] mean = mean(rows, weights);
    double squares = 0;
    for (int r = 0; r < rows.size(); r++) {
      double residual = 0;
      for (int i = 0; i < mean.length; i++) {
        residual += (rows.get(r)[i] - mean[i]) * toResidual[i];
      }
      squares += weights[r] * residual * residual;
    }
    double trust = min(1, OUTLYING * OUTLYING * variance * (rows.size() - 1) / squares);
    for (int r = 0; r < rows.size(); r++) {
      addProducts(rows.get(r), trust * weights[r]);
    }
    addProducts(mean, -trust * Arrays.stream(weights).sum());
    count += trust * (rows.size() - 1);
  }

  private static double[] row(
      History history, Predictors predictors, int monitor, int hour, double ugM3) {
    int sources = history.learnedSources.size();
    double[] row = new double[width(history)];
    for (int s = 0; s < sources; s++) {
      row[s] = history.shares[s][monitor][hour];
    }
    row[sources] = ugM3 - history.share(monitor, hour);
    double[] clock = predictors.clock[hour];
    double speed = predictors.logSpeed(hour);
    System.arraycopy(
        new double[] {speed, clock[0], clock[1], clock[2], clock[3]}, 0, row, sources + 1, COMMON);
    System.arraycopy(
        new double[] {1, speed, clock[0], clock[1]},
        0,
        row,
        sources + 1 + COMMON + OF_EACH * monitor,
        OF_EACH);
    return row;
  }

  private void addProducts(double[] row, double weight) {
    for (int i = 0; i < row.length; i++) {
      for (int j = 0; j < row.length && row[i] != 0; j++) {
        products[i][j] += weight * row[i] * row[j];
      }
    }
  }

  private static double[] mean(List<double[]> rows) {
    return mean(rows, DoubleStream.generate(() -> 1).limit(rows.size()).toArray());
  }

  private static double[] mean(List<double[]> rows, double[] weights) {
    double total = Arrays.stream(weights).sum();
    double[] mean = new double[rows.get(0).length];
    for (int r = 0; r < rows.size(); r++) {
      for (int i = 0; i < mean.length; i++) {
        mean[i] += weights[r] / total * rows.get(r)[i];
      }
    }
    return mean;
  }
}

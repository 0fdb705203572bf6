package org.portdust.forecast.learning;

import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.log1p;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.linear.ArrayRealVector;

/**
 * The background that all the monitors share, without desert dust. Its logarithm is regressed on
 * each hour's weather and calendar. A second regression, one for each lead, then learns how much of
 * what the last hours left unexplained will last, and how far to trust a stated series.
 */
final class AreaBackground {
  /** Added before the logarithm, since readings reach 0. */
  private static final double OFFSET_UG_M3 = 5;

  private static final double HOURLY_PENALTY = 120;
  private static final double HOURLY_MEMORY_DAYS = 1000;
  private static final double DAILY_PENALTY = 3;
  private static final double DAILY_MEMORY_DAYS = 500;

  /**
   * How much of each recent residual is expected to last, before any day has shown it: into today,
   * and into later days.
   */
  private static final double[][] LASTING = {{0.25, 0.2, 0.15, 0.15}, {0.1, 0.1, 0.15, 0.3}};

  /**
   * Half the usual variance of the logarithm, which turns a median into a mean. Likewise for today
   * and later.
   */
  private static final double[] HALF_VARIANCE = {0.01, 0.03};

  private static final int RECENT = HourlyRegression.RECENT_HOURS.length;

  // The columns of the second regression: the recent residuals, the stated series' recent
  // residuals, and then these.
  private static final int STATED = 2 * RECENT;
  private static final int WIDTH = STATED + 6;

  /** A forecast of some hours' mean, with what it was made from. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Guess(HourGrid.Hours hours, int lead, double byWeather, double[] values, double ugM3) {}

  private final History history;
  private final Predictors predictors;
  private final HourlyRegression hourly;
  private final List<Ridge> byLead = new ArrayList<>();
  private final double[][] coefficients;
  private double[] residuals = new double[RECENT];
  private double[] statedResiduals = new double[RECENT];
  private double recentLevel;
  private int now;

  AreaBackground(History history, Predictors predictors, int leads) {
    this.history = history;
    this.predictors = predictors;
    this.hourly =
        new HourlyRegression(
            predictors.ofArea,
            Predictors.width(predictors.ofArea),
            Predictors.EXPECTED_EFFECTS,
            HOURLY_PENALTY,
            HOURLY_MEMORY_DAYS);
    this.coefficients = new double[leads][];
    for (int lead = 0; lead < leads; lead++) {
      byLead.add(new Ridge(WIDTH));
      solve(lead);
    }
  }

  /** Takes an hour's measured background, with its desert dust. NaN is unknown. */
  void set(int hour, double ugM3) {
    hourly.set(hour, logOf(ugM3 - history.desertDust[hour]));
  }

  void moveTo(int moment, boolean refits) {
    now = moment;
    if (refits) {
      hourly.fit(now);
    }
    residuals = hourly.recentResiduals(now);
    statedResiduals =
        HourlyRegression.recentMeans(
            now,
            hour ->
                Double.isNaN(history.stated[hour])
                    ? Double.NaN
                    : logOf(history.stated[hour]) - hourly.fitted(hour));
    recentLevel = new HourGrid.Hours(now - 14 * 24, now).meanOfAny(hourly::target);
  }

  /** By the weather alone, with desert dust, for an hour that no monitor has read. */
  double expected(int hour) {
    return ugM3Of(hourly.fitted(hour)) + history.desertDust[hour];
  }

  /**
   * The mean of some hours to come, with desert dust. Beyond the last lead, only the last
   * fortnight's residual lasts.
   */
  Guess guess(HourGrid.Hours hours, int lead) {
    double byWeather = logOf(hours.mean(hour -> ugM3Of(hourly.fitted(hour))));
    double stated = logOf(hours.mean(hour -> history.stated[hour])) - byWeather;
    double[] values = new double[WIDTH];
    for (int i = lead < byLead.size() ? 0 : RECENT - 1; i < RECENT; i++) {
      values[i] = residuals[i];
      values[RECENT + i] = Double.isNaN(stated) ? 0 : -statedResiduals[i];
    }
    // Wind, rain and a change of direction each sweep the present air away.
    HourGrid.Hours until = new HourGrid.Hours(now, hours.to());
    double lately = values[1];
    double[] others = {
      stated,
      0.3,
      byWeather - recentLevel,
      lately * (until.mean(hour -> predictors.speed[hour]) - 1),
      lately * 0.5 * log1p(until.count() * until.meanOfAny(hour -> history.weather.rainMm[hour])),
      lately * (0.5 - alignment(new HourGrid.Hours(now - 6, now), hours))
    };
    for (int i = 0; i < others.length; i++) {
      values[STATED + i] = Double.isNaN(others[i]) ? 0 : others[i];
    }
    int known = min(lead, byLead.size() - 1);
    double logarithm =
        byWeather
            + new ArrayRealVector(values, false)
                .dotProduct(new ArrayRealVector(coefficients[known], false))
            + HALF_VARIANCE[min(1, lead)];
    return new Guess(
        hours,
        known,
        byWeather,
        values,
        ugM3Of(logarithm) + hours.mean(hour -> history.desertDust[hour]));
  }

  /** Learns from a guess whose hours are over. */
  void learn(Guess guess) {
    double error =
        logOf(guess.hours().mean(hour -> ugM3Of(hourly.target(hour)))) - guess.byWeather();
    if (!Double.isNaN(error)) {
      byLead.get(guess.lead()).add(guess.values(), error, weight());
      solve(guess.lead());
    }
  }

  /**
   * How far the last day's background has been above what its weather explains, as a share of that.
   */
  double recentExcess() {
    return Math.expm1(residuals[2]);
  }

  /** At first a stated series is trusted, less what lasts of its own recent errors. */
  private void solve(int lead) {
    coefficients[lead] =
        byLead
            .get(lead)
            .solve(
                column -> DAILY_PENALTY * weight(),
                column ->
                    column < STATED
                        ? LASTING[min(1, lead)][column % RECENT]
                        : column == STATED ? 1 : 0);
  }

  private double weight() {
    return exp(now / (24 * DAILY_MEMORY_DAYS));
  }

  /** The scalar product of the mean directions of two stretches: 1 for one steady wind. */
  private double alignment(HourGrid.Hours one, HourGrid.Hours other) {
    IntToDoubleFunction east = hour -> sin(toRadians(history.weather.fromDeg[hour]));
    IntToDoubleFunction north = hour -> cos(toRadians(history.weather.fromDeg[hour]));
    return one.meanOfAny(east) * other.meanOfAny(east)
        + one.meanOfAny(north) * other.meanOfAny(north);
  }

  private static double logOf(double ugM3) {
    return log(max(0, ugM3) + OFFSET_UG_M3);
  }

  private static double ugM3Of(double logarithm) {
    return max(0, exp(logarithm) - OFFSET_UG_M3);
  }
}

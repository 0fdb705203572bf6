package org.portdust.forecast.learning;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import org.portdust.core.input.Range;

/**
 * What one place has above the area's background and the port's share: a road, a beach, or dust
 * that the scenario lacks.
 */
final class LocalExcess {
  private static final double PENALTY = 10;
  private static final double MEMORY_DAYS = 365;

  /** An hour's excess is cut to these bounds, so that fireworks teach little. */
  private static final Range BOUNDS_UG_M3 = new Range(-50, 150);

  /**
   * How much of each recent residual lasts into today, and into later days. Learning these for each
   * site gained nothing.
   */
  private static final double[][] LASTING = {{0.1, 0.1, 0.1, 0.3}, {0, 0.05, 0.1, 0.4}};

  private final HourlyRegression hourly;
  private double[] residuals = new double[HourlyRegression.RECENT_HOURS.length];

  LocalExcess(Predictors.Row[] rows, int width) {
    this.hourly = new HourlyRegression(rows, width, List.of(), PENALTY, MEMORY_DAYS);
  }

  void set(int hour, double ugM3) {
    hourly.set(hour, max(BOUNDS_UG_M3.lowest(), min(BOUNDS_UG_M3.highest(), ugM3)));
  }

  void moveTo(int now, boolean refits) {
    if (refits) {
      hourly.fit(now);
    }
    residuals = hourly.recentResiduals(now);
  }

  /** In an hour that is so many days after the day of the issue. */
  double expected(int hour, int lead) {
    double ugM3 = hourly.fitted(hour);
    for (int i = 0; i < residuals.length; i++) {
      ugM3 += LASTING[lead > 0 ? 1 : 0][i] * residuals[i];
    }
    return ugM3;
  }

  /** NaN in an hour with no reading. */
  double measured(int hour) {
    return hourly.target(hour);
  }
}

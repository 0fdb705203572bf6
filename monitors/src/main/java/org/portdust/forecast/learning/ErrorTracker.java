package org.portdust.forecast.learning;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.portdust.forecast.outlook.DayForecast;

/**
 * The running centre and width of one place's errors at one lead, as logarithms of measured over
 * forecast.
 */
final class ErrorTracker {
  /** The mean size of an error before any is known: for the rest of today, and for later days. */
  private static final double[] FIRST_SIZE = {0.22, 0.28};

  /** Those count as so many days, and a centre of 0 as so many. */
  private static final double FIRST_SIZE_DAYS = 5;

  private static final double FIRST_CENTRE_DAYS = 30;
  private static final double KEPT_A_DAY = exp(-1.0 / 100);
  private static final double LARGEST = 1.5;

  /** The mean absolute deviation of a logistic distribution, in its scales. */
  private static final double SIZE_PER_SCALE = 2 * log(2);

  private final double firstSize;
  private double days;
  private double sum;
  private double sizes;
  private double portShares;

  ErrorTracker(int lead) {
    this.firstSize = FIRST_SIZE[min(1, lead)];
  }

  /** Takes the means of some hours. With nothing measured, nothing changes. */
  void add(double measured, double forecast, double port) {
    if (!Double.isNaN(measured)) {
      double offset = DayForecast.RATIO_OFFSET_UG_M3;
      double error =
          max(-LARGEST, min(LARGEST, log((max(0, measured) + offset) / (forecast + offset))));
      sizes = KEPT_A_DAY * sizes + abs(error - errors().centre());
      sum = KEPT_A_DAY * sum + error;
      portShares = KEPT_A_DAY * portShares + pow(port / (forecast + offset), 2);
      days = KEPT_A_DAY * days + 1;
    }
  }

  DayForecast.PastErrors errors() {
    return new DayForecast.PastErrors(
        sum / (days + FIRST_CENTRE_DAYS),
        (sizes + FIRST_SIZE_DAYS * firstSize) / (days + FIRST_SIZE_DAYS) / SIZE_PER_SCALE,
        sqrt(portShares / (days + FIRST_SIZE_DAYS)));
  }
}

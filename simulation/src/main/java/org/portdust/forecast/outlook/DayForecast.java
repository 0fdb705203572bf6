package org.portdust.forecast.outlook;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

/**
 * One day at one place, but for the port's share, which is added to it. Values are in µg/m³, as
 * parts of the daily mean.
 *
 * <p>The part of the total that is not yet measured is uncertain. The logarithm of its ratio to its
 * forecast has a logistic distribution, whose centre and width come from past errors.
 *
 * @param background negative only where a monitor has read less than the modelled share
 * @param measured what the hours that are already measured give
 * @param measuredPort the port's modelled part of that. It is 0 where only the background was
 *     measured.
 * @param openShare the share of the day that is not yet measured
 * @param isMonitored whether the place itself has a monitor
 */
public record DayForecast(
    double background,
    double measured,
    double measuredPort,
    double openShare,
    boolean isMonitored,
    PastErrors errors) {
  /** Added to both sides of the ratio, so that errors on very clean days do not count as huge. */
  public static final double RATIO_OFFSET_UG_M3 = 2;

  /**
   * The logistic distribution has 10 % of its weight beyond this many times its scale, on each
   * side.
   */
  private static final double P90_SCALES = log(9);

  /** A share that no past error has tested is taken to be within a factor of 2 on 80 % of days. */
  private static final double UNTESTED_PORT_SCALE = log(2) / P90_SCALES;

  /**
   * The logistic distribution of a place's past errors.
   *
   * @param portShare the root mean square of the port's share of the totals that they came from
   */
  public record PastErrors(double centre, double scale, double portShare) {}

  /**
   * The 80 % interval of a day's total.
   *
   * @param chance of exceedance, 0 to 1; NaN where there is no limit
   */
  public record Odds(double p10, double p90, double chance) {}

  /** Whether the place's own monitor has measured the whole day. */
  public boolean isSettled() {
    return isMonitored && openShare == 0;
  }

  /** The background beside some share of the port. No share changes a total that is settled. */
  public double backgroundBeside(double port) {
    return isSettled() ? measured - port : background;
  }

  public double total(double port) {
    return isSettled() ? max(0, measured) : max(0, port + background);
  }

  /**
   * What a possible day adds to the part of the background that is not yet measured.
   *
   * @param rank the share of possible days that have less, between 0 and 1
   */
  public double backgroundError(double rank) {
    double open = max(0, total(measuredPort) - measured) + RATIO_OFFSET_UG_M3 * openShare;
    return isSettled()
        ? 0
        : open * (exp(errors.centre() + errors.scale() * log(rank / (1 - rank))) - 1);
  }

  /** The mean of the hours that the place's own monitor has measured; NaN if there are none. */
  public double measuredMean() {
    return isMonitored && openShare < 1 ? measured / (1 - openShare) : Double.NaN;
  }

  /**
   * The odds with some share of the port, against the total at which exceedances begin, which is
   * infinite with no limit.
   */
  public Odds odds(double port, double exceededFrom) {
    double total = total(port);
    double offset = RATIO_OFFSET_UG_M3 * openShare;
    double open = max(0, total - measured) + offset;
    double floor = total - open;
    double untested =
        pow(min(1, max(0, port - measuredPort) / open), 2) - pow(errors.portShare(), 2);
    double scale = sqrt(pow(errors.scale(), 2) + pow(UNTESTED_PORT_SCALE, 2) * max(0, untested));
    double noLimit = Double.isInfinite(exceededFrom) ? Double.NaN : 0;
    if (isSettled() || open == 0) {
      return new Odds(total, total, noLimit + (total >= exceededFrom ? 1 : 0));
    }
    double median = open * exp(errors.centre());
    double needed = exceededFrom - floor;
    return new Odds(
        min(total, max(0, floor + median * exp(-P90_SCALES * scale))),
        max(total, floor + median * exp(P90_SCALES * scale)),
        noLimit + (needed <= 0 ? 1 : 1 / (1 + exp(log(needed / median) / scale))));
  }
}

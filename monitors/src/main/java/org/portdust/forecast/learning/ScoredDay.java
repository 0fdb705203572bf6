package org.portdust.forecast.learning;

import java.time.LocalDate;
import org.portdust.forecast.outlook.DayForecast;

/**
 * One forecast of a day's mean at a monitor, beside what was measured and what simpler methods
 * gave. Values are in µg/m³, and NaN is unknown.
 *
 * @param leadDays 0 if it was issued that day, 1 if the day before
 * @param port the part of the forecast that is the port's
 */
public record ScoredDay(
    LocalDate date,
    String receptor,
    int leadDays,
    double observed,
    double forecast,
    DayForecast.Odds odds,
    double port,
    Baselines baselines) {

  /**
   * What three simpler methods forecast.
   *
   * @param persistence the monitor's mean over the 24 hours up to the issue
   * @param constant the mean of all its readings up to the issue
   * @param ridge see {@link RidgeBaseline}
   */
  public record Baselines(double persistence, double constant, double ridge) {}
}

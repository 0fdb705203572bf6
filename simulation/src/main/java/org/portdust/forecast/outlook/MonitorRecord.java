package org.portdust.forecast.outlook;

import static java.lang.Math.max;

import java.time.LocalDate;
import java.util.List;

/**
 * How one receptor's monitor stands at the moment of issue.
 *
 * @param lastReadingS the end of its last reading that was not set aside
 * @param daysMeasured in the calendar year so far, those with three quarters of their hours
 * @param daysOver those of them over the daily limit
 * @param lastDayUgM3 its mean over the 24 hours up to the issue; NaN if it lacks a quarter of them
 * @param usualUgM3 the mean of all its readings
 * @param recent the days of the last year that are over, oldest first
 */
public record MonitorRecord(
    String receptor,
    long lastReadingS,
    int daysMeasured,
    int daysOver,
    double lastDayUgM3,
    double usualUgM3,
    List<PastDay> recent) {

  private static final int DAYS_IN_MONTH = 30;

  public List<PastDay> lastMonth() {
    return recent.subList(max(0, recent.size() - DAYS_IN_MONTH), recent.size());
  }

  /**
   * A day's mean, beside the forecast that the readings before it give for that day. NaN is
   * unknown.
   */
  public record PastDay(LocalDate date, double measured, double forecast, double p10, double p90) {}
}

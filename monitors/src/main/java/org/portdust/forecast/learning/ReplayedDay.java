package org.portdust.forecast.learning;

import static java.lang.Math.min;

import java.time.LocalDate;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.outlook.DayForecast;

/**
 * One day's forecast at one monitor, as a replay has just issued it. Its parts add up to its total,
 * and neither is negative.
 */
record ReplayedDay(double total, double port, DayForecast.Odds odds) {
  /**
   * A background that no reading has tested is taken to be within a factor of 1.9 on 80 % of days.
   */
  private static final DayForecast.PastErrors UNTESTED = new DayForecast.PastErrors(0, 0.3, 0);

  /**
   * @param limit with the background that the scenario states for that day, which stands until
   *     there is a reading
   */
  static ReplayedDay of(Replay replay, int monitor, LocalDate date, Limit limit) {
    DayForecast day = replay.hasLearned() ? replay.forecast(monitor, date) : unlearned(limit);
    double port = replay.port(monitor, date);
    return new ReplayedDay(
        day.total(port), min(port, day.total(port)), day.odds(port, limit.exceededFrom()));
  }

  static DayForecast unlearned(Limit stated) {
    return new DayForecast(stated.background(), 0, 0, 1, false, UNTESTED);
  }
}

package org.portdust.forecast.outlook;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.text.Message;

/**
 * What a forecast that learns expects of one pollutant, as of its moment of issue.
 *
 * @param alertChance the chance of exceedance, 0 to 1, from which a day's light is red
 * @param days each day of the period
 * @param lessons what was learned, in plain words
 */
public record Outlook(
    Pollutant pollutant,
    long issuedS,
    double alertChance,
    Map<LocalDate, Places> days,
    List<Message> lessons,
    List<SourceFactor> factors,
    List<MonitorRecord> monitors) {

  /**
   * One day at each monitor, by its receptor's id, and at any other place.
   *
   * @param pastShare the share of the day that was over at the issue
   */
  public record Places(
      Map<String, DayForecast> monitored, DayForecast elsewhere, double pastShare) {
    public DayForecast at(String receptor) {
      return monitored.getOrDefault(receptor, elsewhere);
    }
  }

  /** Absent for another pollutant, or a day outside the period. */
  public Optional<Places> on(LocalDate date, Pollutant of) {
    return Optional.ofNullable(of == pollutant ? days.get(date) : null);
  }
}

package org.portdust.forecast.report;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.portdust.core.text.Message;
import org.portdust.forecast.limits.Explanation;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.outlook.DayForecast;

/**
 * What a {@link Briefing.Light} has no room for, of the reading with the same date, receptor and
 * pollutant.
 *
 * @param odds its interval and chance in a sentence, where the forecast learns
 * @param chance of exceedance; NaN if there is none, or the day is measured
 * @param measured the mean of the hours that its monitor has read; NaN if there are none
 * @param otherCause present where the port is not to blame
 */
public record LightNote(
    LocalDate date,
    Message receptor,
    String pollutant,
    Message label,
    Optional<Message> odds,
    double chance,
    double measured,
    double desertDust,
    Optional<Message> otherCause) {

  /** Those of a briefing's lights. */
  public static List<LightNote> of(Report report, Lights lights) {
    Verdict verdict = lights.verdict();
    List<ReceptorView> charted = Briefing.charted(report, verdict);
    List<Reading> readings = new ArrayList<>();
    for (int day : Briefing.told(lights)) {
      readings.add(lights.worst(verdict.days().get(day)));
      charted.forEach(
          view -> view.days().forEach(ofPollutant -> readings.add(ofPollutant.get(day))));
    }
    return readings.stream().distinct().map(reading -> of(lights, reading)).toList();
  }

  private static LightNote of(Lights lights, Reading reading) {
    Optional<DayForecast> forecast = lights.forecast(reading);
    Explanation why = new Explanation(lights, reading);
    return new LightNote(
        reading.date(),
        reading.where(),
        reading.pollutant().id(),
        lights.label(reading),
        lights.toldOdds(reading),
        forecast
            .filter(day -> !day.isSettled())
            .flatMap(day -> lights.odds(reading))
            .map(DayForecast.Odds::chance)
            .orElse(Double.NaN),
        forecast.map(DayForecast::measuredMean).orElse(Double.NaN),
        lights.desertDustUgM3(reading),
        why.isOutsidePort() ? Optional.of(why.cause()) : Optional.empty());
  }
}

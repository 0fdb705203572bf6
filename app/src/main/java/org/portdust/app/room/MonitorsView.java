package org.portdust.app.room;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.portdust.core.text.Message;
import org.portdust.core.time.Times;
import org.portdust.forecast.hindcast.Skill;
import org.portdust.forecast.learning.ScoredDay;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.outlook.MonitorRecord;
import org.portdust.forecast.outlook.Outlook;
import org.portdust.forecast.outlook.SourceFactor;
import org.portdust.forecast.scenario.Scenario;

/**
 * What the page shows of a forecast that learns: each monitor's days beside the forecasts that were
 * issued for them, their scores, and what was learned.
 *
 * @param daysAllowed over the daily limit in a year
 * @param skills those of all the monitors together
 */
record MonitorsView(
    long issuedS,
    String pollutant,
    double limit,
    Optional<Integer> daysAllowed,
    double alertChance,
    List<Message> lessons,
    List<SourceFactor> factors,
    List<Station> monitors,
    List<Skill> skills) {
  private static final int MOST_MONITORS = 24;

  /**
   * One monitor.
   *
   * @param days the last month's and then today, each with the forecast that was issued on it
   * @param today the mean of the hours that it has read today; NaN if there are none
   */
  record Station(
      String id,
      long lastReadingS,
      int daysMeasured,
      int daysOver,
      double today,
      List<MonitorRecord.PastDay> days,
      List<Skill> skills) {}

  static MonitorsView of(Scenario learned, List<ScoredDay> issued) {
    Outlook outlook = learned.limits().outlook().orElseThrow();
    Limit limit = learned.limits().of(outlook.pollutant());
    LocalDate today = Times.date(outlook.issuedS(), learned.zone());
    List<Skill> skills = Skill.of(issued, limit, outlook.alertChance());
    List<Station> rows = new ArrayList<>();
    for (MonitorRecord monitor : outlook.monitors().stream().limit(MOST_MONITORS).toList()) {
      Map<LocalDate, ScoredDay> forecasts = new HashMap<>();
      issued.stream()
          .filter(day -> day.leadDays() == 0 && day.receptor().equals(monitor.receptor()))
          .forEach(day -> forecasts.put(day.date(), day));
      List<MonitorRecord.PastDay> days = new ArrayList<>();
      monitor.lastMonth().forEach(day -> days.add(day(day.date(), day.measured(), forecasts)));
      days.add(day(today, Double.NaN, forecasts));
      double soFar =
          outlook
              .on(today, outlook.pollutant())
              .map(day -> day.at(monitor.receptor()).measuredMean())
              .orElse(Double.NaN);
      rows.add(
          new Station(
              monitor.receptor(),
              monitor.lastReadingS(),
              monitor.daysMeasured(),
              monitor.daysOver(),
              soFar,
              days,
              of(monitor.receptor(), skills)));
    }
    return new MonitorsView(
        outlook.issuedS(),
        outlook.pollutant().id(),
        limit.daily().orElse(Double.NaN),
        limit.daysAllowed().stream().boxed().findFirst(),
        outlook.alertChance(),
        outlook.lessons(),
        outlook.factors().stream()
            .filter(factor -> factor.state() != SourceFactor.State.UNSEEN)
            .toList(),
        rows,
        of("", skills));
  }

  private static List<Skill> of(String receptor, List<Skill> skills) {
    return skills.stream().filter(skill -> skill.receptor().equals(receptor)).toList();
  }

  private static MonitorRecord.PastDay day(
      LocalDate date, double measured, Map<LocalDate, ScoredDay> forecasts) {
    ScoredDay issued = forecasts.get(date);
    return issued == null
        ? new MonitorRecord.PastDay(date, measured, Double.NaN, Double.NaN, Double.NaN)
        : new MonitorRecord.PastDay(
            date, measured, issued.forecast(), issued.odds().p10(), issued.odds().p90());
  }
}

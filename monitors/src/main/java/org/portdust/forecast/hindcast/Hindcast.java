package org.portdust.forecast.hindcast;

import static java.lang.Math.round;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.forecast.export.CsvFile;
import org.portdust.forecast.export.FactorsCsv;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.learning.ReplayedPeriod;
import org.portdust.forecast.learning.ScoredDay;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.outlook.MonitorRecord;
import org.portdust.forecast.report.Assets;
import org.portdust.forecast.report.MeasuredPlot;
import org.portdust.forecast.report.Plot;
import org.portdust.forecast.report.Wording;
import org.portdust.forecast.scenario.Scenario;

/** A period replayed as it would have been forecast each morning, and its scores. */
public record Hindcast(
    Scenario scenario,
    LocalTime issueAt,
    ReplayedPeriod replayed,
    List<Skill> skills,
    Wording words) {
  private static final int MOST_MONITORS_DRAWN = 24;

  /**
   * Replays a scenario's period, which is of whole days, into a folder. The results appear whole or
   * not at all.
   *
   * @param issueAt by the site's clock
   * @param progress is told the share done
   */
  public static Hindcast run(
      Scenario scenario,
      LocalTime issueAt,
      Path folder,
      Language language,
      int threads,
      DoubleConsumer progress)
      throws IOException {
    try (ResultFolder results = new ResultFolder(folder, "hindcast")) {
      ReplayedPeriod replayed = ReplayedPeriod.of(scenario, issueAt, threads, progress);
      List<Skill> skills =
          Skill.of(
              replayed.days(), scenario.limits().of(replayed.pollutant()), replayed.alertChance());
      Hindcast hindcast =
          new Hindcast(scenario, issueAt, replayed, skills, new Wording(language, scenario.zone()));
      scenario.findings().assume(Message.of("hindcast.on-time"));
      hindcast.writeDays(results);
      hindcast.writeScores(results);
      FactorsCsv.write(replayed.factors(), results);
      Assets.writeReport("research/hindcast.jte", hindcast, results);
      results.commit(scenario.findings().files());
      return hindcast;
    }
  }

  /** A few lines for a terminal: the scores of all the monitors together. */
  public List<Message> lines() {
    List<Message> lines = new ArrayList<>(List.of(Message.of("hindcast.observed-weather")));
    for (Skill own :
        overall().stream().filter(skill -> skill.method() == Skill.Method.PORTDUST).toList()) {
      List<Message> baselines =
          overall().stream()
              .filter(other -> other.leadDays() == own.leadDays() && other.method() != own.method())
              .map(
                  other ->
                      Message.of(
                          "hindcast.baseline", other.method().label(), words.number(other.rmse())))
              .toList();
      lines.add(
          Message.of(
              "hindcast.error",
              lead(own),
              issueAt,
              own.days(),
              words.number(own.rmse()),
              words.number(own.bias()),
              words.number(own.r())));
      if (!baselines.isEmpty()) {
        lines.add(Message.of("hindcast.beside", baselines));
      }
      lines.add(Message.of("hindcast.coverage", round(100 * own.coverage())));
      limit()
          .daily()
          .ifPresent(
              level ->
                  lines.add(
                      Message.of(
                          "hindcast.alarms",
                          level,
                          own.hits(),
                          own.misses(),
                          own.falseAlarms(),
                          round(100 * replayed.alertChance()),
                          words.number(own.brierSkill()))));
    }
    if (skills.isEmpty()) {
      lines.add(Message.of("hindcast.no-whole-day"));
    }
    return lines;
  }

  public List<Skill> overall() {
    return skills.stream().filter(skill -> skill.receptor().isEmpty()).toList();
  }

  public List<Skill> byMonitor() {
    return skills.stream()
        .filter(skill -> !skill.receptor().isEmpty() && skill.method() == Skill.Method.PORTDUST)
        .toList();
  }

  /** The RMSE of a baseline on the days of a score. */
  public double rmse(Skill.Method baseline, Skill like) {
    return skills.stream()
        .filter(
            other ->
                other.method() == baseline
                    && other.leadDays() == like.leadDays()
                    && other.receptor().equals(like.receptor()))
        .mapToDouble(Skill::rmse)
        .findFirst()
        .orElse(Double.NaN);
  }

  public static Message lead(Skill skill) {
    return Message.of(skill.leadDays() == 0 ? "hindcast.today" : "hindcast.tomorrow");
  }

  public List<String> monitorsDrawn() {
    return replayed.days().stream()
        .map(ScoredDay::receptor)
        .distinct()
        .limit(MOST_MONITORS_DRAWN)
        .toList();
  }

  /** A monitor's days, beside the forecasts of their own mornings. */
  public Plot plot(String receptor) {
    List<MonitorRecord.PastDay> days =
        replayed.days().stream()
            .filter(day -> day.leadDays() == 0 && day.receptor().equals(receptor))
            .map(
                day ->
                    new MonitorRecord.PastDay(
                        day.date(),
                        day.observed(),
                        day.forecast(),
                        day.odds().p10(),
                        day.odds().p90()))
            .toList();
    return MeasuredPlot.of(days, limit(), words);
  }

  private Limit limit() {
    return scenario.limits().of(replayed.pollutant());
  }

  private void writeDays(ResultFolder results) throws IOException {
    try (CsvFile csv =
        new CsvFile(
            results,
            "hindcast.csv",
            "date,receptor,pollutant,lead_days,observed,forecast,p10,p90,exceedance_probability,persistence,port,background")) {
      for (ScoredDay day : replayed.days()) {
        csv.values(
            day.date(),
            day.receptor(),
            replayed.pollutant().id(),
            day.leadDays(),
            day.observed(),
            day.forecast(),
            day.odds().p10(),
            day.odds().p90(),
            day.odds().chance(),
            day.baselines().persistence(),
            day.port(),
            day.forecast() - day.port());
      }
    }
  }

  private void writeScores(ResultFolder results) throws IOException {
    try (CsvFile csv =
        new CsvFile(
            results,
            "scores.csv",
            "receptor,lead_days,method,days,rmse,bias,r,coverage,brier_skill,hits,misses,false_alarms")) {
      for (Skill skill : skills) {
        csv.values(
            skill.receptor(),
            skill.leadDays(),
            skill.method().id(),
            skill.days(),
            skill.rmse(),
            skill.bias(),
            skill.r(),
            skill.coverage(),
            skill.brierSkill(),
            skill.hits(),
            skill.misses(),
            skill.falseAlarms());
      }
    }
  }
}

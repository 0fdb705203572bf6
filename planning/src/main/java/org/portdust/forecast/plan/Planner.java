package org.portdust.forecast.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleConsumer;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.time.Times;
import org.portdust.forecast.export.Exports;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.learning.Learning;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.report.Assets;
import org.portdust.forecast.report.ForecastWriter;
import org.portdust.forecast.report.Inset;
import org.portdust.forecast.report.Wording;
import org.portdust.forecast.scenario.PlanSettings;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.WholeDays;
import org.portdust.forecast.scenario.WorkNotRun;

/**
 * Makes plans.
 *
 * @param issuedS the moment of asking: no later reading is used, and no hour that has begun is
 *     changed
 * @param confidencePct the share of possible days in which the limits must be kept. With none, the
 *     plan is exact for the forecast's own wind.
 * @param language that of the report and the orders
 */
public record Planner(long issuedS, OptionalDouble confidencePct, Language language, int threads) {
  private static final int MOST_DAYS = 62;

  public Planner {
    if (confidencePct.isPresent()
        && !PlanSettings.CONFIDENCES_PCT.contains(confidencePct.getAsDouble())) {
      throw new IllegalArgumentException("No confidence in percent: " + confidencePct);
    }
  }

  /**
   * Plans a scenario, and writes the schedule, its orders and its forecast into a folder, whole or
   * not at all. The plan starts from the timetables, and takes the place of any rules.
   *
   * @param progress is told the share done
   */
  public PlanOutcome run(Scenario scenario, Path folder, DoubleConsumer progress)
      throws IOException {
    requirePlannable(scenario);
    return Learning.before(
        scenario, issuedS, threads, progress, (learned, done) -> write(learned, folder, done));
  }

  private PlanOutcome write(Scenario scenario, Path folder, DoubleConsumer progress)
      throws IOException {
    try (ResultFolder results = new ResultFolder(folder, "plan")) {
      PlanBasis basis =
          new PlanBasis(
              scenario,
              issuedS,
              confidencePct.isPresent(),
              threads,
              PlanBasis.part(progress, 0, 0.03));
      List<Message> obstacles = Obstacles.told(basis, confidencePct.isEmpty());
      review(basis);
      DoubleConsumer planning = PlanBasis.part(progress, 0.03, 0.9);
      Proposal proposal =
          confidencePct.isPresent()
              ? new ConfidentPlanning(basis, confidencePct.getAsDouble()).propose(planning)
              : ExactPlanning.propose(basis, obstacles.isEmpty(), planning);

      ForecastWriter forecast =
          new ForecastWriter(proposal.worked(), results, threads, PlanBasis.part(progress, 0.9, 1));
      Lights lights = forecast.lights();
      lights.exceedances().stream()
          .filter(reading -> !reading.isAboveLimit())
          .min(lights.worstFirst())
          .ifPresent(
              reading ->
                  scenario
                      .findings()
                      .warn(
                          Message.of(
                              "plan.risk-remains", reading.date(), lights.describe(reading))));
      Plan plan =
          new Plan(
              new Schedule(basis.work, proposal.worked().schedule()),
              proposal.worked().operations().ruling().losses(),
              forecast.verdict(),
              DailyLimit.worstUnplanned(basis.limits),
              obstacles,
              proposal.threshold());
      PlanOutcome outcome = new PlanOutcome(plan, proposal, this);
      PlanReport report =
          new PlanReport(
              new PlanPage(scenario, plan, new Wording(language, scenario.zone())), outcome);
      report.writeFiles(results);
      forecast.finish(language, new Inset(Assets.html("plan/plan.jte", report), ""));
      return outcome;
    }
  }

  private void review(PlanBasis basis) {
    Scenario scenario = basis.work.scenario;
    Findings findings = scenario.findings();
    findings.assume(basis.decisions.weights.described());
    WorkNotRun.told(scenario).forEach(findings::warn);
    if (basis.work.hasPastWork()) {
      findings.warn(
          issuedS > WholeDays.asked(scenario).startS()
              ? Message.of(
                  "plan.before-issue", Times.brief(basis.work.openFromS(), scenario.zone()))
              : Message.of("plan.before-start"));
    }
    if (!scenario.operations().rules().isEmpty()) {
      findings.warn(Message.of("plan.without-rules"));
    }
  }

  static boolean hasLimits(Scenario scenario) {
    return scenario.pollutants().stream()
        .anyMatch(pollutant -> scenario.limits().of(pollutant).daily().isPresent());
  }

  private static void requirePlannable(Scenario scenario) {
    Exports.requireSize(scenario);
    if (WholeDays.asked(scenario).hours() > 24 * MOST_DAYS) {
      throw new InputException(scenario.file(), Message.of("plan.too-long", MOST_DAYS));
    }
    if (!hasLimits(scenario)) {
      throw new InputException(scenario.file(), Message.of("plan.no-limit"));
    }
  }
}

package org.portdust.forecast.plan;

import static java.lang.Math.min;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.portdust.core.input.InputException;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.emiport.catalog.Alternatives;
import org.portdust.emiport.rules.Loss;
import org.portdust.emiport.rules.Ruling;
import org.portdust.forecast.export.Exports;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.learning.Learning;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.report.Assets;
import org.portdust.forecast.report.ForecastWriter;
import org.portdust.forecast.report.Inset;
import org.portdust.forecast.report.Wording;
import org.portdust.forecast.scenario.Operations;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.WholeDays;
import org.portdust.forecast.scenario.WorkNotRun;

/**
 * The best schedule for a scenario, and the verdict of the full model on it.
 *
 * @param losses of each source that is slowed
 * @param unplanned the worst reading if nothing is stopped
 * @param obstacles why no schedule keeps every limit, and what would help; empty if one does
 * @param threshold the best single wind threshold, where work must stop and one keeps every limit
 */
public record Plan(
    Schedule schedule,
    List<Loss> losses,
    Verdict verdict,
    Reading unplanned,
    List<Message> obstacles,
    Optional<Threshold> threshold) {
  private static final int MOST_DAYS = 62;
  private static final int MOST_BREACHES_TOLD = 5;

  /**
   * Plans a scenario, and writes the schedule and its forecast into a folder, whole or not at all.
   * The plan starts from the timetables, and takes the place of any rules.
   *
   * @param progress is told the share done
   */
  public static Plan run(
      Scenario scenario, Path folder, Language language, int threads, DoubleConsumer progress)
      throws IOException {
    requirePlannable(scenario);
    return Learning.before(
        scenario,
        threads,
        progress,
        (learned, done) -> write(learned, folder, language, threads, done));
  }

  private static Plan write(
      Scenario scenario, Path folder, Language language, int threads, DoubleConsumer progress)
      throws IOException {
    Operations operations = scenario.operations();
    ObjectiveWeights weights = new ObjectiveWeights(operations);
    try (ResultFolder results = new ResultFolder(folder, "plan")) {
      ResponseTable table = new ResponseTable(scenario, threads, done -> progress.accept(done / 3));
      ScheduleSolver solver = new ScheduleSolver(table, weights);
      Schedule schedule = new Schedule(scenario, table.plannedHours, solver::fraction);
      Ruling ruling = schedule.ruling();
      List<Message> obstacles =
          obstacles(solver.breaches(operations.sources().size()), scenario, weights);
      Optional<Threshold> threshold =
          obstacles.isEmpty() && !ruling.losses().isEmpty()
              ? Threshold.best(scenario, weights, threads, done -> progress.accept((1 + done) / 3))
              : Optional.empty();
      scenario.findings().assume(weights.described());
      WorkNotRun.told(scenario).forEach(scenario.findings()::warn);
      if (table.plannedHours.keySet().stream().anyMatch(table::isBeforeStart)) {
        scenario
            .findings()
            .warn(
                Message.of(
                    scenario.limits().outlook().isPresent()
                        ? "plan.before-issue"
                        : "plan.before-start"));
      }
      if (!operations.rules().isEmpty()) {
        scenario.findings().warn(Message.of("plan.without-rules"));
      }
      ForecastWriter forecast =
          new ForecastWriter(
              scenario.worked(ruling), results, threads, done -> progress.accept((2 + done) / 3));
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
      Reading unplanned = solver.worstUnplanned();
      Plan plan =
          new Plan(schedule, ruling.losses(), forecast.verdict(), unplanned, obstacles, threshold);
      schedule.write(results, scenario.zone());
      PlanPage page = new PlanPage(scenario, plan, new Wording(language, scenario.zone()));
      forecast.finish(language, new Inset(Assets.html("plan/plan.jte", page), ""));
      return plan;
    }
  }

  /** Whether no total is above its daily limit in the full model's run of the schedule. */
  public boolean keepsLimits() {
    return verdict.readings().noneMatch(Reading::isAboveLimit);
  }

  public Message headline() {
    if (!keepsLimits()) {
      boolean onlyNuisance =
          verdict
              .readings()
              .filter(Reading::isAboveLimit)
              .allMatch(reading -> reading.limit().isNuisanceLevel());
      return Message.of(onlyNuisance ? "plan.nuisance-remains" : "plan.impossible");
    }
    return losses.isEmpty() ? Message.of("plan.nothing-to-stop") : Message.of("plan.possible");
  }

  /** What the plan costs, beside doing nothing and beside the best single threshold. */
  public List<Message> account() {
    List<Message> lines = new ArrayList<>(obstacles);
    lines.add(Message.of("plan.unplanned", unplanned.date(), Verdict.describe(unplanned)));
    lines.add(
        losses.isEmpty()
            ? Message.of("rules.nothing-stopped")
            : Message.of(
                obstacles.isEmpty() ? "plan.loses" : "plan.least-bad-loses",
                Loss.amount(losses, Loss::stoppedHours)));
    if (obstacles.isEmpty() && !losses.isEmpty()) {
      lines.add(threshold.map(Threshold::described).orElse(Message.of("plan.no-threshold")));
    }
    return lines;
  }

  /** A few lines for a terminal. */
  public List<Message> lines() {
    return Stream.of(
            List.of(headline()), account(), List.of(Message.of("plan.result")), verdict.lines())
        .flatMap(List::stream)
        .toList();
  }

  private static void requirePlannable(Scenario scenario) {
    Exports.requireSize(scenario);

    if (WholeDays.asked(scenario).hours() > 24 * MOST_DAYS) {
      throw new InputException(scenario.file(), Message.of("plan.too-long", MOST_DAYS));
    }
    if (scenario.pollutants().stream()
        .allMatch(pollutant -> scenario.limits().of(pollutant).daily().isEmpty())) {
      throw new InputException(scenario.file(), Message.of("plan.no-limit"));
    }
  }

  private static List<Message> obstacles(
      List<UnavoidableExceedance> breaches, Scenario scenario, ObjectiveWeights weights) {
    Operations operations = scenario.operations();
    List<Message> all =
        breaches.stream()
            .map(breach -> breach.described(operations.sources(), scenario.limits()))
            .distinct()
            .toList();
    List<Message> told = new ArrayList<>(all.subList(0, min(all.size(), MOST_BREACHES_TOLD)));
    if (all.size() > told.size()) {
      told.add(Message.of("plan.more-breaches", all.size() - told.size()));
    }
    SuggestedControl.best(breaches, operations, Alternatives.inForce(scenario.settings()), weights)
        .ifPresent(remedy -> told.addAll(remedy.described(breaches)));
    if (!breaches.isEmpty()) {
      told.add(Message.of("plan.least-bad", 100 * ScheduleSolver.ALLOWANCE));
    }
    return told;
  }
}

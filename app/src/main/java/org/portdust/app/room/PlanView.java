package org.portdust.app.room;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.text.Translated;
import org.portdust.core.time.Interval;
import org.portdust.emiport.Source;
import org.portdust.emiport.rules.Loss;
import org.portdust.forecast.limits.Status;
import org.portdust.forecast.plan.ConfidenceLevel;
import org.portdust.forecast.plan.Plan;
import org.portdust.forecast.plan.PlanOutcome;
import org.portdust.forecast.plan.Planner;
import org.portdust.forecast.plan.Schedule;
import org.portdust.forecast.plan.WorkOrder;
import org.portdust.forecast.scenario.Scenario;

/**
 * A plan as the page shows it.
 *
 * @param result the full model's verdict on each day
 * @param sources those that depart from their timetables at some time
 * @param gone the hours that had begun when it was made
 * @param levels the plans for other confidences, and this one among them
 */
record PlanView(
    Message headline,
    boolean keepsLimits,
    List<Message> account,
    List<Message> result,
    List<Message> warnings,
    List<Interval> days,
    List<Row> sources,
    Status status,
    Optional<Double> confidencePct,
    List<WorkOrder> orders,
    Translated ordersText,
    List<Interval> gone,
    List<Level> levels) {
  /** A source's hours of work, and among them those that are slowed, controlled or made up. */
  record Row(
      String id,
      List<Interval> worked,
      List<Schedule.Slowdown> slowdowns,
      List<Interval> controlled,
      List<Interval> madeUp) {
    static Row of(String id, int source, Schedule schedule) {
      return new Row(
          id,
          hours(schedule, hour -> !Double.isNaN(schedule.fraction(source, hour))),
          schedule.slowdowns(source),
          hours(schedule, hour -> schedule.isControlled(source, hour)),
          hours(schedule, hour -> schedule.makesUp(source, hour)));
    }

    boolean isUsual() {
      return slowdowns.isEmpty() && controlled.isEmpty() && madeUp.isEmpty();
    }
  }

  /** What the plan for a confidence stops, and how often it held. */
  record Level(double confidencePct, double heldPct, double hours, double tonnes) {
    static Level of(ConfidenceLevel level) {
      return new Level(
          level.confidencePct(),
          level.chancePct(),
          Loss.hoursOf(level.losses(), Loss::stoppedHours),
          Loss.tonnesOf(level.losses(), Loss::stoppedHours));
    }
  }

  static PlanView of(Scenario scenario, Planner planner, PlanOutcome outcome) {
    Plan plan = outcome.plan();
    Schedule schedule = plan.schedule();
    List<Source> sources = scenario.operations().sources();
    return new PlanView(
        outcome.headline(),
        plan.keepsLimits(),
        outcome.account(),
        plan.verdict().lines(),
        scenario.findings().warnings(),
        scenario.period().dates(scenario.zone()).stream()
            .map(date -> Interval.day(date, scenario.zone()))
            .toList(),
        IntStream.range(0, sources.size())
            .mapToObj(source -> Row.of(sources.get(source).id(), source, schedule))
            .filter(row -> !row.isUsual())
            .toList(),
        outcome.status(),
        planner.confidencePct().stream().boxed().findFirst(),
        outcome.orders(),
        new Translated(outcome.ordersText(Language.EN), outcome.ordersText(Language.ES)),
        hours(schedule, schedule::isGone),
        outcome.levels().stream().map(Level::of).toList());
  }

  private static List<Interval> hours(Schedule schedule, IntPredicate wanted) {
    return IntStream.range(0, schedule.hours().size())
        .filter(wanted)
        .mapToObj(schedule.hours()::get)
        .toList();
  }
}

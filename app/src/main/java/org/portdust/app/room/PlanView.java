package org.portdust.app.room;

import java.util.List;
import java.util.stream.IntStream;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.emiport.Source;
import org.portdust.forecast.plan.Plan;
import org.portdust.forecast.plan.Schedule;
import org.portdust.forecast.scenario.Scenario;

/**
 * The best plan as the page shows it.
 *
 * @param result the full model's verdict on each day
 * @param sources those that are slowed or stopped at some time
 */
record PlanView(
    Message headline,
    boolean keepsLimits,
    List<Message> account,
    List<Message> result,
    List<Message> warnings,
    List<Interval> days,
    List<Row> sources) {

  /** A source's hours of work, and among them its slowdowns. */
  record Row(String id, List<Interval> worked, List<Schedule.Slowdown> slowdowns) {}

  static PlanView of(Scenario scenario, Plan plan) {
    Schedule schedule = plan.schedule();
    List<Interval> hours = schedule.hours();
    List<Source> sources = scenario.operations().sources();
    return new PlanView(
        plan.headline(),
        plan.keepsLimits(),
        plan.account(),
        plan.verdict().lines(),
        scenario.findings().warnings(),
        scenario.period().dates(scenario.zone()).stream()
            .map(date -> Interval.day(date, scenario.zone()))
            .toList(),
        IntStream.range(0, sources.size())
            .mapToObj(
                source ->
                    new Row(
                        sources.get(source).id(),
                        IntStream.range(0, hours.size())
                            .filter(hour -> !Double.isNaN(schedule.fraction(source, hour)))
                            .mapToObj(hours::get)
                            .toList(),
                        schedule.slowdowns(source)))
            .filter(row -> !row.slowdowns().isEmpty())
            .toList());
  }
}

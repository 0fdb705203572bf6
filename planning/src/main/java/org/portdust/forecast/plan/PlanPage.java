package org.portdust.forecast.plan;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.portdust.core.geo.Point;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.forecast.report.Wording;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.meteo.Wind;

/** What the chart for the quay reads. */
public record PlanPage(Scenario scenario, Plan plan, Wording words) {
  /** The hours that start on each day, counted from the period's start. */
  public SortedMap<LocalDate, List<Integer>> hoursByDay() {
    List<Interval> hours = plan.schedule().hours();
    return IntStream.range(0, hours.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                hour -> Times.date(hours.get(hour).startS(), scenario.zone()),
                TreeMap::new,
                Collectors.toList()));
  }

  /** The sources that have work in any of some hours. */
  public List<Integer> working(List<Integer> hours) {
    return IntStream.range(0, scenario.sources().size())
        .filter(
            source ->
                hours.stream()
                    .anyMatch(hour -> !Double.isNaN(plan.schedule().fraction(source, hour))))
        .boxed()
        .toList();
  }

  /** The hour of the clock, with its minutes if it has any. */
  public String clock(int hour) {
    return words.clock(startS(hour)).replace(":00", "");
  }

  /** The wind at the first source as an hour starts, if it is known. */
  public Optional<Wind> wind(int hour) {
    Point place = scenario.operations().sources().get(0).footprint().centre();
    return scenario.weather().during(new Interval(startS(hour), startS(hour) + 1)).stream()
        .findFirst()
        .map(record -> record.airAt(place).wind());
  }

  /** Rounded down, as a crew that follows it must not work faster than the plan. */
  public int percent(double fraction) {
    return (int) Chance.percent(fraction);
  }

  /**
   * A source's stops and slow hours, in words.
   *
   * @deprecated {@link PlanOutcome#orders} has every kind of order, by time
   */
  @Deprecated
  public List<String> orders(int source) {
    return plan.schedule().slowdowns(source).stream()
        .map(
            slow ->
                words.t(
                    percent(slow.fraction()) == 0 ? "plan.order-stop" : "plan.order-slow",
                    WorkOrder.when(slow.interval(), scenario.zone()),
                    percent(slow.fraction())))
        .toList();
  }

  private long startS(int hour) {
    return scenario.period().startS() + (long) hour * Interval.HOUR_S;
  }
}

package org.portdust.forecast.plan;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portdust.core.time.Interval;
import org.portdust.emiport.Source;
import org.portdust.emiport.activity.Work;
import org.portdust.emiport.catalog.Alternatives;
import org.portdust.emiport.rules.Ruling;
import org.portdust.emiport.rules.WorkSchedule;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.WholeDays;

/**
 * The hours of work in a plan's period: those that are gone, which stay as they were worked, and
 * those that are still open. An open hour is planned, or else spare if the timetable lets lost work
 * be made up in it.
 */
final class WorkHours {
  final Scenario scenario;
  final List<Source> sources;
  final List<Interval> hours;

  /** The first hour that starts at or after both the moment of issue and the start asked for. */
  final int firstOpen;

  /** The first hour of the orders: the one under way, if an adopted plan still governs it. */
  final int firstOrdered;

  /** The schedule in force: that of the adopted plans, or none. */
  final WorkSchedule adopted;

  /** The hours before the first open one, of the period and before it. */
  final WorkSchedule past;

  private final Scenario unruled;
  private final double[][] planned;
  private final double[][] spare;

  /**
   * @param makesUp whether any hours are spare
   */
  WorkHours(Scenario scenario, long issuedS, boolean makesUp) {
    this.scenario = scenario;
    this.sources = scenario.operations().sources();
    this.hours = scenario.period().split(Interval.HOUR_S);
    long fromS = max(issuedS, WholeDays.asked(scenario).startS());
    this.firstOpen = (int) hours.stream().filter(hour -> hour.startS() < fromS).count();
    this.adopted = scenario.schedule();
    this.firstOrdered =
        firstOpen > 0
                && hours.get(firstOpen - 1).contains(issuedS)
                && adopted.touches(hours.get(firstOpen - 1))
            ? firstOpen - 1
            : firstOpen;
    this.unruled =
        scenario.worked(
            new Ruling(sources.stream().<Work>map(Source::timetable).toList(), List.of()));
    this.planned =
        sources.stream().map(source -> worked(source.timetable())).toArray(double[][]::new);
    this.spare = new double[sources.size()][hours.size()];
    this.past =
        WorkSchedule.joined(
            List.of(adopted.between(Long.MIN_VALUE, scenario.period().startS()), asWorked()));
    for (int source = 0; source < sources.size() && makesUp; source++) {
      if (sources.get(source).canCatchUp()
          && !scenario.operations().standings().get(source).fixed()
          && Arrays.stream(planned[source]).sum() + owedHours(source) > 0) {
        double[] allowed = worked(sources.get(source).timetable().prolonged(List.of()));
        for (int hour = firstOpen; hour < hours.size(); hour++) {
          spare[source][hour] = planned[source][hour] > 0 ? 0 : allowed[hour];
        }
      }
    }
  }

  /** The hours of work that the timetable has in a slot, where there is weather. */
  double planned(Slot slot) {
    return planned[slot.source()][slot.hour()];
  }

  /** Likewise, those in which work could be made up. */
  double spare(Slot slot) {
    return spare[slot.source()][slot.hour()];
  }

  boolean isOpen(Slot slot) {
    return slot.hour() >= firstOpen;
  }

  /** The end of the hours that are gone. */
  long openFromS() {
    return firstOpen < hours.size() ? hours.get(firstOpen).startS() : scenario.period().endS();
  }

  /** The work that a source has lost, and not made up, in the hours that are gone. */
  double owedHours(int source) {
    return past.owedHours(sources.get(source), openFromS());
  }

  /** Hour by hour, and within an hour source by source. */
  Stream<Slot> slots() {
    return IntStream.range(0, hours.size())
        .boxed()
        .flatMap(
            hour -> IntStream.range(0, sources.size()).mapToObj(source -> new Slot(source, hour)));
  }

  /** What a schedule has for a slot. */
  Optional<WorkSchedule.Hour> in(WorkSchedule schedule, Slot slot) {
    Interval hour = hours.get(slot.hour());
    return schedule.at(sources.get(slot.source()).id(), hour.startS() + hour.seconds() / 2);
  }

  /** The hours that are gone, and then the open ones as they are given. */
  WorkSchedule schedule(Function<Slot, Optional<WorkSchedule.Hour>> open) {
    return WorkSchedule.joined(List.of(past, of(slots().filter(this::isOpen), open)));
  }

  /** The scenario under a schedule, which takes the place of its rules. */
  Scenario following(WorkSchedule schedule) {
    return unruled.following(schedule);
  }

  /** Some way of working, but with the hours that are gone as they were worked. */
  Ruling afterThePast(Ruling ruling) {
    return past.between(scenario.period().startS(), openFromS())
        .over(
            ruling,
            sources,
            Alternatives.inForce(scenario.settings()),
            scenario.period(),
            scenario.covered());
  }

  /** Whether the timetables have any work in the hours that are gone. */
  boolean hasPastWork() {
    return slots().anyMatch(slot -> !isOpen(slot) && planned(slot) > 0);
  }

  /**
   * The scenario with every open hour worked, planned or spare: what a table of responses needs.
   */
  Scenario inFull() {
    WorkSchedule.Hour full = new WorkSchedule.Hour(1, List.of());
    return following(schedule(slot -> Optional.of(full).filter(any -> spare(slot) > 0)));
  }

  /** By the adopted plans where they reach, and else by the timetables and the rules. */
  private WorkSchedule asWorked() {
    double[][] done =
        scenario.operations().ruling().works().stream().map(this::worked).toArray(double[][]::new);
    return of(
        slots().filter(slot -> !isOpen(slot)),
        slot ->
            in(adopted, slot)
                .or(
                    () ->
                        Optional.of(slot)
                            .filter(any -> planned(slot) > 0)
                            .map(
                                any ->
                                    new WorkSchedule.Hour(
                                        min(1, done[slot.source()][slot.hour()] / planned(slot)),
                                        List.of()))));
  }

  private WorkSchedule of(Stream<Slot> slots, Function<Slot, Optional<WorkSchedule.Hour>> given) {
    Map<String, NavigableMap<Long, WorkSchedule.Hour>> rows = new LinkedHashMap<>();
    slots.forEach(
        slot ->
            given
                .apply(slot)
                .ifPresent(
                    hour ->
                        rows.computeIfAbsent(
                                sources.get(slot.source()).id(), none -> new TreeMap<>())
                            .put(hours.get(slot.hour()).startS(), hour)));
    return new WorkSchedule(rows, List.of(scenario.period()));
  }

  private double[] worked(Work work) {
    double[] byHour = new double[hours.size()];
    for (Interval stretch : scenario.covered()) {
      int first = (int) ((stretch.startS() - scenario.period().startS()) / Interval.HOUR_S);
      for (int hour = first;
          hour < byHour.length && hours.get(hour).overlapS(stretch) > 0;
          hour++) {
        byHour[hour] += Arrays.stream(work.pace(hours.get(hour).within(stretch))).sum() / 60;
      }
    }
    return byHour;
  }
}

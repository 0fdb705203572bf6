package org.portdust.forecast.plan;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.text.Translated;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.emiport.Source;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.rules.WorkSchedule;
import org.portdust.forecast.report.Wording;

/**
 * What some sources are to do through some hours, where that departs from their timetables.
 *
 * @param what the order in words, without its time
 */
public record WorkOrder(Interval interval, Action action, List<String> sources, Message what) {
  /** The kinds of order, as they are listed within an hour. */
  public enum Action {
    STOP,
    SLOW,
    CONTROL,
    MAKE_UP
  }

  /**
   * @param percent of the usual pace, rounded down, as a crew must not work faster than the plan
   */
  private record Instruction(Action action, int percent, List<Control> controls) {
    Message to(List<String> sources) {
      List<Translated> names = controls.stream().map(Control::name).toList();
      Message work =
          switch (action) {
            case STOP -> Message.of("orders.stop", sources);
            case SLOW -> Message.of("orders.slow", sources, percent);
            case CONTROL -> Message.of("orders.control", sources, names);
            case MAKE_UP ->
                Message.of(
                    percent < 100 ? "orders.make-up-slowly" : "orders.make-up", sources, percent);
          };
      return names.isEmpty() || action == Action.CONTROL
          ? work
          : Message.of("orders.with", work, names);
    }
  }

  private record Stretch(Interval interval, Instruction instruction) {}

  /** Those of a schedule that are not over, by time. Sources with the same order share it. */
  static List<WorkOrder> of(WorkHours work, WorkSchedule schedule) {
    Map<Stretch, List<String>> shared = new LinkedHashMap<>();
    for (int source = 0; source < work.sources.size(); source++) {
      for (int hour = work.firstOrdered, end; hour < work.hours.size(); hour = end) {
        Optional<Instruction> instruction = instruction(work, schedule, new Slot(source, hour));
        end = hour + 1;
        while (end < work.hours.size()
            && instruction.equals(instruction(work, schedule, new Slot(source, end)))) {
          end++;
        }
        if (instruction.isPresent()) {
          Interval interval =
              new Interval(work.hours.get(hour).startS(), work.hours.get(end - 1).endS());
          shared
              .computeIfAbsent(new Stretch(interval, instruction.get()), none -> new ArrayList<>())
              .add(work.sources.get(source).id());
        }
      }
    }
    List<WorkOrder> orders = new ArrayList<>();
    shared.forEach(
        (stretch, ids) ->
            orders.add(
                new WorkOrder(
                    stretch.interval,
                    stretch.instruction.action,
                    ids,
                    stretch.instruction.to(ids))));
    orders.sort(
        Comparator.comparingLong((WorkOrder order) -> order.interval.startS())
            .thenComparing(WorkOrder::action)
            .thenComparingLong(order -> order.interval.endS()));
    return orders;
  }

  private static Optional<Instruction> instruction(
      WorkHours work, WorkSchedule schedule, Slot slot) {
    Source source = work.sources.get(slot.source());
    return work.in(schedule, slot)
        .flatMap(
            row -> {
              int percent = (int) Chance.percent(row.fraction());
              if (work.planned(slot) == 0 && source.canCatchUp()) {
                return Optional.of(new Instruction(Action.MAKE_UP, percent, row.controls()))
                    .filter(any -> percent > 0);
              }
              if (work.planned(slot) > 0 && percent < 100) {
                return Optional.of(
                    new Instruction(
                        percent == 0 ? Action.STOP : Action.SLOW, percent, row.controls()));
              }
              return Optional.of(new Instruction(Action.CONTROL, 100, row.controls()))
                  .filter(any -> !row.controls().isEmpty());
            });
  }

  /** The date on which it starts. */
  public LocalDate date(Wording words) {
    return Times.date(interval.startS(), words.zone());
  }

  /** Such as "10:00–16:00". An end on a later day has that day. */
  public String hours(Wording words) {
    return hours(interval, words);
  }

  /** With its day and its hours. */
  Message described(ZoneId zone) {
    return Message.of("orders.line", when(interval, zone), what);
  }

  /** Such as "Thu 19 Mar 10:00–16:00". */
  static Translated when(Interval interval, ZoneId zone) {
    Function<Language, String> in =
        language -> {
          Wording words = new Wording(language, zone);
          return words.day(Times.date(interval.startS(), zone)) + " " + hours(interval, words);
        };
    return new Translated(in.apply(Language.EN), in.apply(Language.ES));
  }

  private static String hours(Interval interval, Wording words) {
    LocalDate last = Times.date(interval.endS() - 1, words.zone());
    String end =
        Times.date(interval.endS(), words.zone()).equals(last)
            ? words.clock(interval.endS())
            : "24:00";
    return words.clock(interval.startS())
        + "–"
        + (last.equals(Times.date(interval.startS(), words.zone())) ? "" : words.day(last) + " ")
        + end;
  }
}

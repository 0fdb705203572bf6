package org.portdust.forecast.plan;

import static java.lang.Math.round;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.emiport.Source;
import org.portdust.emiport.catalog.Alternatives;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.rules.Loss;
import org.portdust.emiport.rules.RuleReader;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.scenario.PlanSettings;

/**
 * What could be done at little cost where a limit is passed whatever a plan does, and what each
 * measure would take off the port's dust there.
 */
final class CheapMeasures {
  /**
   * The controls that a quay can usually put on for a day. They are offered to a source that has
   * none on standby.
   */
  private static final Set<String> TEMPORARY = Set.of("fogging", "watering", "pile-watering");

  private static final int MOST_CONTROLS = 3;
  private static final int MOST_STOPS = 2;

  /** A measure must take off this share of the limit to be worth a word. */
  private static final double LEAST_SHARE_OF_LIMIT = 0.002;

  private final DailyLimit daily;
  private final int place;
  private final Decisions decisions;
  private final WorkHours work;
  private final PlanSettings settings;

  /** A measure, its cut as a share of the limit, and the worth of the work that it stops. */
  private record Measure(double cut, double cost, Message described) {}

  CheapMeasures(DailyLimit daily, int place, Decisions decisions) {
    this.daily = daily;
    this.place = place;
    this.decisions = decisions;
    this.work = decisions.work;
    this.settings = new PlanSettings(work.scenario);
  }

  /** Nothing where the open hours bring no dust to the place. */
  List<Message> described() {
    List<Integer> sources = IntStream.range(0, work.sources.size()).boxed().toList();
    List<Message> measures =
        Stream.concat(
                best(
                    sources.stream().flatMap(source -> control(source).stream()),
                    Measure::cut,
                    MOST_CONTROLS),
                best(
                    decisions.weights.movable().stream().flatMap(source -> stop(source).stream()),
                    stop -> stop.cut / stop.cost,
                    MOST_STOPS))
            .toList();
    if (measures.isEmpty()) {
      return List.of();
    }
    Reading reading = daily.unplannedAt(place);
    Message heading =
        Message.of(
            "plan.cheap-measures",
            reading.date(),
            reading.where(),
            amount(daily.scale * daily.unplanned[place]));
    return Stream.concat(Stream.of(heading), measures.stream()).toList();
  }

  private static Stream<Message> best(
      Stream<Measure> measures, ToDoubleFunction<Measure> merit, int most) {
    return measures
        .filter(measure -> measure.cut >= LEAST_SHARE_OF_LIMIT)
        .sorted(Comparator.comparingDouble(merit).reversed())
        .limit(most)
        .map(Measure::described);
  }

  private Optional<Measure> control(int index) {
    Source source = work.sources.get(index);
    Alternatives alternatives = Alternatives.inForce(work.scenario.settings());
    ToDoubleFunction<Control> left =
        control -> alternatives.leftByAdding(source.controls(), List.of(control));
    List<Control> standby = settings.standby(index);
    Stream<Control> offered =
        standby.isEmpty()
            ? work.scenario.operations().controls().stream()
                .filter(
                    control ->
                        TEMPORARY.contains(control.id()) && RuleReader.suits(control, source))
            : standby.stream();
    return offered
        .min(Comparator.comparingDouble(left))
        .map(
            control -> {
              double cut =
                  (1 - left.applyAsDouble(control))
                      * load(index, work.firstOpen, work.hours.size());
              return new Measure(
                  cut,
                  0,
                  Message.of("plan.cheap-control", control.name(), source.id(), amount(cut)));
            });
  }

  /** The shortest stop that a source may have, at the hours when it takes most off. */
  private Optional<Measure> stop(int source) {
    int length = settings.shortestStopHours();
    return IntStream.rangeClosed(work.firstOpen, work.hours.size() - length)
        .filter(first -> work.planned(new Slot(source, first)) > 0)
        .boxed()
        .max(Comparator.comparingDouble(first -> load(source, first, first + length)))
        .map(
            first -> {
              double cut = load(source, first, first + length);
              double hours =
                  IntStream.range(first, first + length)
                      .mapToDouble(hour -> work.planned(new Slot(source, hour)))
                      .sum();
              Loss loss = new Loss(work.sources.get(source), hours, 0, 0, false, Optional.empty());
              double tonnes = loss.tonnes(hours);
              Interval when =
                  new Interval(
                      work.hours.get(first).startS(), work.hours.get(first + length - 1).endS());
              return new Measure(
                  cut,
                  hours * decisions.hourWorth(source),
                  Message.of(
                      "plan.cheap-stop",
                      loss.source().id(),
                      WorkOrder.when(when, work.scenario.zone()),
                      amount(cut),
                      tonnes > 0
                          ? Message.of("plan.amount", round(tonnes), "t")
                          : Message.of("plan.amount", Digits.rounded(hours, 3), "h")));
            });
  }

  /**
   * The share of the limit that a source's planned work takes up, from one hour to before another.
   */
  private double load(int source, int firstHour, int endHour) {
    double load = 0;
    for (int hour = firstHour; hour < endHour; hour++) {
      Slot slot = new Slot(source, hour);
      double[][] sums = daily.day.sums().get(slot);
      load +=
          sums == null
              ? 0
              : daily.scale * decisions.usualShare(slot) * sums[daily.pollutant][place];
    }
    return load;
  }

  private Message amount(double shareOfLimit) {
    double value = shareOfLimit * daily.limit.daily().orElseThrow();
    return Message.of(
        "plan.amount", Digits.rounded(value, value < 100 ? 2 : 3), daily.limit.unitSymbol());
  }
}

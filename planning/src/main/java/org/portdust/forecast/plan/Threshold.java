package org.portdust.forecast.plan;

import static java.lang.Math.floor;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.geo.Point;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.emiport.rules.Loss;
import org.portdust.emiport.rules.Rule;
import org.portdust.emiport.rules.Ruling;
import org.portdust.emiport.rules.Stops;
import org.portdust.forecast.linear.Trial;
import org.portdust.forecast.linear.Trials;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.meteo.WindField;

/**
 * A single mean wind at which every source that a plan may slow is stopped, and what that loses.
 */
public record Threshold(double atMs, List<Loss> losses) {
  /** Thresholds are tried to a tenth of a metre a second... */
  private static final int STEPS_PER_MS = 10;

  /**
   * ...or to a half, where the wind changes so often within an hour that each would need its own
   * puffs.
   */
  private static final int COARSE_STEPS_PER_MS = 2;

  private static final int FINE_FROM_S = 1800;
  private static final int HIGHEST_MS = 40;

  /** The one that keeps every limit under the forecast's wind and loses least, if any does. */
  static Optional<Threshold> best(
      WorkHours work, ObjectiveWeights weights, int threads, DoubleConsumer progress) {
    Scenario scenario = work.scenario;
    List<Integer> movable = weights.movable();
    List<Double> speeds = candidates(scenario, movable);
    List<Rule> rules = speeds.stream().map(atMs -> Rule.stopping("", movable, atMs)).toList();
    Stops stops = scenario.stops(rules);
    List<Ruling> rulings =
        rules.stream().map(rule -> work.afterThePast(stops.under(List.of(rule)))).toList();
    Pollutant first = scenario.pollutants().get(0);
    List<Trial> trials = new Trials(scenario, rulings, 0, first, threads, progress).trials();
    return IntStream.range(0, speeds.size())
        .filter(i -> trials.get(i).isWithinLimits())
        .mapToObj(i -> new Threshold(speeds.get(i), trials.get(i).ruling().losses()))
        .max(Comparator.comparingDouble(Threshold::atMs));
  }

  /**
   * The highest that is safe enough on some members, if any is. Each member stops by its own wind,
   * as a quay does by its anemometer. The loss is that under the forecast's wind.
   */
  static Optional<Threshold> asSafe(
      Decisions decisions, Member forecast, List<Member> members, Predicate<Chance> isSafe) {
    // A lower threshold is never less safe, so the steps can be bisected.
    int safe = -1;
    int unsafe = HIGHEST_MS * STEPS_PER_MS + 1;
    while (unsafe - safe > 1) {
      int step = (safe + unsafe) / 2;
      List<Chance> chances =
          members.stream()
              .map(
                  member ->
                      Chance.of(
                          member,
                          decisions.avoidable(stopping(step, member, decisions)),
                          decisions))
              .toList();
      if (isSafe.test(Chance.sum(chances))) {
        safe = step;
      } else {
        unsafe = step;
      }
    }
    return safe < 0
        ? Optional.empty()
        : Optional.of(
            new Threshold(
                (double) safe / STEPS_PER_MS,
                decisions.losses(stopping(safe, forecast, decisions))));
  }

  private static int[] stopping(int step, Member member, Decisions decisions) {
    int[] choice = decisions.usual();
    int[] cleanest = decisions.cleanest();
    for (int decision = 0; decision < choice.length; decision++) {
      if (decisions.weights.isMovable(decisions.source(decision))
          && member.windsMs[decision] * STEPS_PER_MS >= step - 1e-4) {
        choice[decision] = cleanest[decision];
      }
    }
    return choice;
  }

  Message describedAsSafe() {
    return Message.of(
        atMs > 0 ? "plan.safe-threshold" : "plan.safe-threshold-is-zero",
        atMs,
        Loss.amount(losses, Loss::stoppedHours));
  }

  Message described() {
    String key = atMs > 0 ? "plan.threshold" : "plan.threshold-is-zero";
    return Message.of(key, atMs, Loss.amount(losses, Loss::stoppedHours));
  }

  /** Only a speed that the wind really has can stop something that the next higher one does not. */
  private static List<Double> candidates(Scenario scenario, List<Integer> movable) {
    List<Point> places =
        movable.stream()
            .map(source -> scenario.operations().sources().get(source).footprint().centre())
            .toList();
    DoubleStream.Builder speeds = DoubleStream.builder();
    int steps = STEPS_PER_MS;
    for (Interval hour : scenario.period().split(Interval.HOUR_S)) {
      for (WindField record : scenario.weather().during(hour)) {
        steps = record.interval().seconds() < FINE_FROM_S ? COARSE_STEPS_PER_MS : steps;
        places.stream()
            .mapToDouble(place -> record.airAt(place).wind().speedMs())
            .distinct()
            .forEach(speeds);
      }
    }
    double perMs = steps;
    return speeds
        .build()
        .map(speedMs -> floor(speedMs * perMs + 1e-9) / perMs)
        .distinct()
        .sorted()
        .boxed()
        .toList();
  }
}

package org.portdust.forecast.plan;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.portdust.core.text.Message;
import org.portdust.emiport.catalog.Alternatives;
import org.portdust.forecast.scenario.Scenario;

/** Why no schedule keeps every limit, and what would help. */
final class Obstacles {
  private static final int MOST_BREACHES_TOLD = 5;

  private Obstacles() {}

  /**
   * Empty if some schedule does.
   *
   * @param isExact whether the plan cuts the work that adds to such a limit, as one with no
   *     confidence does
   */
  static List<Message> told(PlanBasis basis, boolean isExact) {
    Scenario scenario = basis.work.scenario;
    List<UnavoidableExceedance> breaches = DailyLimit.breaches(basis.limits);
    List<Message> all =
        breaches.stream()
            .map(breach -> breach.described(basis.work.sources, scenario.limits()))
            .distinct()
            .toList();
    List<Message> told = new ArrayList<>(all.subList(0, min(all.size(), MOST_BREACHES_TOLD)));
    if (all.size() > told.size()) {
      told.add(Message.of("plan.more-breaches", all.size() - told.size()));
    }
    List<UnavoidableExceedance> ofPort =
        breaches.stream().filter(breach -> !breach.isOfBackground()).toList();
    SuggestedControl.best(
            ofPort,
            scenario.operations(),
            Alternatives.inForce(scenario.settings()),
            basis.decisions.weights)
        .ifPresent(remedy -> told.addAll(remedy.described(ofPort)));
    if (isExact && !ofPort.isEmpty()) {
      told.add(Message.of("plan.least-bad", 100 * ScheduleSolver.ALLOWANCE));
    }
    if (isExact ? ofPort.size() < breaches.size() : !breaches.isEmpty()) {
      told.add(Message.of("plan.no-pointless-stop"));
      told.addAll(cheapMeasures(basis, isExact));
    }
    return told;
  }

  /**
   * For the first day that has any, at the place that gets most of the port's dust. A legal limit
   * comes first.
   */
  private static List<Message> cheapMeasures(PlanBasis basis, boolean onlyBackground) {
    return basis.limits.stream()
        .sorted(Comparator.comparing(daily -> daily.limit.isNuisanceLevel()))
        .flatMap(
            daily ->
                IntStream.range(0, daily.unplanned.length)
                    .filter(
                        place ->
                            daily.isLost(place)
                                && (!onlyBackground || daily.isLostToBackground(place)))
                    .boxed()
                    .max(Comparator.comparingDouble(place -> daily.unplanned[place]))
                    .map(place -> new CheapMeasures(daily, place, basis.decisions).described())
                    .stream())
        .filter(measures -> !measures.isEmpty())
        .findFirst()
        .orElse(List.of());
  }
}

package org.portdust.forecast.plan;

import static java.lang.Math.ceil;
import static java.lang.Math.min;
import static java.lang.Math.round;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.portdust.core.input.Findings;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.forecast.scenario.PlanSettings;
import org.portdust.forecast.scenario.Scenario;

/** Plans for a confidence: whole hours, which keep the limits in that share of possible days. */
final class ConfidentPlanning {
  private final PlanBasis basis;
  private final Decisions decisions;
  private final Findings findings;
  private final double confidencePct;

  ConfidentPlanning(PlanBasis basis, double confidencePct) {
    this.basis = basis;
    this.decisions = basis.decisions;
    this.findings = basis.work.scenario.findings();
    this.confidencePct = confidencePct;
  }

  Proposal propose(DoubleConsumer progress) {
    int count = new PlanSettings(basis.work.scenario).members();
    MemberRuns runs = basis.memberRuns(date -> true);
    Member forecast = runs.forecast();
    List<Member> neighbours = runs.neighbours(PlanBasis.part(progress, 0, 0.03));
    List<Member> possible = runs.toMake(count, PlanBasis.part(progress, 0.03, 0.4));
    RobustSearch search =
        new RobustSearch(decisions, forecast, neighbours, possible, basis.threads);
    RobustSearch.Found found =
        search.best(confidencePct / 100, PlanBasis.part(progress, 0.4, 0.55));
    List<RobustSearch.Other> plans =
        new ArrayList<>(search.others(found.standard(), PlanBasis.part(progress, 0.55, 0.63)));
    plans.add(new RobustSearch.Other(confidencePct / 100, found.choice()));
    plans.sort(Comparator.comparingDouble(RobustSearch.Other::confidence));

    List<Member> fresh = runs.toCheck(count, PlanBasis.part(progress, 0.63, 1));
    boolean countsLost = found.standard().countsLost();
    Chance chance = chance(fresh, found.choice());
    Scenario worked = basis.work.following(decisions.schedule(found.choice()));
    runs.members.described().forEach(findings::assume);
    findings.assume(
        Message.of(
            "plan.made-from", possible.size(), round(100 * (found.standard().margin() - 1))));

    List<Message> remarks = new ArrayList<>(List.of(chance.described(countsLost)));
    if (!countsLost) {
      remarks.add(Message.of("plan.lost-days", Chance.percent(chance.ofLosing())));
    }
    if (chance.fallsShortOf(confidencePct / 100, countsLost)) {
      remarks.add(Message.of("plan.falls-short", confidencePct));
    }
    revision(found.revision()).ifPresent(remarks::add);
    Optional<Threshold> threshold = Optional.empty();
    if (!Arrays.equals(found.choice(), decisions.usual())) {
      remarks.add(
          1,
          Message.of(
              "plan.unplanned-chance",
              Chance.percent(chance(fresh, decisions.usual()).ofSuccess(countsLost))));
      threshold =
          Threshold.asSafe(
              decisions,
              forecast,
              fresh,
              tried ->
                  tried.ofSuccess(countsLost)
                      >= min(confidencePct / 100, chance.ofSuccess(countsLost)));
      remarks.add(
          threshold.map(Threshold::describedAsSafe).orElse(Message.of("plan.no-safe-threshold")));
      Message gap =
          Message.of(
              found.ranOutOfTime()
                  ? "plan.out-of-time"
                  : found.gap() > 0 ? "plan.gap" : "plan.proven",
              (long) ceil(100 * found.gap()));
      if (found.ranOutOfTime()) {
        remarks.add(gap);
      } else if (found.revision() != RobustSearch.Revision.KEPT) {
        findings.assume(gap);
      }
    }
    List<ConfidenceLevel> levels =
        plans.stream()
            .map(
                plan ->
                    new ConfidenceLevel(
                        Digits.rounded(100 * plan.confidence(), 6),
                        100 * chance(fresh, plan.choice()).ofSuccess(countsLost),
                        decisions.losses(plan.choice())))
            .toList();
    return new Proposal(
        worked,
        chance.ofSuccess(countsLost),
        chance.ofHolding(),
        chance.fallsShortOf(confidencePct / 100, true),
        threshold,
        levels,
        remarks);
  }

  private Chance chance(List<Member> members, int[] choice) {
    return Chance.of(members, decisions.avoidable(choice), decisions);
  }

  private static Optional<Message> revision(RobustSearch.Revision revision) {
    return switch (revision) {
      case NONE_ADOPTED -> Optional.empty();
      case KEPT -> Optional.of(Message.of("plan.adopted-kept"));
      case CHEAPER -> Optional.of(Message.of("plan.adopted-dearer"));
      case UNSAFE -> Optional.of(Message.of("plan.adopted-unsafe"));
    };
  }
}

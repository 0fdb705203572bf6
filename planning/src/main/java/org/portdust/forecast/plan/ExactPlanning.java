package org.portdust.forecast.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.portdust.core.text.Message;
import org.portdust.emiport.rules.Loss;
import org.portdust.emiport.rules.Ruling;
import org.portdust.emiport.rules.WorkSchedule;
import org.portdust.forecast.scenario.PlanSettings;
import org.portdust.forecast.scenario.Scenario;

/** Plans with no confidence: fractions of hours, exact for the forecast's own wind. */
final class ExactPlanning {
  private ExactPlanning() {}

  /**
   * @param isPossible whether some schedule keeps every limit
   */
  static Proposal propose(PlanBasis basis, boolean isPossible, DoubleConsumer progress) {
    WorkSchedule schedule =
        new ScheduleSolver(basis.table, basis.decisions, basis.limits).schedule();
    Scenario worked = basis.work.following(schedule);
    Ruling ruling = worked.operations().ruling();
    // It moves no work to other hours, so what it stops is lost.
    List<Loss> losses =
        ruling.losses().stream()
            .map(
                loss ->
                    new Loss(
                        loss.source(),
                        loss.stoppedHours(),
                        0,
                        loss.controlledHours(),
                        false,
                        Optional.empty()))
            .toList();
    Optional<Threshold> threshold =
        isPossible && !losses.isEmpty()
            ? Threshold.best(
                basis.work,
                basis.decisions.weights,
                basis.threads,
                PlanBasis.part(progress, 0, 0.2))
            : Optional.empty();
    MemberRuns runs = basis.memberRuns(date -> true);
    Chance chance = runs.check(schedule, PlanBasis.part(progress, 0.2, 1));
    runs.members.described().forEach(worked.findings()::assume);
    List<Message> remarks = new ArrayList<>(List.of(chance.described(isPossible)));
    double usual = PlanSettings.USUAL_CONFIDENCE_PCT / 100.0;
    if (chance.ofNoBreach() < usual) {
      remarks.add(Message.of("plan.no-margin", PlanSettings.USUAL_CONFIDENCE_PCT));
    }
    return new Proposal(
        worked.worked(new Ruling(ruling.works(), losses)),
        chance.ofSuccess(isPossible),
        chance.ofHolding(),
        chance.ofHolding() < usual,
        threshold,
        List.of(),
        remarks);
  }
}

package org.portdust.forecast.plan;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.time.LocalDate;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.emiport.rules.WorkSchedule;
import org.portdust.forecast.scenario.PlanSettings;
import org.portdust.forecast.scenario.Scenario;

/**
 * The adopted plan under the newest weather.
 *
 * @param isBroken whether its work now passes a limit that could be kept: in the forecast itself,
 *     or on too many possible days
 * @param state that, in a sentence
 */
public record PlanInForce(boolean isBroken, Message state) {
  /**
   * A plan is broken once its risk is this many times that allowed. Less could be the luck of the
   * members.
   */
  private static final double BROKEN_RISK = 2;

  /** Absent where a scenario's schedule has no hour of the period still to come. */
  public static Optional<PlanInForce> of(
      Scenario scenario, long issuedS, int threads, DoubleConsumer progress) {
    WorkSchedule schedule = scenario.schedule();
    Interval period = scenario.period();
    WorkSchedule toCome =
        schedule.between(min(period.endS(), max(issuedS, period.startS())), period.endS());
    if (toCome.spans().isEmpty() || !Planner.hasLimits(scenario)) {
      return Optional.empty();
    }
    PlanBasis basis =
        new PlanBasis(scenario, issuedS, true, threads, PlanBasis.part(progress, 0, 0.05));
    Predicate<LocalDate> isCovered = date -> toCome.touches(Interval.day(date, scenario.zone()));
    MemberRuns runs = basis.memberRuns(isCovered);
    if (Chance.of(runs.forecast(), basis.decisions.avoidable(schedule), basis.decisions).broken()
        > 0) {
      return Optional.of(new PlanInForce(true, Message.of("plan.broken")));
    }
    Chance chance = runs.check(schedule, PlanBasis.part(progress, 0.05, 1));
    double risk =
        1
            - new PlanSettings(scenario).confidencePct().orElse(PlanSettings.USUAL_CONFIDENCE_PCT)
                / 100;
    boolean isBroken = 1 - chance.ofNoBreach() > BROKEN_RISK * risk;
    String key =
        isBroken
            ? "plan.likely-broken"
            : chance.ofLosing() > risk ? "plan.still-helps" : "plan.still-holds";
    return Optional.of(
        new PlanInForce(isBroken, Message.of(key, Chance.percent(chance.ofHolding()))));
  }
}

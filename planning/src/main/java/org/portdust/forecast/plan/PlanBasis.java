package org.portdust.forecast.plan;

import java.time.LocalDate;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.portdust.forecast.scenario.Scenario;

/**
 * What every plan, and every check of one, starts from: the hours to decide, and what each adds to
 * each limit.
 */
final class PlanBasis {
  final WorkHours work;
  final Decisions decisions;
  final ResponseTable table;
  final List<DailyLimit> limits;
  final int threads;

  /**
   * @param hasRemedies whether standby controls and spare hours are among the choices
   */
  PlanBasis(
      Scenario scenario, long issuedS, boolean hasRemedies, int threads, DoubleConsumer progress) {
    this.work = new WorkHours(scenario, issuedS, hasRemedies);
    this.decisions = new Decisions(work, hasRemedies);
    this.table = new ResponseTable(work.inFull(), false, threads, progress);
    this.limits = DailyLimit.all(table, decisions);
    this.threads = threads;
  }

  /** The runs under other winds, judged on the dates that pass a test. */
  MemberRuns memberRuns(Predicate<LocalDate> counts) {
    return new MemberRuns(
        decisions,
        table,
        limits.stream().filter(limit -> counts.test(limit.day.date())).toList(),
        threads);
  }

  /** Tells a progress of the part of some work between two shares of it. */
  static DoubleConsumer part(DoubleConsumer progress, double from, double to) {
    return done -> progress.accept(from + (to - from) * done);
  }
}

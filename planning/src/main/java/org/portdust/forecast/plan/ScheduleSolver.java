package org.portdust.forecast.plan;

import static java.lang.Math.min;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.portdust.emiport.rules.WorkSchedule;

/**
 * Finds the best fraction of each source's work in each hour, for the forecast's own wind. It uses
 * constraint generation: only the places, days and pollutants that are over their limit become rows
 * of the programme, a few at a time.
 */
final class ScheduleSolver {
  /**
   * Where piles or fixed sources pass a limit whatever is stopped, work may still add this share of
   * the limit. With none, a crane would stand for the faintest trace.
   */
  static final double ALLOWANCE = 0.005;

  private static final int ROWS_A_ROUND = 8;

  private final ResponseTable table;
  private final Decisions decisions;
  private double[] fractions;

  /** A limit, and its places that are rows already. */
  private record Bound(DailyLimit daily, BitSet inProgramme) {}

  /**
   * @param decisions with no spare hours and no standby controls
   */
  ScheduleSolver(ResponseTable table, Decisions decisions, List<DailyLimit> limits) {
    this.table = table;
    this.decisions = decisions;
    List<Bound> bounds = limits.stream().map(daily -> new Bound(daily, new BitSet())).toList();
    LinearProgramme programme =
        new LinearProgramme(
            IntStream.range(0, decisions.count()).mapToDouble(decisions::worth).toArray());
    List<Constraint> rows = List.of();
    do {
      fractions = programme.solveWith(rows);
      rows = bounds.stream().flatMap(bound -> newRows(bound).stream()).toList();
    } while (!rows.isEmpty());
  }

  WorkSchedule schedule() {
    return decisions.work.schedule(
        slot ->
            Optional.of(
                    new WorkSchedule.Hour(
                        decisions.indexOf(slot) < 0 ? 1 : fraction(slot), List.of()))
                .filter(any -> decisions.work.planned(slot) > 0));
  }

  /** The share that is kept of a slot's work, and 0 for one that is not the plan's to change. */
  private double fraction(Slot slot) {
    return decisions.indexOf(slot) < 0 ? 0 : fractions[decisions.indexOf(slot)];
  }

  private List<Constraint> newRows(Bound bound) {
    DailyLimit daily = bound.daily();
    double[] loads = table.sums(daily.day, daily.pollutant, this::fraction);
    List<Integer> over =
        IntStream.range(0, loads.length)
            .filter(
                place ->
                    table.judge.isJudged(place)
                        && !bound.inProgramme().get(place)
                        && !daily.isLostToBackground(place)
                        && daily.exceeds(daily.unplanned, place)
                        && daily.scale * loads[place] > room(daily, place))
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    place -> room(daily, place) - daily.scale * loads[place]))
            .limit(ROWS_A_ROUND)
            .toList();
    over.forEach(bound.inProgramme()::set);
    return over.stream().map(place -> row(daily, place)).toList();
  }

  /**
   * Work is cut to the limit as written. The verdict's rounding is used only where what cannot be
   * stopped is already past that.
   */
  private static double room(DailyLimit daily, int place) {
    double underLimit =
        daily.left(place, daily.unavoidable[place], daily.limit.daily().orElseThrow());
    if (underLimit >= 0) {
      return underLimit;
    }
    return daily.isLost(place)
        ? ALLOWANCE
        : min(ALLOWANCE, daily.left(place, daily.unavoidable[place], daily.limit.exceededFrom()));
  }

  private Constraint row(DailyLimit daily, int place) {
    List<Map.Entry<Slot, double[][]>> parts =
        daily.day.sums().entrySet().stream()
            .filter(
                part ->
                    decisions.indexOf(part.getKey()) >= 0
                        && part.getValue()[daily.pollutant][place] > 0)
            .sorted(Comparator.comparingInt(part -> decisions.indexOf(part.getKey())))
            .toList();
    return new Constraint(
        parts.stream().mapToInt(part -> decisions.indexOf(part.getKey())).toArray(),
        parts.stream()
            .mapToDouble(part -> daily.scale * part.getValue()[daily.pollutant][place])
            .toArray(),
        room(daily, place));
  }
}

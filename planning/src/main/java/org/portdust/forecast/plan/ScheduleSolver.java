package org.portdust.forecast.plan;

import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.limits.Reading;

/**
 * Finds the best fraction of each source's work in each hour, by constraint generation: only the
 * places, days and pollutants that are over their limit become rows of the programme, a few at a
 * time.
 */
final class ScheduleSolver {
  /** The share of a limit that a plan leaves unused, so that rounding cannot pass it. */
  private static final double MARGIN = 1e-6;

  /**
   * Where a limit is passed whatever is stopped, work may still add this share of the limit. With
   * none, a crane would stand for the faintest trace.
   */
  static final double ALLOWANCE = 0.005;

  private static final int ROWS_A_ROUND = 8;

  /** A limit that is passed comes before any nuisance level, however far that is passed. */
  private static final Comparator<Reading> FURTHEST_OVER_FIRST =
      Comparator.<Reading, Boolean>comparing(Reading::isAboveLimit)
          .thenComparing(reading -> reading.isAboveLimit() && !reading.limit().isNuisanceLevel())
          .thenComparingDouble(Reading::shareOfLimit)
          .reversed();

  /** One pollutant on one day, at every place. */
  private final class DailyLimit {
    final ResponseTable.DayResponses day;
    final int pollutant;
    final Limit limit;
    final double exceededFrom;
    final double[] unavoidable;
    final double[] unplanned;
    final double[] backgrounds;

    /** The share of the limit that a unit of the sums takes up. */
    final double scale;

    final BitSet inProgramme = new BitSet();

    DailyLimit(ResponseTable.DayResponses day, int pollutant) {
      this.day = day;
      this.pollutant = pollutant;
      this.limit = table.judge.limits().get(pollutant);
      this.exceededFrom = limit.exceededFrom();
      this.unavoidable = table.sums(day, pollutant, slot -> variables.containsKey(slot) ? 0 : 1);
      this.unplanned = table.sums(day, pollutant, slot -> 1);
      this.scale = table.judge.value(1, pollutant, day.coveredS()) / limit.daily().orElseThrow();
      this.backgrounds = table.judge.backgrounds(unplanned, day.date(), pollutant, day.coveredS());
    }

    /** The share of the limit that a sum, with a place's background, leaves under some total. */
    private double left(int place, double sum, double total) {
      return (total - backgrounds[place]) / limit.daily().orElseThrow() - MARGIN - scale * sum;
    }

    private boolean exceeds(double[] sums, int place) {
      return left(place, sums[place], exceededFrom) < 0;
    }

    boolean isLost(int place) {
      return exceeds(unavoidable, place) && table.judge.isJudged(place);
    }

    /**
     * Work is cut to the limit as written. The verdict's rounding is used only where what cannot be
     * stopped is already past that.
     */
    double room(int place) {
      double underLimit = left(place, unavoidable[place], limit.daily().orElseThrow());
      if (underLimit >= 0) {
        return underLimit;
      }
      return isLost(place)
          ? ALLOWANCE
          : min(ALLOWANCE, left(place, unavoidable[place], exceededFrom));
    }

    List<Constraint> newRows() {
      double[] loads =
          table.sums(day, pollutant, slot -> variables.containsKey(slot) ? fraction(slot) : 0);
      List<Integer> over =
          IntStream.range(0, loads.length)
              .filter(
                  place ->
                      table.judge.isJudged(place)
                          && !inProgramme.get(place)
                          && exceeds(unplanned, place)
                          && scale * loads[place] > room(place))
              .boxed()
              .sorted(Comparator.comparingDouble(place -> room(place) - scale * loads[place]))
              .limit(ROWS_A_ROUND)
              .toList();
      over.forEach(inProgramme::set);
      return over.stream().map(this::row).toList();
    }

    private Constraint row(int place) {
      List<Map.Entry<Slot, double[][]>> parts =
          day.sums().entrySet().stream()
              .filter(
                  part ->
                      variables.containsKey(part.getKey()) && part.getValue()[pollutant][place] > 0)
              .sorted(Comparator.comparing(part -> requireNonNull(variables.get(part.getKey()))))
              .toList();
      return new Constraint(
          parts.stream().mapToInt(part -> requireNonNull(variables.get(part.getKey()))).toArray(),
          parts.stream().mapToDouble(part -> scale * part.getValue()[pollutant][place]).toArray(),
          room(place));
    }
  }

  private final ResponseTable table;
  private final Map<Slot, Integer> variables = new HashMap<>();
  private final List<DailyLimit> bounds = new ArrayList<>();
  private double[] fractions;

  ScheduleSolver(ResponseTable table, ObjectiveWeights weights) {
    this.table = table;
    List<Map.Entry<Slot, Double>> movable =
        table.plannedHours.entrySet().stream()
            .filter(slot -> weights.isMovable(slot.getKey().source()))
            .filter(slot -> !table.isBeforeStart(slot.getKey()))
            .toList();
    movable.forEach(slot -> variables.put(slot.getKey(), variables.size()));
    double[] objective =
        movable.stream()
            .mapToDouble(slot -> slot.getValue() * weights.ofHour(slot.getKey().source()))
            .toArray();

    for (ResponseTable.DayResponses day : table.days) {
      IntStream.range(0, table.judge.limits().size())
          .filter(p -> table.judge.limits().get(p).daily().isPresent())
          .forEach(p -> bounds.add(new DailyLimit(day, p)));
    }
    LinearProgramme programme = new LinearProgramme(objective);
    List<Constraint> rows = List.of();
    do {
      fractions = programme.solveWith(rows);
      rows = bounds.stream().flatMap(bound -> bound.newRows().stream()).toList();
    } while (!rows.isEmpty());
  }

  /** The share of a slot's planned work that is kept. */
  double fraction(Slot slot) {
    Integer variable = variables.get(slot);
    return variable == null ? 1 : fractions[variable];
  }

  /** The limits that are passed even with all the work stopped that can be, the worst first. */
  List<UnavoidableExceedance> breaches(int sources) {
    List<UnavoidableExceedance> breaches = new ArrayList<>();
    for (DailyLimit bound : bounds) {
      for (int place :
          table.judge.reportedPlaces(bound.unavoidable).filter(bound::isLost).toArray()) {
        double[] bySource = new double[sources];
        bound
            .day
            .sums()
            .forEach(
                (slot, sums) ->
                    bySource[slot.source()] += bound.scale * sums[bound.pollutant][place]);
        Reading reading =
            table.judge.reading(
                bound.day.date(),
                bound.day.coveredS(),
                bound.pollutant,
                place,
                bound.unavoidable[place]);
        breaches.add(new UnavoidableExceedance(reading, Arrays.stream(bySource).boxed().toList()));
      }
    }
    breaches.sort(Comparator.comparing(UnavoidableExceedance::reading, FURTHEST_OVER_FIRST));
    return breaches;
  }

  /** The reading that is furthest over its limit, or nearest to it, when no work is stopped. */
  Reading worstUnplanned() {
    return bounds.stream()
        .map(
            bound -> {
              double[] sums = bound.unplanned;
              int place =
                  table.judge.worstPlace(
                      sums, bound.day.date(), bound.pollutant, bound.day.coveredS());
              return table.judge.reading(
                  bound.day.date(), bound.day.coveredS(), bound.pollutant, place, sums[place]);
            })
        .min(FURTHEST_OVER_FIRST)
        .orElseThrow();
  }
}

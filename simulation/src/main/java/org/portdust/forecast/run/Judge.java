package org.portdust.forecast.run;

import static java.lang.Math.max;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.time.Interval;
import org.portdust.forecast.limits.Blame;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.scenario.JudgedCells;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.portpuff.Trace;

/**
 * The one judge: it turns a day's sums into {@link Reading}s, for forecasts, ensembles, comparisons
 * and plans. The places judged are the receptors or, with none, the {@link JudgedCells}. Sums are
 * indexed by the scenario's pollutants and by place. They are doses in µg s/m³, or deposits in
 * mg/m² where the limit is on the deposit.
 */
public final class Judge {
  private final Scenario scenario;
  private final List<Limit> limits;
  private final int[] inSeries;
  private final BitSet judgedCells;

  /** A judge for sums made from emissions that list some pollutants. */
  public Judge(Scenario scenario, List<Pollutant> emitted) {
    this.scenario = scenario;
    this.limits = scenario.pollutants().stream().map(scenario.limits()::of).toList();
    this.inSeries = scenario.pollutants().stream().mapToInt(emitted::indexOf).toArray();
    this.judgedCells = judgesCells() ? JudgedCells.of(scenario) : new BitSet();
  }

  /** If so, traces must be mapped. */
  public boolean judgesCells() {
    return scenario.receptors().isEmpty();
  }

  public int places() {
    return judgesCells() ? scenario.grid().cells() : scenario.receptors().size();
  }

  public boolean isJudged(int place) {
    return !judgesCells() || judgedCells.get(place);
  }

  public List<Limit> limits() {
    return limits;
  }

  public double[][] emptySums() {
    return new double[limits.size()][places()];
  }

  /** Adds a multiple of a release's trace to some sums. */
  public void add(Trace trace, double times, double[][] sums) {
    for (int p = 0; p < sums.length && times != 0; p++) {
      boolean onDeposit = limits.get(p).isOnDeposit();
      if (!judgesCells()) {
        for (int r = 0; r < sums[p].length; r++) {
          sums[p][r] +=
              times * (onDeposit ? trace.depositMgM2(r, inSeries[p]) : trace.dose(r, inSeries[p]));
        }
      } else if (onDeposit) {
        trace.addDepositTo(sums[p], inSeries[p], times);
      } else {
        trace.addDoseTo(sums[p], inSeries[p], times);
      }
    }
  }

  /** The mean concentration or the deposit that a sum comes to; NaN on a day with no weather. */
  public double value(double sum, int pollutant, long coveredS) {
    if (coveredS == 0) {
      return Double.NaN;
    }
    return limits.get(pollutant).isOnDeposit() ? sum : sum / (double) coveredS;
  }

  /** The places that get a reading: every receptor, or the one worst cell. */
  public IntStream reportedPlaces(double[] sums) {
    return judgesCells() ? IntStream.of(worstPlace(sums)) : IntStream.range(0, places());
  }

  /** Of places that differ only by rounding, as on either side of a plume, the first is taken. */
  public int worstPlace(double[] sums) {
    int worst = judgesCells() ? judgedCells.nextSetBit(0) : 0;
    for (int place = worst; place < sums.length; place++) {
      worst = (float) sums[place] > (float) sums[worst] && isJudged(place) ? place : worst;
    }
    return worst;
  }

  /** Likewise, with each receptor's own background on a day that has weather. */
  public int worstPlace(double[] sums, LocalDate date, int pollutant, long coveredS) {
    if (judgesCells()) {
      return worstPlace(sums);
    }
    double[] backgrounds = backgrounds(sums, date, pollutant, coveredS);
    double least = Arrays.stream(backgrounds).min().orElseThrow();
    double[] totals = new double[sums.length];
    Arrays.setAll(
        totals, place -> value(sums[place], pollutant, coveredS) + (backgrounds[place] - least));
    return worstPlace(totals);
  }

  /** Each place's background on a day that has weather, beside the port's sums. */
  public double[] backgrounds(double[] sums, LocalDate date, int pollutant, long coveredS) {
    double[] backgrounds = new double[sums.length];
    if (judgesCells()) {
      Arrays.fill(backgrounds, limitAt(date, pollutant, 0, 0).background());
    } else {
      Arrays.setAll(
          backgrounds,
          place ->
              limitAt(date, pollutant, place, value(sums[place], pollutant, coveredS))
                  .background());
    }
    return backgrounds;
  }

  /** A day's reading, which names no source and no hour. */
  public Reading reading(LocalDate date, long coveredS, int pollutant, int place, double sum) {
    return reading(date, coveredS, pollutant, place, sum, List.of(), OptionalLong.empty());
  }

  Reading reading(
      LocalDate date,
      long coveredS,
      int pollutant,
      int place,
      double sum,
      List<Blame> blame,
      OptionalLong peakS) {
    Limit limit =
        limitAt(date, pollutant, place, coveredS == 0 ? 0 : value(sum, pollutant, coveredS));
    // The port cannot have given more than a monitor has read.
    double overstated = max(0, -limit.background());
    return new Reading(
        date,
        idOf(place),
        judgesCells()
            ? scenario.grid().centreOf(place)
            : scenario.receptors().get(place).position(),
        overstated > 0
            ? new Limit(limit.pollutant(), limit.daily(), limit.daysAllowed(), limit.annual(), 0)
            : limit,
        overstated > 0
            ? max(0, value(sum, pollutant, coveredS) - overstated)
            : value(sum, pollutant, coveredS),
        (double) coveredS / (double) Interval.day(date, scenario.zone()).seconds(),
        blame,
        peakS);
  }

  /** The limit with the background of one day and place, where the port gives so much. */
  private Limit limitAt(LocalDate date, int pollutant, int place, double port) {
    return scenario.limits().at(date, limits.get(pollutant).pollutant(), idOf(place), port);
  }

  private String idOf(int place) {
    return judgesCells() ? Reading.WORST_CELL : scenario.receptors().get(place).id();
  }
}

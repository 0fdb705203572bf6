package org.portdust.forecast.report;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.portdust.forecast.limits.Day;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.limits.LongTerm;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.Status;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.run.Outcome;
import org.portdust.forecast.scenario.Scenario;

/**
 * All that the templates read.
 *
 * @param receptors those that are charted
 * @param passage the film of a microscale run
 * @param data the JSON for the map and the charts
 */
public record Page(
    Scenario scenario,
    Outcome outcome,
    Wording words,
    List<ReceptorView> receptors,
    WindRose rose,
    Inset inset,
    Optional<Passage> passage,
    String data) {
  private static final int MOST_SOURCES_LISTED = 60;
  private static final int MOST_EXCEEDANCES_TOLD = 3;

  public Verdict verdict() {
    return outcome.verdict();
  }

  public Lights lights() {
    return new Lights(verdict(), scenario.limits());
  }

  /** A receptor's worst reading, by its light. */
  public Reading worst(ReceptorView view) {
    return view.days().stream().flatMap(List::stream).min(lights().worstFirst()).orElseThrow();
  }

  public List<Limit> limits() {
    return scenario.pollutants().stream().map(scenario.limits()::of).toList();
  }

  /** What a day's card tells: the worst reading of each pollutant. */
  public List<Reading> worstOfEach(Day day) {
    return scenario.pollutants().stream()
        .map(
            pollutant ->
                day.readings().stream()
                    .filter(reading -> reading.pollutant() == pollutant)
                    .min(lights().worstFirst())
                    .orElseThrow())
        .toList();
  }

  /** The other receptors that pass the same limit on a reading's day. */
  public List<String> alsoExceeded(Day day, Reading worst) {
    return day.readings().stream()
        .filter(reading -> reading.pollutant() == worst.pollutant())
        .filter(reading -> lights().status(reading) == Status.EXCEEDED && !reading.equals(worst))
        .map(Reading::receptor)
        .toList();
  }

  /** The days that get a card: all of a short run, the worst few of a long one. */
  public List<Day> daysTold() {
    List<Day> days = verdict().days();
    return verdict().isLong()
        ? days.stream()
            .sorted(Comparator.comparing(lights()::worst, lights().worstFirst()))
            .limit(MOST_EXCEEDANCES_TOLD)
            .toList()
        : days;
  }

  /** The long-term figures of one pollutant at the charted receptors. */
  public List<LongTerm> longTerm(int pollutant) {
    return receptors.stream().map(view -> LongTerm.of(view.days().get(pollutant))).toList();
  }

  /** The months with a figure, which leaves out one that the run only touches. */
  public List<YearMonth> months(List<LongTerm> rows) {
    return rows.stream()
        .flatMap(row -> row.monthly().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Positions in the scenario's list of sources, the largest emitter first. */
  public List<Integer> sourcesByEmission() {
    List<Double> emittedKg = outcome.totals().get(0).emittedKg();
    return IntStream.range(0, emittedKg.size())
        .boxed()
        .sorted(Comparator.<Integer, Double>comparing(emittedKg::get).reversed())
        .limit(MOST_SOURCES_LISTED)
        .toList();
  }

  public String styles() {
    return Assets.styles(Assets.LEAFLET + ".css", Assets.UPLOT + ".min.css");
  }

  public String scripts() {
    return Assets.data("data", data)
        + Assets.inlined("script", Assets.LEAFLET + ".js")
        + (passage.isPresent() ? "" : Assets.inlined("script", Assets.UPLOT + ".iife.min.js"))
        + ReportScript.in(words.language());
  }
}

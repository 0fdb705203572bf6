package org.portdust.forecast.report;

import static java.lang.Math.ceil;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.geo.Point;
import org.portdust.core.text.Language;
import org.portdust.core.time.Times;
import org.portdust.emiport.activity.Footprint;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.limits.Day;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.run.Observer;
import org.portdust.forecast.run.Outcome;
import org.portdust.forecast.run.Totals;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.meteo.MeanWind;
import org.portdust.meteo.Wind;
import org.portdust.meteo.WindField;

/**
 * Gathers what the report shows as a run goes, within a size that does not grow with the period,
 * and then writes it.
 */
public final class Report implements Observer {
  private static final int MAP_BUDGET_BYTES = 4_800_000;

  final Scenario scenario;
  final List<MapFrames> maps = new ArrayList<>();
  private final WindRose rose = new WindRose();
  final List<Long> hourStarts = new ArrayList<>();
  final List<Wind> hourWinds = new ArrayList<>();
  final List<Wind> dayWinds = new ArrayList<>();

  /**
   * By hour, pollutant and receptor: the concentration, or the deposit in the hour. Empty in a long
   * run.
   */
  final List<float[][]> hourValues = new ArrayList<>();

  private final Optional<Passage> passage;
  private final boolean keepsHours;
  final boolean isMapped;
  private final Point windPlace;
  private final MeanWind hourWind = new MeanWind();
  private final MeanWind dayWind = new MeanWind();

  /**
   * What the outermost template reads.
   *
   * @param isMapped whether the run gathered maps, which it may although it writes no fields
   */
  public record Whole(Page page, boolean isMapped) {}

  public Report(Scenario scenario) {
    this(scenario, scenario.hasFields());
  }

  Report(Scenario scenario, boolean isMapped) {
    this.scenario = scenario;
    this.isMapped = isMapped;
    this.keepsHours = !Verdict.isLong(scenario.period().dates(scenario.zone()).size());
    this.windPlace = new Footprint(scenario.sources().get(0).geometry()).centre();
    this.passage =
        isMapped && Passage.suits(scenario)
            ? Optional.of(
                new Passage(scenario, windPlace, MAP_BUDGET_BYTES / scenario.pollutants().size()))
            : Optional.empty();
    int hours = keepsHours ? (int) ceil(scenario.period().hours()) : 0;
    for (Pollutant pollutant : scenario.pollutants()) {
      maps.add(
          new MapFrames(
              scenario.grid(),
              scenario.limits().of(pollutant),
              hours,
              MAP_BUDGET_BYTES / scenario.pollutants().size()));
    }
  }

  @Override
  public boolean readsFields() {
    return isMapped;
  }

  @Override
  public void interval(Totals totals) {
    passage.ifPresent(film -> film.interval(totals));
  }

  @Override
  public void fields(Totals totals) {
    passage.ifPresent(film -> film.fields(totals));
  }

  @Override
  public void hour(Totals totals, List<WindField> weather) {
    for (WindField record : weather) {
      Wind wind = record.airAt(windPlace).wind();
      double seconds = (double) record.interval().overlapS(totals.interval());
      rose.add(wind, seconds);
      hourWind.add(wind, seconds);
      dayWind.add(wind, seconds);
    }
    if (!keepsHours) {
      return;
    }
    float[][] values = new float[maps.size()][scenario.receptors().size()];
    for (int p = 0; p < maps.size(); p++) {
      if (isMapped) {
        maps.get(p)
            .addHour(
                totals, p, limitOn(Times.date(totals.interval().startS(), scenario.zone()), p));
      }
      for (int r = 0; r < values[p].length; r++) {
        values[p][r] = (float) totals.judged(r, p, maps.get(p).limit);
      }
    }
    hourStarts.add(totals.interval().startS());
    hourWinds.add(hourWind.take());
    hourValues.add(values);
  }

  @Override
  public void day(Totals totals, Day day, List<Contribution> contributions) {
    for (int p = 0; p < maps.size() && isMapped; p++) {
      maps.get(p).addDay(dayWinds.size(), totals, p, limitOn(day.date(), p));
    }
    dayWinds.add(dayWind.take());
  }

  private Limit limitOn(LocalDate date, int pollutant) {
    return scenario.limits().on(date, scenario.pollutants().get(pollutant));
  }

  public void write(Outcome outcome, Language language, Inset inset, ResultFolder results)
      throws IOException {
    Wording words = new Wording(language, scenario.zone());
    List<ReceptorView> charted =
        ReceptorView.worstOf(outcome.verdict(), scenario.pollutants().size());
    Page page =
        new Page(
            scenario,
            outcome,
            words,
            charted,
            rose,
            inset,
            passage,
            new MapAndChartJson(this, outcome.verdict(), words, charted, passage).asText());
    Assets.writeReport("report.jte", new Whole(page, isMapped), results);
  }
}

package org.portdust.forecast.ensemble;

import static java.lang.Math.max;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.forecast.export.CsvFile;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.learning.Learning;
import org.portdust.forecast.limits.Day;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.report.Assets;
import org.portdust.forecast.report.ForecastWriter;
import org.portdust.forecast.report.Inset;
import org.portdust.forecast.report.ReceptorView;
import org.portdust.forecast.report.Wording;
import org.portdust.forecast.run.Simulation;
import org.portdust.forecast.scenario.Scenario;

/**
 * A forecast with its odds.
 *
 * @param verdict of the run with no errors
 * @param odds for each day, in the order of its readings
 */
public record Ensemble(Verdict verdict, int members, int pollutants, List<List<Odds>> odds) {
  private static final Range MEMBERS = new Range(2, 1000);
  private static final long MOST_VALUES = 50_000_000;

  /**
   * What the ensemble's part of a report reads.
   *
   * @param bands the JSON of the charts' bands
   */
  public record Part(
      Scenario scenario,
      Ensemble ensemble,
      Wording words,
      List<ReceptorView> receptors,
      String bands) {}

  /**
   * Writes every result of a forecast, and the odds from so many members.
   *
   * @param progress is told the share done
   */
  public static Ensemble run(
      Scenario scenario,
      int members,
      Path folder,
      Language language,
      int threads,
      DoubleConsumer progress)
      throws IOException {
    requireSize(scenario, members);
    return Learning.before(
        scenario,
        threads,
        progress,
        (learned, done) -> writeAll(learned, members, folder, language, threads, done));
  }

  private static Ensemble writeAll(
      Scenario scenario,
      int members,
      Path folder,
      Language language,
      int threads,
      DoubleConsumer progress)
      throws IOException {
    try (ResultFolder results = new ResultFolder(folder, ForecastWriter.COMMAND)) {
      ForecastWriter forecast =
          new ForecastWriter(
              scenario, results, threads, done -> progress.accept(done / (members + 1)));
      Verdict verdict = forecast.verdict();
      List<List<Odds>> odds = new ArrayList<>();
      for (Day day : verdict.days()) {
        odds.add(day.readings().stream().map(reading -> new Odds(reading, members)).toList());
      }
      Ensemble ensemble = new Ensemble(verdict, members, scenario.pollutants().size(), odds);
      Bands bands = new Bands(scenario, verdict, members);
      Members possible = new Members(scenario);
      for (int member = 0; member < members; member++) {
        int before = member + 1;
        Members.Draw draw = possible.draws(member, 1).get(0);
        Scenario drawn = scenario.under(possible.weather(member));
        EmissionSeries exact = drawn.emissions().get();
        try (EmissionSeries series =
            draw.rateFactors().isEmpty() ? exact : new ScaledEmissions(exact, draw.rateFactors())) {
          ensemble.add(
              new Simulation(drawn, series, List.of(bands.observer()))
                  .judge(threads, done -> progress.accept((before + done) / (members + 1))),
              draw,
              forecast.lights());
        }
      }
      possible.described().forEach(scenario.findings()::assume);

      scenario.findings().assume(Message.of("ensemble.uncalibrated"));
      ensemble.write(results);
      Wording words = new Wording(language, scenario.zone());
      String json = bands.asJson(ensemble, words.t("ensemble.band"));
      Part part = new Part(scenario, ensemble, words, bands.charted(), json);
      forecast.finish(language, new Inset("", Assets.html("ensemble/odds.jte", part)));
      return ensemble;
    }
  }

  /**
   * The odds of one pollutant at one receptor, day by day. Both are counted as the scenario lists
   * them.
   */
  public List<Odds> days(int receptor, int pollutant) {
    return odds.stream().map(day -> day.get(receptor * pollutants + pollutant)).toList();
  }

  /**
   * A few lines for a terminal: the likeliest exceedance of each day, or of a long run, and after
   * it any chance of a nuisance.
   */
  public List<Message> lines() {
    List<List<Odds>> groups =
        verdict.isLong() ? List.of(odds.stream().flatMap(List::stream).toList()) : odds;
    Comparator<Odds> likeliestFirst =
        Comparator.comparingDouble(Odds::chance)
            .reversed()
            .thenComparing(Odds::reading, Reading.WORST_FIRST);
    List<Message> lines = new ArrayList<>();
    for (List<Odds> group : groups) {
      List<Odds> known = group.stream().filter(one -> !Double.isNaN(one.chance())).toList();
      Optional<Odds> ofLimit =
          known.stream().filter(one -> !one.isOfNuisance()).min(likeliestFirst);
      ofLimit.map(Odds::line).ifPresent(lines::add);
      known.stream()
          .filter(one -> one.isOfNuisance() && (one.isAWorry() || ofLimit.isEmpty()))
          .min(likeliestFirst)
          .map(Odds::line)
          .ifPresent(lines::add);
    }
    lines.add(Message.of("ensemble.uncalibrated"));
    return lines;
  }

  private static void requireSize(Scenario scenario, int members) {
    Location flag = new Location("--ensemble", 0);
    if (!MEMBERS.contains(members)) {
      throw new InputException(flag, MEMBERS.refusal("N", String.valueOf(members)));
    }
    long readings =
        (long) scenario.period().dates(scenario.zone()).size()
            * max(1, scenario.receptors().size())
            * scenario.pollutants().size();
    if (readings * members > MOST_VALUES) {
      throw new InputException(flag, Message.of("ensemble.too-large"));
    }
  }

  private void add(Verdict ofMember, Members.Draw draw, Lights lights) {
    for (int day = 0; day < odds.size(); day++) {
      for (int i = 0; i < odds.get(day).size(); i++) {
        Odds one = odds.get(day).get(i);
        Reading drawn = ofMember.days().get(day).readings().get(i);
        lights
            .forecast(one.reading())
            .ifPresentOrElse(learned -> one.add(drawn, learned, draw), () -> one.add(drawn));
      }
    }
  }

  private void write(ResultFolder folder) throws IOException {
    try (CsvFile csv =
        new CsvFile(
            folder,
            "ensemble.csv",
            "date,receptor,pollutant,exceedance_probability,total_p10,total_p50,total_p90,unit,limit,complete")) {
      for (Odds one : odds.stream().flatMap(List::stream).toList()) {
        Reading reading = one.reading();
        csv.values(
            reading.date(),
            reading.receptor(),
            reading.pollutant().id(),
            one.chance(),
            one.totals().low(),
            one.totals().median(),
            one.totals().high(),
            reading.limit().unit(),
            reading.limit().daily().orElse(Double.NaN),
            reading.isComplete());
      }
    }
  }
}

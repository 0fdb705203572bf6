package org.portdust.forecast.evaluation;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.forecast.export.CsvFile;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.limits.StatedBackground;
import org.portdust.forecast.observed.Observations;
import org.portdust.forecast.observed.PairPlots;
import org.portdust.forecast.observed.PairsCsv;
import org.portdust.forecast.readings.SampleSeries;
import org.portdust.forecast.report.Assets;
import org.portdust.forecast.report.Wording;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.portpuff.inverse.Agreement;
import org.portdust.portpuff.inverse.Pair;
import org.portdust.portpuff.inverse.Prediction;

/**
 * A scenario's values beside its monitors' readings, and their scores.
 *
 * @param thresholdUgM3 the level that single readings are held to, in place of the daily limit on
 *     daily means
 */
public record Evaluation(
    Scenario scenario,
    Observations observations,
    List<Pair> pairs,
    OptionalDouble thresholdUgM3,
    Wording words) {
  /**
   * The scores of one monitor or, with an empty id, of all.
   *
   * @param alarms absent where there is no level, or no day with enough readings
   */
  public record Scorecard(String receptor, Agreement agreement, Optional<Alarms> alarms) {}

  /**
   * Runs a scenario at its monitors, into a folder. The results appear whole or not at all.
   *
   * @param progress is told the share done
   */
  public static Evaluation run(
      Scenario scenario,
      Observations read,
      OptionalDouble thresholdUgM3,
      Path folder,
      Language language,
      int threads,
      DoubleConsumer progress)
      throws IOException {
    try (ResultFolder results = new ResultFolder(folder, "evaluate");
        EmissionSeries series = scenario.emissions().get()) {
      Pollutant pollutant = read.pollutant();
      Observations observations =
          new Observations(pollutant, Observations.select(read.monitors(), scenario, false));

      Prediction model =
          new Prediction(
              scenario.grid(),
              scenario.dispersion(),
              scenario.weather(),
              scenario.covered(),
              threads);
      ToDoubleFunction<Interval> background = background(scenario, read);
      List<Pair> pairs =
          model.at(observations.monitors(), series, pollutant, 0, progress).stream()
              .map(pair -> over(pair, background.applyAsDouble(pair.interval())))
              .toList();
      series.review(scenario.findings());

      Evaluation evaluation =
          new Evaluation(
              scenario, observations, pairs, thresholdUgM3, new Wording(language, scenario.zone()));
      PairsCsv.write(observations.monitors(), pairs, scenario.zone(), results);
      evaluation.writeScores(results);
      Assets.writeReport("research/evaluate.jte", evaluation, results);
      results.commit(scenario.findings().files());
      return evaluation;
    }
  }

  /**
   * The mean of the background stations where they have a reading, and else what the scenario
   * states.
   */
  private static ToDoubleFunction<Interval> background(Scenario scenario, Observations read) {
    List<SampleSeries> stations =
        Observations.select(read.monitors(), scenario, true).stream()
            .map(station -> SampleSeries.of(station.samples()))
            .toList();
    double usual = scenario.limits().of(read.pollutant()).background();
    Optional<StatedBackground> stated = scenario.limits().stated(read.pollutant());
    scenario
        .findings()
        .assume(
            stated.isEmpty() && stations.isEmpty()
                ? Message.of("evaluate.background", usual)
                : Message.of(
                    stations.isEmpty()
                        ? "evaluate.background-changes"
                        : "evaluate.background-stations"));
    return interval ->
        stations.stream()
            .mapToDouble(station -> station.mean(interval, 0.5))
            .filter(Double::isFinite)
            .average()
            .orElseGet(
                () -> stated.map(changing -> changing.during(interval).ugM3()).orElse(usual));
  }

  private static Pair over(Pair pair, double backgroundUgM3) {
    return new Pair(
        pair.monitor(),
        pair.interval(),
        pair.observedUgM3(),
        pair.modelledUgM3() + backgroundUgM3,
        backgroundUgM3);
  }

  /** The errors of the readings of one receptor or, with an empty id, of all. */
  public ErrorSizes errors(String receptor) {
    return ErrorSizes.of(pairsOf(receptor), observations.monitors());
  }

  /** Likewise, of their daily means. */
  private ErrorSizes dailyErrors(String receptor) {
    return ErrorSizes.of(Alarms.days(pairsOf(receptor), scenario.zone()), observations.monitors());
  }

  private List<Pair> pairsOf(String receptor) {
    return pairs.stream()
        .filter(
            pair ->
                receptor.isEmpty()
                    || observations.monitors().get(pair.monitor()).receptor().id().equals(receptor))
        .toList();
  }

  private Message toldErrors() {
    ErrorSizes all = errors("");
    ErrorSizes daily = dailyErrors("");
    Message ofReadings =
        Message.of(
            "evaluate.rmse",
            words.number(all.model()),
            words.number(all.persistence()),
            words.number(all.constant()));
    return Double.isNaN(daily.model())
        ? ofReadings
        : Message.of(
            "evaluate.rmse-daily",
            ofReadings,
            words.number(daily.model()),
            words.number(daily.persistence()),
            words.number(daily.constant()));
  }

  /** Those of all the monitors together, and then of each. */
  public List<Scorecard> scores() {
    Map<Integer, List<Pair>> byMonitor =
        pairs.stream()
            .collect(Collectors.groupingBy(Pair::monitor, TreeMap::new, Collectors.toList()));
    List<Scorecard> scores = new ArrayList<>(List.of(scores("", pairs)));
    byMonitor.forEach(
        (monitor, own) ->
            scores.add(scores(observations.monitors().get(monitor).receptor().id(), own)));
    return scores;
  }

  public List<Message> lines() {
    Scorecard all = scores("", pairs);
    Agreement a = all.agreement();
    return List.of(
        Message.of(
            "evaluate.means",
            a.count(),
            observations.monitors().size(),
            words.number(a.meanObserved()),
            words.number(a.meanModelled())),
        Message.of(
            "evaluate.scores",
            words.number(a.fac2()),
            words.number(a.fb()),
            words.number(a.nmse()),
            words.number(a.mg()),
            words.number(a.vg()),
            words.number(a.r())),
        all.alarms().map(this::told).orElseGet(() -> Message.of("evaluate.no-alarms")),
        toldErrors());
  }

  private Message told(Alarms found) {
    String key = thresholdUgM3.isPresent() ? "evaluate.alarms-readings" : "evaluate.alarms-days";
    double level = level().orElseThrow();
    return Message.of(key, level, found.count(), found.hits(), found.misses(), found.falseAlarms());
  }

  public PairPlots plots() {
    return new PairPlots(observations.monitors(), pairs, words.t("evaluate.modelled"), words);
  }

  private OptionalDouble level() {
    return thresholdUgM3.isPresent()
        ? thresholdUgM3
        : scenario.limits().of(observations.pollutant()).daily();
  }

  private boolean isAboveLevel(double ugM3) {
    return thresholdUgM3.isPresent()
        ? ugM3 > thresholdUgM3.getAsDouble()
        : scenario.limits().of(observations.pollutant()).isExceededBy(ugM3);
  }

  private Scorecard scores(String receptor, List<Pair> some) {
    List<Pair> judged = thresholdUgM3.isPresent() ? some : Alarms.days(some, scenario.zone());
    return new Scorecard(
        receptor,
        Agreement.of(some),
        level().isEmpty() || judged.isEmpty()
            ? Optional.empty()
            : Optional.of(Alarms.of(judged, this::isAboveLevel)));
  }

  private void writeScores(ResultFolder folder) throws IOException {
    try (CsvFile csv =
        new CsvFile(
            folder,
            "scores.csv",
            "receptor,pairs,observed_ug_m3,modelled_ug_m3,fac2,fb,nmse,mg,vg,r,positive_pairs,hits,misses,false_alarms,correct_negatives,rmse,persistence_rmse,constant_rmse,daily_rmse,daily_persistence_rmse,daily_constant_rmse")) {
      for (Scorecard row : scores()) {
        Agreement a = row.agreement();
        ErrorSizes errors = errors(row.receptor());
        ErrorSizes daily = dailyErrors(row.receptor());
        csv.values(
            row.receptor(),
            a.count(),
            a.meanObserved(),
            a.meanModelled(),
            a.fac2(),
            a.fb(),
            a.nmse(),
            a.mg(),
            a.vg(),
            a.r(),
            a.positive(),
            count(row, Alarms::hits),
            count(row, Alarms::misses),
            count(row, Alarms::falseAlarms),
            count(row, Alarms::quiet),
            errors.model(),
            errors.persistence(),
            errors.constant(),
            daily.model(),
            daily.persistence(),
            daily.constant());
      }
    }
  }

  private static double count(Scorecard row, ToDoubleFunction<Alarms> count) {
    return row.alarms().map(count::applyAsDouble).orElse(Double.NaN);
  }
}

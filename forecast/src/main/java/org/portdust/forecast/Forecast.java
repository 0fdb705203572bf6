package org.portdust.forecast;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.input.InputException;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.emiport.puff.PuffFile;
import org.portdust.forecast.export.Exports;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.export.Summary;
import org.portdust.forecast.learning.Learning;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.report.Assets;
import org.portdust.forecast.report.ForecastWriter;
import org.portdust.forecast.report.Inset;
import org.portdust.forecast.run.Observer;
import org.portdust.forecast.scenario.Scenario;

/** Runs a checked scenario into a folder. The results appear whole or not at all. */
public final class Forecast {
  /** The file to open first. */
  public static final String REPORT = Assets.REPORT;

  /** The name under which a folder lists a forecast's files. */
  public static final String COMMAND = ForecastWriter.COMMAND;

  private Forecast() {}

  public static String version() {
    return Summary.version();
  }

  /**
   * Writes every result of a forecast. If the scenario has readings it learns from them first,
   * unless {@link Learning} has been asked already.
   *
   * @param language that of the report
   * @param progress is told the share done
   */
  public static Verdict run(
      Scenario scenario, Path folder, Language language, int threads, DoubleConsumer progress)
      throws IOException {
    try (ResultFolder results = new ResultFolder(folder, COMMAND)) {
      ForecastWriter forecast =
          Learning.before(
              scenario,
              threads,
              progress,
              (learned, done) -> new ForecastWriter(learned, results, threads, done));
      forecast.finish(language, Inset.NONE);
      return forecast.verdict();
    }
  }

  /** Writes only the puff files, with no dispersion. Returns their names. */
  public static List<String> writeEmissions(Scenario scenario, Path folder) throws IOException {
    try (EmissionSeries series = scenario.emissions().get()) {
      List<String> names =
          Arrays.stream(PuffFile.values())
              .filter(kind -> series.pollutants().contains(kind.pollutant()))
              .map(PuffFile::fileName)
              .toList();
      if (names.isEmpty()) {
        throw new InputException(scenario.file(), Message.of("run.no-puff-pollutant"));
      }
      try (ResultFolder results = new ResultFolder(folder, "emissions")) {
        try (Exports exports = new Exports()) {
          exports.addPuffFiles(series, scenario.period(), results);
          for (Interval hour :
              scenario.covered().stream()
                  .flatMap(stretch -> stretch.split(Interval.HOUR_S).stream())
                  .toList()) {
            EmissionBlock block = series.block(hour);
            for (Observer observer : exports.observers()) {
              observer.emitted(block);
            }
          }
        }
        series.review(scenario.findings());
        results.commit(scenario.findings().files());
      }
      return names;
    }
  }
}

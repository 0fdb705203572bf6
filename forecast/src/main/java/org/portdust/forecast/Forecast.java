package org.portdust.forecast;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.emiport.puff.PuffFile;
import org.portdust.forecast.export.Exports;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.export.Summary;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.report.Report;
import org.portdust.forecast.run.Observer;
import org.portdust.forecast.run.Outcome;
import org.portdust.forecast.run.Simulation;
import org.portdust.forecast.scenario.Scenario;

/** Runs a checked scenario into a folder. The results appear whole or not at all. */
public final class Forecast {
  /** The file to open first. */
  public static final String REPORT = "report.html";

  private static final Logger LOG = LogManager.getLogger(Forecast.class);

  private Forecast() {}

  public static String version() {
    return Summary.version();
  }

  /**
   * Writes every result of a forecast.
   *
   * @param language that of the report
   * @param progress is told the share done
   */
  public static Verdict run(
      Scenario scenario, Path folder, Language language, int threads, DoubleConsumer progress)
      throws IOException {
    LOG.info(
        "{} sources, {} receptors, {} cells, {} h, {} threads",
        scenario.sources().size(),
        scenario.receptors().size(),
        scenario.grid().cells(),
        scenario.period().hours(),
        threads);
    try (ResultFolder results = new ResultFolder(folder, "forecast");
        EmissionSeries series = scenario.emissions().get()) {
      Report report = new Report(scenario);
      Outcome outcome;
      try (Exports exports = new Exports()) {
        exports.addForecast(scenario, results);
        if (scenario.output().emissionFiles()) {
          exports.addPuffFiles(series, scenario.period(), results);
        }
        outcome =
            new Simulation(
                    scenario,
                    series,
                    Stream.concat(exports.observers().stream(), Stream.of(report)).toList())
                .run(threads, progress);
      }
      LOG.info("Dispersion done; writing the report");
      Summary.write(scenario, outcome, results);
      try (Writer page = results.writer(REPORT)) {
        report.write(outcome, language, page);
      }
      results.commit(scenario.findings().files());
      LOG.info("Results are in {}", folder);
      return outcome.verdict();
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
        throw new InputException(
            Location.of(scenario.findings().files().get(0)), Message.of("run.no-puff-pollutant"));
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

package org.portdust.forecast.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleConsumer;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.text.Language;
import org.portdust.forecast.export.Exports;
import org.portdust.forecast.export.FactorsCsv;
import org.portdust.forecast.export.OutlookCsv;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.export.Summary;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.outlook.Outlook;
import org.portdust.forecast.run.Observer;
import org.portdust.forecast.run.Outcome;
import org.portdust.forecast.run.Simulation;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.WholeDays;
import org.portdust.forecast.scenario.WorkNotRun;

/** Runs a forecast into a result folder. Its caller may add files before it finishes. */
public final class ForecastWriter {
  /** The name under which a folder lists a forecast's files. */
  public static final String COMMAND = "forecast";

  private static final Logger LOG = LogManager.getLogger(ForecastWriter.class);

  private final Scenario scenario;
  private final ResultFolder results;
  private final Report report;
  private final Outcome outcome;
  private final List<Outcome.PollutantTotals> askedTotals;

  /** The results that cover whole days, and those that cover just the period asked for. */
  private enum Part {
    DAYS,
    INTERVALS
  }

  /** Runs the scenario. */
  public ForecastWriter(
      Scenario scenario, ResultFolder results, int threads, DoubleConsumer progress)
      throws IOException {
    this(scenario, scenario.hasFields(), results, threads, progress);
  }

  /**
   * Likewise.
   *
   * @param isMapped whether the {@link #report} gathers maps, even if the scenario writes no fields
   */
  public ForecastWriter(
      Scenario scenario,
      boolean isMapped,
      ResultFolder results,
      int threads,
      DoubleConsumer progress)
      throws IOException {
    Exports.requireSize(scenario);
    LOG.info(
        "{} sources, {} receptors, {} cells, {} h, {} threads",
        scenario.sources().size(),
        scenario.receptors().size(),
        scenario.grid().cells(),
        scenario.period().hours(),
        threads);
    this.scenario = scenario;
    this.results = results;
    this.report = new Report(scenario, isMapped || scenario.hasFields());
    WorkNotRun.told(scenario).forEach(scenario.findings()::assume);
    if (WholeDays.asked(scenario).equals(scenario.period())) {
      this.outcome = run(scenario, EnumSet.allOf(Part.class), threads, progress);
      this.askedTotals = outcome.totals();
    } else {
      // Cutting the asked hours out of the wider run would not do: its intervals may start at other
      // minutes, and its mass budget would not match the files.
      this.outcome = run(scenario, Set.of(Part.DAYS), threads, done -> progress.accept(done / 2));
      Scenario asked = WholeDays.narrowed(scenario);
      this.askedTotals =
          run(asked, Set.of(Part.INTERVALS), threads, done -> progress.accept((1 + done) / 2))
              .totals();
    }
    LOG.info("Dispersion done");
  }

  private Outcome run(Scenario over, Set<Part> parts, int threads, DoubleConsumer progress)
      throws IOException {
    try (EmissionSeries series = over.emissions().get();
        Exports exports = new Exports()) {
      List<Observer> observers = new ArrayList<>();
      if (parts.contains(Part.INTERVALS)) {
        exports.addIntervalFiles(over, results);
        if (over.output().emissionFiles()) {
          exports.addPuffFiles(series, over.period(), results);
        }
      }
      if (parts.contains(Part.DAYS)) {
        exports.addDailyFiles(over, results);
        observers.add(report);
      }
      observers.addAll(exports.observers());
      return new Simulation(over, series, observers).run(threads, progress);
    }
  }

  public Verdict verdict() {
    return outcome.verdict();
  }

  /** The verdict's lights, which follow the chance of exceedance where the forecast learns. */
  public Lights lights() {
    return new Lights(verdict(), scenario.limits());
  }

  /** What the report has gathered. */
  public Report report() {
    return report;
  }

  /** Writes the summary and the report, and puts all the results in place. */
  public void finish(Language language, Inset inset) throws IOException {
    Summary.write(scenario, new Outcome(outcome.verdict(), askedTotals), results);
    Optional<Outlook> outlook = scenario.limits().outlook();
    if (outlook.isPresent()) {
      OutlookCsv.write(lights(), outlook.get().pollutant(), results);
      FactorsCsv.write(outlook.get().factors(), results);
    }
    report.write(outcome, language, inset, results);
    results.commit(scenario.findings().files());
    LOG.info("The results are in place");
  }
}

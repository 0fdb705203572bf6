package org.portdust.app.room;

import static java.lang.Math.max;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import org.portdust.core.input.InputException;
import org.portdust.core.input.WebAddress;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.text.Translated;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.forecast.Forecast;
import org.portdust.forecast.compare.Comparison;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.hindcast.IssuedForecasts;
import org.portdust.forecast.learning.Learning;
import org.portdust.forecast.limits.Explanation;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.Status;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.plan.PlanInForce;
import org.portdust.forecast.plan.PlanOutcome;
import org.portdust.forecast.plan.Planner;
import org.portdust.forecast.report.Briefing;
import org.portdust.forecast.report.ForecastWriter;
import org.portdust.forecast.report.Inset;
import org.portdust.forecast.report.LightNote;
import org.portdust.forecast.scenario.Draft;
import org.portdust.forecast.scenario.Overrides;
import org.portdust.forecast.scenario.PlanSettings;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.meteo.format.Provider;

/**
 * One run: the command's own work into a folder, with what the page draws beside it.
 *
 * @param confidencePct for a plan, in place of the scenario's
 */
record Job(
    Order order, OptionalDouble confidencePct, Path folder, Instant now, DoubleConsumer progress) {
  private static final int USUAL_DAILY_HOURS = 48;
  private static final int MOST_EXCEEDANCES_KEPT = 200;

  /** The share of a forecast's progress that the check of an adopted plan takes. */
  private static final double CHECK_SHARE = 0.7;

  /** One core is left to answer pages. */
  private static final int THREADS = max(1, Runtime.getRuntime().availableProcessors() - 1);

  /** What every kind of run reports. */
  private record RunSummary(
      Status status, Message headline, List<RunRecord.Exceedance> exceedances) {}

  /**
   * A forecast as the page reads it. Only one that learns has monitors, and only one under an
   * adopted plan has that.
   */
  private record BriefingView(
      @JsonUnwrapped Briefing briefing,
      List<LightNote> notes,
      Optional<MonitorsView> monitors,
      Optional<PlanInForce> plan) {}

  RunRecord.Result run(Document.Revision stored) throws IOException {
    Port port = order.port();
    Overrides overrides = overrides();
    return port.workspace()
        .confined(
            true,
            () -> {
              try (Scenario scenario = Scenario.read(port.file(), overrides)) {
                long weatherS = weatherS(scenario);
                Disk.write(
                    folder.resolve("scenario-as-run.yaml"),
                    (WebAddress.blanked(stored.text().text()) + "\n").getBytes(UTF_8));
                // A live run ends at its tower's last record, a little before now.
                long issuedS =
                    order.trigger() == RunRecord.Trigger.LIVE
                        ? now.getEpochSecond()
                        : Learning.usualIssueS(scenario, now.getEpochSecond());
                return result(
                    scenario,
                    Learning.before(
                        scenario,
                        issuedS,
                        THREADS,
                        progress,
                        (learned, done) -> work(learned, issuedS, done)),
                    weatherS);
              }
            });
  }

  private RunSummary work(Scenario scenario, long issuedS, DoubleConsumer done) throws IOException {
    return switch (order.kind()) {
      case FORECAST -> forecast(scenario, issuedS, done);
      case COMPARE -> compare(scenario, done);
      case PLAN -> plan(scenario, issuedS, done);
    };
  }

  private RunSummary forecast(Scenario scenario, long issuedS, DoubleConsumer done)
      throws IOException {
    Optional<PlanInForce> plan =
        planInForce(scenario, issuedS, share -> done.accept(CHECK_SHARE * share));
    double checked = plan.isPresent() ? CHECK_SHARE : 0;
    try (ResultFolder results = new ResultFolder(folder, Forecast.COMMAND)) {
      // Today is built round the map, whatever files the scenario asks for.
      ForecastWriter forecast =
          new ForecastWriter(
              scenario,
              true,
              results,
              THREADS,
              share -> done.accept(checked + (1 - checked) * share));
      Verdict verdict = forecast.verdict();
      Lights lights = forecast.lights();
      Optional<MonitorsView> monitors = monitors(scenario, lights);
      forecast.finish(order.language(), Inset.NONE);
      writeView(
          "briefing",
          new BriefingView(
              Briefing.of(forecast.report(), verdict),
              LightNote.of(forecast.report(), lights),
              monitors,
              plan));
      for (Language language : Language.values()) {
        writeView(
            "plume",
            language,
            Briefing.mapData(forecast.report(), verdict, language).getBytes(UTF_8));
      }
      return new RunSummary(
          lights.status(), lights.headline(), exceedances(lights, lights.exceedances()));
    }
  }

  /** A plan that cannot be checked does not cost the forecast. */
  private static Optional<PlanInForce> planInForce(
      Scenario scenario, long issuedS, DoubleConsumer done) {
    try {
      return PlanInForce.of(scenario, issuedS, THREADS, done);
    } catch (InputException e) {
      scenario.findings().warn(Message.of("plan.not-checked", e.faults().get(0).described()));
      return Optional.empty();
    }
  }

  /**
   * Keeps a forecast that learns, if it is of the present, and scores the earlier ones. Damage to
   * their files costs only the scores.
   */
  private Optional<MonitorsView> monitors(Scenario scenario, Lights lights) throws IOException {
    if (scenario.limits().outlook().isEmpty()) {
      return Optional.empty();
    }
    IssuedForecasts issued = new IssuedForecasts(scenario);
    try {
      if (scenario.period().contains(now.getEpochSecond())) {
        issued.keep(
            lights,
            switch (order.trigger()) {
              case DAILY -> IssuedForecasts.Occasion.SCHEDULED;
              case MANUAL -> IssuedForecasts.Occasion.BY_HAND;
              case LIVE -> IssuedForecasts.Occasion.LIVE;
            });
      }
      return Optional.of(MonitorsView.of(scenario, issued.scored()));
    } catch (InputException e) {
      scenario.findings().warn(Message.of("learn.not-scored", e.faults().get(0).described()));
      return Optional.of(MonitorsView.of(scenario, List.of()));
    }
  }

  private RunSummary compare(Scenario scenario, DoubleConsumer done) throws IOException {
    Comparison comparison =
        Comparison.run(scenario, order.sweep(), folder, order.language(), THREADS, done);
    writeView("comparison", ComparisonView.of(scenario, comparison));
    return new RunSummary(comparison.baseline().worst().status(), comparison.headline(), List.of());
  }

  private RunSummary plan(Scenario scenario, long issuedS, DoubleConsumer done) throws IOException {
    Planner planner =
        new Planner(
            issuedS,
            confidencePct.isPresent() ? confidencePct : new PlanSettings(scenario).confidencePct(),
            order.language(),
            THREADS);
    PlanOutcome outcome = planner.run(scenario, folder, done);
    writeView("plan", PlanView.of(scenario, planner, outcome));
    Verdict verdict = outcome.plan().verdict();
    return new RunSummary(
        verdict.status(),
        outcome.headline(),
        exceedances(new Lights(verdict, scenario.limits()), verdict.exceedances()));
  }

  private void writeView(String name, Object view) throws IOException {
    for (Language language : Language.values()) {
      writeView(name, language, Wire.in(language, view));
    }
  }

  private void writeView(String name, Language language, byte[] json) throws IOException {
    RecordFiles.writeVersioned(folder.resolve(RunStore.viewName(name, language)), json);
  }

  private Overrides overrides() throws IOException {
    return switch (order.trigger()) {
      case MANUAL ->
          order.kind() != RunRecord.Kind.COMPARE && runsDaily()
              ? order.port().look(false, this::fromToday)
              : Overrides.NONE;
      case DAILY -> order.port().look(false, this::fromToday);
      case LIVE -> TowerFile.overrides(order.port(), folder);
    };
  }

  /** Such a port's stored period goes out of date, so a run by hand covers the daily run's days. */
  private boolean runsDaily() {
    return order.port().workspace().settings().unattended().stream()
        .anyMatch(watch -> watch.port().equals(order.port().id()) && watch.dailyAt().isPresent());
  }

  /** The scenario's length of period, from the start of the port's day. */
  private Overrides fromToday(Draft draft) {
    long midnightS = Interval.day(LocalDate.ofInstant(now, draft.zone()), draft.zone()).startS();
    boolean hasLength =
        draft
            .tree()
            .get("period")
            .filter(period -> !(period.textOf("hours") + period.textOf("minutes")).isEmpty())
            .isPresent();
    return new Overrides(
        List.of(),
        Optional.of(Times.iso(midnightS, draft.zone())),
        hasLength ? Optional.empty() : Optional.of(String.valueOf(USUAL_DAILY_HOURS)),
        List.of());
  }

  /** When the provider's answer was kept, or else when the newest weather file was written. */
  private long weatherS(Scenario scenario) throws IOException {
    List<Path> files = new ArrayList<>(order.port().look(false, Draft::weatherFiles));
    scenario.findings().files().stream()
        .filter(file -> Disk.folderOf(file).endsWith(Provider.CACHE))
        .forEach(files::add);
    long newestS = files.isEmpty() ? now.getEpochSecond() : Long.MIN_VALUE;
    for (Path file : files) {
      newestS = max(newestS, Files.getLastModifiedTime(file).to(TimeUnit.SECONDS));
    }
    return newestS;
  }

  private static RunRecord.Result result(Scenario scenario, RunSummary summary, long weatherS) {
    return new RunRecord.Result(
        summary.status().id(),
        Translated.of(summary.headline()),
        scenario.period().startS(),
        scenario.period().endS(),
        weatherS,
        scenario.weather().span().endS(),
        summary.exceedances());
  }

  private static List<RunRecord.Exceedance> exceedances(Lights lights, List<Reading> readings) {
    return readings.stream()
        .sorted(lights.worstFirst())
        .limit(MOST_EXCEEDANCES_KEPT)
        .map(reading -> exceedance(lights, reading))
        .toList();
  }

  private static RunRecord.Exceedance exceedance(Lights lights, Reading reading) {
    Explanation why = new Explanation(lights, reading);
    return new RunRecord.Exceedance(
        reading.date().toString(),
        reading.receptor(),
        reading.pollutant().id(),
        Verdict.shown(reading),
        reading.limit().daily().orElseThrow(),
        why.culprit().orElse(""),
        Translated.of(
            Message.of("serve.exceedance", reading.date(), lights.describe(reading), why.cause())));
  }
}

package org.portdust.forecast.plan;

import static java.lang.Math.round;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import org.portdust.core.text.Language;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.report.ForecastWriter;
import org.portdust.forecast.scenario.Overrides;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.ScheduleFile;
import org.portdust.testing.ForecastRun;
import org.portdust.testing.QuayScenario;
import org.portdust.testing.ResultFiles;

/** Plans, and forecasts under a schedule, of a scenario that a test has written. */
final class Plans {
  static final String PM10 = "pollutants: [pm10]";
  static final String NO_ERRORS =
      "ensemble: {wind_speed_error_pct: 0, wind_direction_error_deg: 0}";

  private Plans() {}

  /** A source of a steady rate, due west of the receptor {@code east}. */
  static String measured(String id, double gramsPerMinute, String more) {
    return "{id: %s, operation: measured, x: 500450, y: 4800550, rate_g_min: %s, %s}"
        .formatted(id, gramsPerMinute, more);
  }

  /** Made at the period's start, for 90 %. */
  static PlanOutcome confident(Path file) throws IOException {
    return confident(file, 0, Optional.empty());
  }

  /** Made so many hours after the period's start, with a schedule in force if one is given. */
  static PlanOutcome confident(Path file, double issueHours, Optional<Path> inForce)
      throws IOException {
    try (Scenario scenario = Scenario.read(file, Overrides.NONE)) {
      return new Planner(
              QuayScenario.START_S + round(3600 * issueHours),
              OptionalDouble.of(90),
              Language.EN,
              ForecastRun.THREADS)
          .run(
              inForce.map(path -> ScheduleFile.applied(path, scenario)).orElse(scenario),
              ResultFiles.of(file, "plan"),
              done -> {});
    }
  }

  static Path schedule(Path file) {
    return ResultFiles.of(file, "plan/schedule.csv");
  }

  static double[] fractions(Path file, String source) {
    return ResultFiles.column(schedule(file), "work_fraction", "source", source);
  }

  /** The highest daily total of a whole forecast under a schedule. */
  static double worstUnder(Path schedule, Path file) throws IOException {
    try (Scenario scenario = Scenario.read(file, Overrides.NONE);
        ResultFolder results =
            new ResultFolder(file.resolveSibling("results"), ForecastWriter.COMMAND)) {
      return new ForecastWriter(ScheduleFile.applied(schedule, scenario), results, 1, done -> {})
          .verdict()
          .worst()
          .total();
    }
  }

  /** The port's share of the day at the receptor {@code east}, with no plan. */
  static double unplanned(Path file) {
    ForecastRun.of(file);
    return ResultFiles.column(ResultFiles.of(file, "daily.csv"), "value", "receptor", "east")[0];
  }
}

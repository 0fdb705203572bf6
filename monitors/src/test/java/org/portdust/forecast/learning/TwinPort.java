package org.portdust.forecast.learning;

import static java.lang.Math.exp;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.portdust.core.text.Language;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.outlook.Outlook;
import org.portdust.forecast.outlook.SourceFactor;
import org.portdust.forecast.report.ForecastWriter;
import org.portdust.forecast.report.Inset;
import org.portdust.forecast.scenario.Overrides;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.testing.Csv;
import org.portdust.testing.ForecastRun;
import org.portdust.testing.Inputs;
import org.portdust.testing.Messages;

/**
 * A made-up port whose truth is known: its readings are its own forecast with the yard at three
 * times its rate, plus a changing background and noise. It has 63 days from 1 January 2026, in UTC.
 */
final class TwinPort {
  static final List<String> MONITORS = List.of("north", "east", "west", "hill");
  static final int HOURS = 63 * 24;

  /** 06:00 on 2 March, after 60 days. */
  static final int MORNING = 60 * 24 + 6;

  static final String SCENARIO =
      """
      site: {crs: "EPSG:25831", time_zone: UTC}
      grid: {x_min: 498500, y_min: 4798500, nx: 12, ny: 12, cell_m: 250}
      weather: {file: wind.csv, north: grid}
      pollutants: [pm10]
      output: {fields: false}
      period: {start: "2026-03-02T00:00", hours: 48}
      observations: {file: pm10.csv, background: [hill]}
      receptors:
        - {id: north, x: 500100, y: 4800900}
        - {id: east, x: 500900, y: 4799900}
        - {id: west, x: 499100, y: 4800100}
        - {id: school, x: 500700, y: 4800700}
      sources:
        - {id: crane, operation: measured, rate_g_min: 150, x: 499650, y: 4800350, hours: ["06:00-22:00"]}
        - {id: yard, operation: measured, rate_g_min: 100, x: 500000, y: 4799600}
        - {id: shed, operation: measured, rate_g_min: 100, x: 500400, y: 4800300}
      """;

  private static final long START_S = Inputs.seconds("2026-01-01T00:00Z");
  private static final String WIND = wind();

  /** By hour and monitor. Tests change their own copy. */
  final double[][] readings;

  final Path folder;
  String scenario = SCENARIO;

  /** What a forecast that has learned gives. */
  record Result(Outlook outlook, Lights lights, String warnings, Path folder) {
    List<Csv> table(String name) {
      return Csv.read(folder.resolve(name));
    }

    /** A row of outlook.csv. */
    Csv day(String date, String receptor) {
      return table("outlook.csv").stream()
          .filter(row -> row.text("date").equals(date) && row.text("receptor").equals(receptor))
          .findFirst()
          .orElseThrow();
    }

    SourceFactor factor(String source) {
      return outlook.factors().stream()
          .filter(factor -> factor.source().equals(source))
          .findFirst()
          .orElseThrow();
    }

    String lessons() {
      return Messages.english(outlook.lessons());
    }
  }

  TwinPort(Path folder, double[][] readings) {
    this.folder = folder;
    this.readings = Arrays.stream(readings).map(double[]::clone).toArray(double[][]::new);
    Inputs.write(folder, "wind.csv", WIND);
  }

  /** Makes the readings, in a folder of its own. */
  static double[][] truth(Path folder) {
    Inputs.write(folder, "wind.csv", WIND);
    ForecastRun.of(
        Inputs.write(
            folder,
            "scenario.yaml",
            SCENARIO
                .replaceFirst("observations.*", "")
                .replace("2026-03-02T00:00\", hours: 48", "2026-01-01T00:00\", hours: " + HOURS)
                .replace("100, x: 500000", "300, x: 500000")));
    List<Csv> rows = Csv.read(folder.resolve("results/receptors.csv"));
    Random random = new Random(17);
    double[][] readings = new double[HOURS][MONITORS.size()];
    double level = 0;
    for (int hour = 0; hour < HOURS; hour++) {
      level = 0.97 * level + 0.08 * random.nextGaussian();
      for (int m = 0; m < MONITORS.size(); m++) {
        double port = m < 3 ? rows.get(4 * hour + m).number("concentration_ug_m3") : 0;
        readings[hour][m] =
            Math.rint(
                    10
                        * (20 * exp(level)
                            + port * (1 + 0.25 * random.nextGaussian())
                            + 2 * random.nextGaussian()))
                / 10;
      }
    }
    return readings;
  }

  static long secondOf(int hour) {
    return START_S + 3600L * hour;
  }

  static String time(int hour) {
    return Instant.ofEpochSecond(secondOf(hour)).toString();
  }

  /** Changes one monitor's readings from an hour up to another. */
  void change(int monitor, int from, int to, DoubleUnaryOperator change) {
    for (int hour = from; hour < to; hour++) {
      readings[hour][monitor] = change.applyAsDouble(readings[hour][monitor]);
    }
  }

  void changeAll(int from, int to, DoubleUnaryOperator change) {
    IntStream.range(0, MONITORS.size()).forEach(monitor -> change(monitor, from, to, change));
  }

  double mean(int monitor, int from, int to) {
    return IntStream.range(from, to)
        .mapToDouble(hour -> readings[hour][monitor])
        .average()
        .orElseThrow();
  }

  String table(IntStream hours) {
    return "time,"
        + String.join(",", MONITORS)
        + "\n"
        + hours
            .mapToObj(
                hour ->
                    time(hour)
                        + Arrays.stream(readings[hour])
                            .mapToObj(ugM3 -> "," + (Double.isNaN(ugM3) ? "" : ugM3))
                            .collect(Collectors.joining())
                        + "\n")
            .collect(Collectors.joining());
  }

  Path write() {
    return write(table(IntStream.range(0, HOURS)));
  }

  Path write(String table) {
    Inputs.write(folder, "pm10.csv", table);
    return Inputs.write(folder, "scenario.yaml", scenario);
  }

  Result forecast() {
    return forecast(write(), MORNING);
  }

  Result forecast(Path file, int issuedHour) {
    try (Scenario read = Scenario.read(file, Overrides.NONE)) {
      Path out = Files.createTempDirectory(folder, "results");
      return Learning.before(
          read,
          secondOf(issuedHour),
          1,
          done -> {},
          (learned, progress) -> {
            try (ResultFolder results = new ResultFolder(out, ForecastWriter.COMMAND)) {
              ForecastWriter writer = new ForecastWriter(learned, results, 1, progress);
              writer.finish(Language.EN, Inset.NONE);
              return new Result(
                  learned.limits().outlook().orElseThrow(),
                  writer.lights(),
                  Messages.english(learned.findings().warnings()),
                  out);
            }
          });
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<ScoredDay> hindcast(String first, String last) {
    try (Scenario read =
        Scenario.readDays(write(), List.of(), LocalDate.parse(first), LocalDate.parse(last))) {
      return ReplayedPeriod.of(read, LocalTime.of(6, 0), 1, done -> {}).days();
    }
  }

  private static String wind() {
    Random random = new Random(3);
    StringBuilder table = new StringBuilder("time,wind_speed_ms,wind_from_deg,stability\n");
    double fromDeg = 0;
    for (int hour = 0; hour < HOURS; hour++) {
      fromDeg += 20 * random.nextGaussian();
      table
          .append(time(hour))
          .append(',')
          .append(3 + random.nextInt(4))
          .append(',')
          .append(Math.floorMod((int) fromDeg, 360))
          .append(",D\n");
    }
    return table.toString();
  }
}

package org.portdust.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portdust.testing.Csv;
import org.portdust.testing.Inputs;

/** A background that changes, through the commands that use it. */
class BackgroundCommandsTest {
  private static final String TWO_DAYS =
      "period: {start: \"2026-03-19T00:00\", hours: 48}\npollutants: [pm10]\n";

  @TempDir Path folder;

  private Path scenario(String background, String... more) {
    return Small.scenario(
        folder,
        Small.SITE.replace("{pm10: 20}", "{pm10: " + background + "}"),
        TWO_DAYS,
        Small.RECEPTORS,
        Small.SOURCE.replace("tapioca", "tapioca, rate_factor: 0.2"),
        String.join("", more));
  }

  private List<Double> backgrounds() {
    return Csv.read(folder.resolve("results/daily.csv")).stream()
        .filter(row -> row.text("receptor").equals("east"))
        .map(row -> row.number("background"))
        .toList();
  }

  /** From 2026-03-18 at 23:00 UTC, which is midnight at the site. The unit has the Greek mu. */
  private static byte[] cams(int hours, IntUnaryOperator total, IntUnaryOperator dust) {
    return """
        {"utc_offset_seconds": 0, "hourly_units": {"time": "iso8601", "pm10": "\\u03bcg/m\\u00b3", "dust": "\\u03bcg/m\\u00b3"},
         "hourly": {"time": %s, "pm10": %s, "dust": %s}}
        """
        .formatted(
            IntStream.range(0, 48)
                .mapToObj(
                    hour ->
                        '"' + LocalDateTime.of(2026, 3, 18, 23, 0).plusHours(hour).toString() + '"')
                .toList(),
            IntStream.range(0, 48)
                .mapToObj(hour -> hour < hours ? String.valueOf(total.applyAsInt(hour)) : "null")
                .toList(),
            IntStream.range(0, 48).map(dust).boxed().toList())
        .getBytes(UTF_8);
  }

  @Test
  void aFileByTheDayOrByTheHourGivesEachDayItsOwn() {
    Inputs.write(folder, "daily.csv", "fecha;PM10 (µg/m³)\n19/03/2026;12,5\n20/03/2026;41\n");
    Run.ok("forecast", scenario("{file: daily.csv}"));
    assertThat(backgrounds()).containsExactly(12.5, 41.0);
    // The contour of the limit lies at what is left of it.
    assertThat(Inputs.read(folder.resolve("results/maps/pm10_2026-03-19.geojson")))
        .contains("\"level\":37.5,\"unit\":\"ug/m3\",\"at_limit\":true");
    assertThat(Inputs.read(folder.resolve("results/maps/pm10_2026-03-20.geojson")))
        .contains("\"level\":9,\"unit\":\"ug/m3\",\"at_limit\":true");
    assertThat(Inputs.read(folder.resolve("results/report.html")))
        .contains("\"byDay\":[{\"tiedToLimit\":true,\"reference\":37.5");

    Inputs.write(
        folder,
        "hourly.csv",
        "time,pm10\n"
            + IntStream.range(0, 48)
                .mapToObj(
                    hour ->
                        Instant.parse("2026-03-18T23:00:00Z").plusSeconds(3600L * hour)
                            + ","
                            + (hour + 1)
                            + "\n")
                .collect(Collectors.joining()));
    Run.ok("forecast", scenario("{file: hourly.csv, days: [{date: 2026-03-20, value: 7}]}"));
    assertThat(backgrounds()).containsExactly(12.5, 7.0);
  }

  @Test
  void aDayWithNoBackgroundIsRefusedUnlessThereIsAUsualOne() {
    Inputs.write(folder, "daily.csv", "date,pm10\n2026-03-18,30\n2026-03-19,31\n");
    assertThat(Run.refusal("forecast", scenario("{file: daily.csv}")))
        .contains(
            "scenario.yaml", "no background of PM10 for 2026-03-20", "background_ug_m3.pm10.usual");
    assertThat(Run.ok("forecast", scenario("{file: daily.csv, usual: 18}")).err())
        .contains("The usual 18 µg/m³ stands in");
    assertThat(backgrounds()).containsExactly(31.0, 18.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      {usual: 20, days: [{date: 2026-03-19, value: 30, desert_dust: 40}]}             | desert_dust
      {usual: 20, days: [{date: 2026-03-19T06:00, value: 30}]}                        | is not a date
      {usual: 20, days: [{date: 2026-03-19, value: 3}, {date: 2026-03-19, value: 4}]} | listed twice
      {file: wind.csv, provider: open-meteo}                                          | provider
      {fille: wind.csv}                                                               | Did you mean
      """)
  void badKeysAreRefused(String background, String cause) {
    assertThat(Run.refusal("check", scenario(background))).contains("scenario.yaml", cause);
  }

  @Test
  void rulesAndPlansUseTheDaysOwn() {
    Path file =
        scenario(
            "{usual: 5, days: [{date: 2026-03-20, value: 45}]}",
            "rules: [{id: never, suspend_at_ms: 20}]\n");
    Run.ok("forecast", file);
    double port = Csv.read(folder.resolve("results/daily.csv")).get(2).number("value");
    assertThat(port).isBetween(6.0, 44.0);
    assertThat(Run.ok("compare", file).out()).contains("2026-03-20");
    Run.ok("plan", file);
    List<Csv> planned = Csv.read(folder.resolve("results/plan/daily.csv"));
    assertThat(planned.get(0).number("value")).isCloseTo(port, withinPercentage(2));
    assertThat(planned.get(2).number("total")).isCloseTo(50, within(0.01));
  }

  @Test
  void desertDustFromCamsIsNamedAndThePortIsNotBlamed() throws IOException {
    try (Mock service = new Mock()) {
      service.body = cams(48, hour -> hour < 24 ? 10 : 95, hour -> hour < 24 ? 0 : 80);
      Path file =
          scenario(
              "{provider: open-meteo, retries: 0, url: \"" + service.url() + "?apikey=s3cr3t\"}");
      assertThat(Run.ok("forecast", file).out())
          .contains("The cause is desert dust, which gives 80 µg/m³")
          .doesNotContain("Largest contributor");
      assertThat(service.requests.get(0))
          .contains(
              "hourly=pm10,dust",
              "timezone=GMT",
              "start_date=2026-03-18",
              "end_date=2026-03-20",
              "apikey=s3cr3t");
      assertThat(backgrounds()).containsExactly(10.0, 95.0);
      assertThat(Inputs.read(folder.resolve("results/report.html")))
          .contains("Copernicus", "https://open-meteo.com/");
      assertThat(Inputs.read(folder.resolve("results/summary.json")))
          .contains("\"desert_dust\" : 80")
          .doesNotContain("s3cr3t");
      assertThat(Run.ok("plan", file).out())
          .startsWith("The background alone exceeds the limit")
          .contains("2026-03-20: Without the port, PM10 is 95", "Desert dust gives 80");

      service.statuses.add(503);
      assertThat(Run.ok("forecast", file).err()).contains("The cached copy");
      service.body = cams(0, hour -> 1, hour -> 0);
      assertThat(Run.ok("forecast", file).err()).contains("The cached copy");
      assertThat(backgrounds()).containsExactly(10.0, 95.0);
    }
  }

  @Test
  void daysBeyondTheReachOfCamsAreFlaggedAndAFailureIsNoZero() throws IOException {
    try (Mock service = new Mock()) {
      Path file = scenario("{provider: open-meteo, retries: 0, url: \"" + service.url() + "\"}");
      service.statuses.add(503);
      Run failed = Run.of("forecast", file);
      assertThat(failed.exit()).isEqualTo(Exit.FAILURE);
      assertThat(failed.err()).contains("No background came from 127.0.0.1", "usual");
      service.body = cams(30, hour -> 24, hour -> 0);
      assertThat(Run.ok("forecast", file).err())
          .contains("no background of PM10 for 2026-03-20", "24 µg/m³, stands in");
    }
  }

  @Test
  void aFilesColumnOfDesertDustIsNamedToo() {
    Inputs.write(folder, "daily.csv", "date,pm10,dust\n2026-03-19,15,\n2026-03-20,90,70\n");
    assertThat(Run.ok("forecast", scenario("{file: daily.csv}")).out())
        .contains("The cause is desert dust, which gives 70");
    // Without the desert dust, the port's 19 would still take this day over the limit.
    Inputs.write(folder, "daily.csv", "date,pm10,dust\n2026-03-19,15,\n2026-03-20,90,50\n");
    assertThat(Run.ok("forecast", scenario("{file: daily.csv}")).out())
        .contains("Largest contributor: crane", "Desert dust gives 50");
  }

  /**
   * The station reads 10 more than the monitor upwind, which the port does not reach. Each day is 4
   * above the last.
   */
  @Test
  void evaluateTakesTheStationsBackgroundAndGivesTheBaselines() {
    Inputs.write(
        folder,
        "pm10.csv",
        "time,west,hill\n"
            + IntStream.range(0, 72)
                .mapToObj(
                    hour ->
                        Instant.parse("2026-03-17T23:00:00Z").plusSeconds(3600L * hour)
                            + ","
                            + (20 + hour / 24 * 4)
                            + ","
                            + (30 + hour / 24 * 4)
                            + "\n")
                .collect(Collectors.joining()));
    assertThat(
            Run.ok(
                    "evaluate",
                    scenario("99", "observations: {file: pm10.csv, background: [hill]}\n"))
                .out())
        .contains("Of daily means: 10 (persistence 4, a constant 2).");
    assertThat(Csv.read(folder.resolve("results/evaluate/scores.csv")).get(0).number("rmse"))
        .isCloseTo(10, within(1e-3));
    assertThat(Run.refusal("evaluate", scenario("99")))
        .contains("--observations", "observations.file");
  }
}

package org.portdust.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portdust.testing.Inputs;
import org.portdust.testing.QuayScenario;
import org.portdust.testing.ResultFiles;

/** {@code forecast --schedule}, and the flags of {@code plan}. */
class ScheduleCommandsTest {
  private static final String HEADER = "time,source,work_fraction,control\n";
  private static final String SOUND =
      HEADER
          + """
      2026-03-19T10:00+01:00,crane,1,
      2026-03-19T11:00+01:00,crane,0.5,
      2026-03-19T12:00+01:00,crane,0,
      2026-03-19T13:00+01:00,crane,1,fogging
      """;

  @TempDir Path folder;

  private Path quay(String more) {
    return QuayScenario.scenario(
        folder,
        QuayScenario.wind(24),
        "pollutants: [pm10]\noutput: {fields: false}",
        "sources: [{" + QuayScenario.CRANE + ", hours: [10-14]}]",
        more);
  }

  private double eastUnder(String text) {
    Run.ok("forecast", quay(""), "--schedule", schedule(text));
    return ResultFiles.table(folder, "daily.csv").get(0).number("value");
  }

  private Path schedule(String text) {
    return Inputs.write(folder, "orders.csv", text);
  }

  /** Each hour's share comes from a forecast of it alone, the last with fogging fitted. */
  @Test
  void aForecastFollowsASchedulesFractionsAndControls() {
    double expected =
        alone("[10-11]") + 0.5 * alone("[11-12]") + alone("[13-14], controls: [fogging]");

    assertThat(eastUnder(SOUND)).isCloseTo(expected, withinPercentage(0.01));
  }

  private double alone(String hours) {
    Run.ok(
        "forecast",
        Inputs.write(folder, "alone.yaml", Inputs.read(quay("")).replace("[10-14]", hours)));
    return ResultFiles.table(folder, "daily.csv").get(0).number("value");
  }

  @Test
  void aScheduleAsASpanishSpreadsheetSavesItIsTheSame() {
    String saved =
        """
        \uFEFFtime;source;work_fraction;control\r
        19/03/2026 13:00;crane;1;Fogging\r
        19/03/2026 10:00;crane;100 %;\r
        19/03/2026 11:00;crane;0,5;\r
        19/03/2026 12:00;Crane;0;\r
        ;;;\r
        """;

    assertThat(eastUnder(saved)).isEqualTo(eastUnder(SOUND));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      crane,0.5              | crame,0.5              | 3 | "crane"
      crane,0.5              | crane,1.5              | 3 | from 0 to 1
      crane,0.5              | crane,-0.5             | 3 | from 0 to 1
      crane,0.5              | crane,                 | 3 | from 0 to 1
      (?m)^.*T11:00.*\\n      | ''                     | 3 | There is a gap: crane has work at 2026-03-19 11:00
      T12:00                 | T11:00                 | 4 | already has this hour
      fogging                | foging                 | 5 | "fogging"
      work_fraction          | share                  | 1 | needs the columns
      """)
  void aFaultIsRefusedWithItsLine(String sound, String typed, int line, String cause) {
    Path file = schedule(SOUND.replaceFirst(sound, typed));

    assertThat(Run.refusal("forecast", quay(""), "--schedule", file))
        .contains("orders.csv, line " + line, cause);
    assertThat(folder.resolve("results")).doesNotExist();
  }

  @Test
  void aScheduleOfOtherDaysIsRefused() {
    assertThat(
            Run.refusal(
                "forecast", quay(""), "--schedule", schedule(SOUND.replace("-03-", "-04-"))))
        .contains("no hour in the period");
  }

  @Test
  void theConfidenceIsTheFlagsOrElseTheScenariosAndItsPlanRunsAgainAsItWas() {
    Path file = quay("limits: {pm10: {daily: 30}}\nplan: {confidence_pct: 80, members: 10}");
    Path schedule = ResultFiles.of(file, "plan/schedule.csv");

    assertThat(Run.ok("plan", file, "--confidence", "none").out())
        .contains("This plan keeps every receptor", "% of possible days", "Tried on 10 winds");
    assertThat(Inputs.read(schedule)).contains(",crane,0.");
    assertThat(ResultFiles.of(file, "plan/confidence.csv")).doesNotExist();

    assertThat(Run.ok("plan", file, "--issued", "2026-03-19T10:39", "--lang", "es").out())
        .contains("Parar crane");
    assertThat(ResultFiles.column(schedule, "work_fraction", "source", "crane"))
        .startsWith(1)
        .containsOnly(0, 1);
    Run.ok("forecast", file, "--schedule", schedule, "--out", folder.resolve("again"));
    assertThat(folder.resolve("again/daily.csv"))
        .hasSameTextualContentAs(ResultFiles.of(file, "plan/daily.csv"));

    assertThat(Run.refusal("plan", file, "--confidence", "0.9"))
        .contains("--confidence", "from 50 to 99");
  }

  /** The forecast blows away from both receptors, and five of six members towards one. */
  @Test
  void theMembersAreTheProvidersWhereTheScenarioNamesAnEnsemble() throws IOException {
    try (Mock provider = Mock.provider()) {
      String southerly = new String(provider.body, UTF_8).replace("270", "180");
      provider.body = southerly.getBytes(UTF_8);
      String members =
          IntStream.rangeClosed(1, 5)
              .mapToObj(
                  n ->
                      "\"wind_speed_10m_member0%d\": %s, \"wind_direction_10m_member0%d\": %s, "
                          .formatted(
                              n, Collections.nCopies(96, 4), n, Collections.nCopies(96, 270)))
              .collect(Collectors.joining());
      String units =
          IntStream.rangeClosed(1, 5)
              .mapToObj(n -> "\"wind_speed_10m_member0" + n + "\": \"m/s\", ")
              .collect(Collectors.joining());
      provider.ensemble =
          southerly
              .replace("\"hourly\": {", "\"hourly\": {" + members)
              .replace("\"hourly_units\": {", "\"hourly_units\": {" + units)
              .getBytes(UTF_8);
      Path file =
          Small.scenario(
              folder,
              Small.SITE.replace(
                  "file: wind.csv",
                  "provider: open-meteo, ensemble: icon_eu_eps, url: \"" + provider.url() + "\""),
              Small.DAY,
              Small.RECEPTORS,
              Small.SOURCE,
              "pollutants: [pm10]\nlimits: {pm10: {daily: 60}}\n");

      assertThat(Run.ok("forecast", file).out()).contains("Within");
      assertThat(provider.requests).hasSize(1);
      assertThat(Run.ok("plan", file, "--confidence", 90).out())
          .contains("Tried on 2 winds", "Stop crane");
      assertThat(provider.requests).anyMatch(request -> request.contains("models=icon_eu_eps"));
      Run.ok("forecast", file, "--ensemble", 6);
      assertThat(ResultFiles.table(folder, "ensemble.csv").get(0).number("exceedance_probability"))
          .isCloseTo(5 / 6.0, within(0.01));

      provider.ensemble = provider.body;
      Run withNone =
          Run.ok(
              "forecast",
              Inputs.write(
                  folder, "other.yaml", Inputs.read(file).replace("icon_eu_eps", "gem_global")),
              "--ensemble",
              2);
      assertThat(withNone.out() + withNone.err()).contains("stated errors");
    }
  }
}

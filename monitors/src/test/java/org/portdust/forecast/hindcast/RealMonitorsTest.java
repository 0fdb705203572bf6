package org.portdust.forecast.hindcast;

import static java.lang.Math.min;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.text.Language;
import org.portdust.forecast.learning.ReplayedPeriod;
import org.portdust.forecast.learning.ScoredDay;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.testing.Csv;
import org.portdust.testing.Inputs;
import org.portdust.testing.Shared;
import org.portdust.testing.ValidationPage;

/**
 * Hindcasts of two real ports, issued at 06:00, with a limit of 35 µg/m³ so that there are enough
 * days over it.
 */
class RealMonitorsTest {
  private static final int DAYS_A_START = 7;

  @TempDir Path folder;

  /** Nothing is known of the ports' work, so each source is a steady 100 g/min. */
  private Path scenario(String port, Path readings) {
    boolean isDutch = port.equals("ijmuiden");
    Function<String, Stream<Csv>> rows =
        name -> Shared.table("monitors/" + port + "/" + name).stream();
    Function<Csv, String> place =
        row ->
            "  - {id: %s, lat: %s, lon: %s"
                .formatted(row.text("id"), row.text("lat"), row.text("lon"));
    return Inputs.write(
        folder,
        "scenario.yaml",
        """
        site: {crs: "EPSG:%s", time_zone: Europe/Paris}
        weather: {file: '%s'}
        pollutants: [pm10]
        limits: {pm10: {daily: 35}}
        observations: {file: '%s', background: [%s]}
        receptors:
        %ssources:
        %s"""
            .formatted(
                isDutch ? 32631 : 25830,
                Shared.data("monitors/" + port + "/wind.csv"),
                readings,
                isDutch ? "de_rijp, de_zilk" : "",
                rows.apply("stations.csv")
                    .filter(row -> !row.text("id").startsWith("de_"))
                    .map(row -> place.apply(row) + "}\n")
                    .collect(Collectors.joining()),
                rows.apply("sources.csv")
                    .map(row -> place.apply(row) + ", operation: measured, rate_g_min: 100}\n")
                    .collect(Collectors.joining())));
  }

  private void aYear(String name, String port, String first) throws IOException {
    LocalDate from = LocalDate.parse(first);
    try (Scenario scenario =
        Scenario.readDays(
            scenario(port, Shared.data("monitors/" + port + "/pm10.csv")),
            List.of(),
            from,
            from.plusYears(1).minusDays(1))) {
      Hindcast hindcast =
          Hindcast.run(
              scenario, LocalTime.of(6, 0), folder.resolve("out"), Language.EN, 2, done -> {});
      List<String> rows = new ArrayList<>();
      for (Skill own :
          hindcast.overall().stream()
              .filter(skill -> skill.method() == Skill.Method.PORTDUST)
              .toList()) {
        double persistence = hindcast.rmse(Skill.Method.PERSISTENCE, own);
        double ridge = hindcast.rmse(Skill.Method.RIDGE, own);
        assertThat(own.rmse()).isLessThan(0.7 * persistence).isLessThan(ridge);
        assertThat(own.coverage()).isBetween(0.75, 0.85);
        assertThat(own.brierSkill()).isGreaterThan(own.leadDays() == 0 ? 0.3 : 0.15);
        rows.add(
            ValidationPage.row(
                "%s, %s | %d | **%.2f** | %.2f | %.2f | %.2f | %.2f | %.0f %% | %.2f | %d, %d, %d",
                name,
                own.leadDays() == 0 ? "today" : "tomorrow",
                own.days(),
                own.rmse(),
                ridge,
                persistence,
                hindcast.rmse(Skill.Method.CONSTANT, own),
                own.r(),
                100 * own.coverage(),
                own.brierSkill(),
                own.hits(),
                own.misses(),
                own.falseAlarms()));
      }
      assertThat(rows).hasSize(2);
      ValidationPage.showsRows(rows);
    }
  }

  @Test
  void ijmuidensLastYear() throws IOException {
    aYear("IJmuiden", "ijmuiden", "2021-09-01");
  }

  @Test
  @Tag(ValidationPage.SLOW)
  void gijons2017() throws IOException {
    aYear("Gijón", "gijon", "2017-01-01");
  }

  /**
   * The readings begin afresh on ten dates, 50 days apart. The week after so many days is scored.
   */
  @ParameterizedTest
  @Tag(ValidationPage.SLOW)
  @CsvSource({
    "IJmuiden, ijmuiden, 2021-01-05, 14",
    "IJmuiden, ijmuiden, 2021-01-05, 90",
    "Gijón, gijon, 2016-01-05, 14",
    "Gijón, gijon, 2016-01-05, 90"
  })
  void aShortHistory(String name, String port, LocalDate firstStart, int history) {
    List<String> lines =
        Inputs.read(Shared.data("monitors/" + port + "/pm10.csv")).lines().toList();
    List<ScoredDay> days = new ArrayList<>();
    for (LocalDate start :
        Stream.iterate(firstStart, date -> date.plusDays(50)).limit(10).toList()) {
      // The heading sorts after every date.
      Path readings =
          Inputs.write(
              folder,
              "pm10.csv",
              lines.stream()
                  .filter(line -> line.compareTo(start.toString()) > 0)
                  .collect(Collectors.joining("\n", "", "\n")));
      try (Scenario scenario =
          Scenario.readDays(
              scenario(port, readings),
              List.of(),
              start.plusDays(history),
              start.plusDays(history + DAYS_A_START - 1))) {
        days.addAll(ReplayedPeriod.of(scenario, LocalTime.of(6, 0), 2, done -> {}).days());
      }
    }
    Limit none =
        new Limit(
            Pollutant.PM10, OptionalDouble.empty(), OptionalInt.empty(), OptionalDouble.empty(), 0);
    double[] rmse =
        Skill.of(days, none, 1).stream()
            .filter(skill -> skill.receptor().isEmpty() && skill.method() != Skill.Method.RIDGE)
            .mapToDouble(Skill::rmse)
            .toArray();
    assertThat(rmse[0]).isLessThan(min(rmse[1], rmse[2]));
    assertThat(rmse[3]).isLessThan(min(rmse[4], rmse[5]));
    ValidationPage.shows(
        "%s, %d days | **%.1f** | %.1f | %.1f | **%.1f** | %.1f | %.1f",
        name, history, rmse[0], rmse[1], rmse[2], rmse[3], rmse[4], rmse[5]);
  }
}

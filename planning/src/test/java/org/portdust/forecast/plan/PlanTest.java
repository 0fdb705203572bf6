package org.portdust.forecast.plan;

import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portdust.forecast.plan.Plans.PM10;
import static org.portdust.forecast.plan.Plans.fractions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.portdust.core.text.Language;
import org.portdust.emiport.rules.Loss;
import org.portdust.forecast.limits.Status;
import org.portdust.forecast.scenario.Overrides;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.testing.Csv;
import org.portdust.testing.ForecastRun;
import org.portdust.testing.Inputs;
import org.portdust.testing.Messages;
import org.portdust.testing.QuayScenario;
import org.portdust.testing.ResultFiles;
import org.portdust.testing.Shared;
import org.portdust.testing.SmallScenario;

class PlanTest {

  private static final String MEASURED =
      "{id: %s, operation: measured, x: %d, y: 4800550, rate_g_min: %d, hours: [%s]%s}";
  private static final double HEADROOM = 30;

  @TempDir Path folder;

  /**
   * Two sources for three hours, and two receptors. Each source-hour's share comes from a forecast
   * of it alone; the optimum is then the best corner of the feasible region, found by trying them
   * all.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void thePlanEqualsTheOptimumByBruteForce(int seed) throws IOException {
    Random random = new Random(seed);
    String[] winds = QuayScenario.wind(24);
    for (int hour = 21; hour < 24; hour++) {
      winds[hour] = (2 + random.nextInt(4)) + "," + (255 + random.nextInt(30));
    }
    String site =
        SmallScenario.SITE
            + "receptors: [{id: a, x: 500900, y: 4800500}, {id: b, x: 500950, y: 4800620}]\n"
            + PM10;
    int[] rates = {600 + random.nextInt(900), 600 + random.nextInt(900)};
    double priority = 0.5 + random.nextInt(4);
    List<String> alone =
        IntStream.range(0, 6)
            .mapToObj(
                v ->
                    MEASURED.formatted(
                        "s" + v,
                        500300 + 150 * (v / 3),
                        rates[v / 3],
                        (21 + v % 3) + "-" + (22 + v % 3),
                        ""))
            .toList();
    Path parts =
        QuayScenario.write(folder.resolve("parts"), 3600, winds, site, "sources: " + alone);
    ForecastRun.of(parts);
    double[] a =
        ResultFiles.column(
            ResultFiles.of(parts, "contributions.csv"), "concentration_ug_m3", "receptor", "a");
    double[] b =
        ResultFiles.column(
            ResultFiles.of(parts, "contributions.csv"), "concentration_ug_m3", "receptor", "b");
    double[] worth = {1, 1, 1, priority, priority, priority};

    Path scenario =
        QuayScenario.write(
            folder,
            3600,
            winds,
            site,
            "sources: "
                + List.of(
                    MEASURED.formatted("p", 500300, rates[0], "21-24", ""),
                    MEASURED.formatted("q", 500450, rates[1], "21-24", ", priority: " + priority)));
    plan(scenario);
    double kept =
        Arrays.stream(fractions(scenario, "p")).sum()
            + priority * Arrays.stream(fractions(scenario, "q")).sum();
    assertThat(kept).isCloseTo(bestCorner(worth, a, b), within(1e-3)).isLessThan(3 + 3 * priority);
    assertThat(
            Arrays.stream(
                    ResultFiles.column(
                        ResultFiles.of(scenario, "plan/daily.csv"), "total", "pollutant", "pm10"))
                .max()
                .orElseThrow())
        .isBetween(49.9, 50.0);
  }

  /** With two limits, a corner has all but two variables at 0 or 1. */
  private static double bestCorner(double[] worth, double[] a, double[] b) {
    double best = 0;
    for (int pair = 0; pair < 36; pair++) {
      int i = pair / 6;
      int j = pair % 6;
      for (int bits = 0; bits < 64 && i != j; bits++) {
        int on = bits;
        double[] x = IntStream.range(0, 6).mapToDouble(v -> (on >> v) & 1).toArray();
        double roomA = HEADROOM - dot(a, x) + a[i] * x[i] + a[j] * x[j];
        double roomB = HEADROOM - dot(b, x) + b[i] * x[i] + b[j] * x[j];
        double determinant = a[i] * b[j] - a[j] * b[i];
        double[][] corners = {
          {x[i], x[j]},
          {(roomA - a[j] * x[j]) / a[i], x[j]},
          {(roomB - b[j] * x[j]) / b[i], x[j]},
          {(roomA * b[j] - roomB * a[j]) / determinant, (roomB * a[i] - roomA * b[i]) / determinant}
        };
        for (double[] corner : corners) {
          x[i] = corner[0];
          x[j] = corner[1];
          if (Arrays.stream(corner).allMatch(value -> value >= 0 && value <= 1)
              && max(dot(a, x), dot(b, x)) <= HEADROOM + 1e-9) {
            best = max(best, dot(worth, x));
          }
        }
      }
    }
    return best;
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> one[i] * other[i]).sum();
  }

  /** Half of one crane's dust must go. Its hours differ a little, and the cleanest are kept. */
  @Test
  void ofTwoLikeCranesTheOneWithFewerTonnesStopsUnlessItIsFixed() throws IOException {
    String sources =
        "sources: [{"
            + QuayScenario.CRANE
            + ", tonnes_per_day: 1000%s}, {"
            + QuayScenario.CRANE.replace("crane", "big")
            + ", tonnes_per_day: 9000}]";
    Path plain =
        QuayScenario.scenario(
            folder.resolve("plain"), QuayScenario.wind(24), PM10, sources.formatted(""));
    ForecastRun.of(plain);
    double both =
        ResultFiles.column(ResultFiles.of(plain, "daily.csv"), "value", "receptor", "east")[0];
    String limit = "limits: {pm10: {daily: " + (20 + 0.75 * both) + "}}";
    Path free =
        QuayScenario.scenario(
            folder.resolve("free"), QuayScenario.wind(24), PM10, limit, sources.formatted(""));
    Path fixed =
        QuayScenario.scenario(
            folder.resolve("fixed"),
            QuayScenario.wind(24),
            PM10,
            limit,
            sources.formatted(", fixed: true"));
    plan(free);
    plan(fixed);
    assertThat(fractions(free, "big")).hasSize(24).containsOnly(1);
    assertThat(Arrays.stream(fractions(free, "crane")).sum()).isBetween(12.0, 13.0);
    assertThat(fractions(fixed, "crane")).containsOnly(1);
    assertThat(Arrays.stream(fractions(fixed, "big")).sum()).isBetween(12.0, 13.0);
  }

  @Test
  void withNoReceptorsEveryFreeCellIsKeptUnderTheLimit() throws IOException {
    Path scenario =
        QuayScenario.write(
            folder,
            3600,
            QuayScenario.wind(24, "3=2,90", "4=2,180", "5=3,0"),
            SmallScenario.SITE,
            "sources: [{" + QuayScenario.CRANE + "}]");
    Plan plan = plan(scenario);
    assertThat(plan.verdict().status()).isNotEqualTo(Status.EXCEEDED);
    assertThat(Messages.english(plan.lines())).contains("This plan keeps");
    assertThat(
            Csv.read(ResultFiles.of(scenario, "plan/daily.csv")).stream()
                .mapToDouble(row -> row.number("total") / row.number("limit"))
                .max()
                .orElseThrow())
        .isBetween(0.999, 1.0);
  }

  @Test
  void whereErosionAloneBreaksTheLimitItSaysSoAndNamesAControl() throws IOException {
    String[] winds = QuayScenario.wind(24);
    Arrays.fill(winds, 0, 12, "19,270");
    Arrays.fill(winds, 12, 24, "9,180");
    Path scenario =
        QuayScenario.scenario(
            folder,
            winds,
            PM10,
            "sources: [{"
                + QuayScenario.CRANE
                + "}, {id: heap, operation: wind-erosion, x: 500600, y: 4800550, covered_pct: 100, hours: [00-24]}]");
    Plan plan = plan(scenario);
    assertThat(plan.verdict().status()).isEqualTo(Status.EXCEEDED);
    assertThat(Messages.english(plan.lines()))
        .contains(
            "No schedule can meet",
            "Erosion of the piles alone",
            "The control that would help most",
            "at heap");
    assertThat(Arrays.copyOfRange(fractions(scenario, "crane"), 12, 24)).containsOnly(1);
    assertThat(Arrays.stream(fractions(scenario, "crane"), 0, 12).sum()).isLessThan(1);
  }

  @Test
  void whereTheBackgroundAloneBreaksTheLimitItSaysSoAndStopsNothing() throws IOException {
    Path scenario =
        QuayScenario.scenario(
            folder,
            QuayScenario.wind(24),
            PM10,
            "limits: {pm10: {daily: 15}}",
            "sources: [{" + QuayScenario.CRANE + "}]");
    assertThat(Messages.english(plan(scenario).lines()))
        .startsWith("The background alone exceeds the limit")
        .contains("at crane")
        .containsOnlyOnce("background alone");
    assertThat(fractions(scenario, "crane")).containsOnly(1);
  }

  @Test
  void aCleanDayLosesNothing() throws IOException {
    Path scenario =
        QuayScenario.scenario(
            folder,
            QuayScenario.wind(24),
            "sources: [{"
                + QuayScenario.CRANE
                + ", hours: [06:30-09:00], reduction_factor: 0.01}]");
    assertThat(Messages.english(plan(scenario).lines())).startsWith("All the work can go on");
    assertThat(Inputs.read(ResultFiles.of(scenario, "plan/schedule.csv")))
        .startsWith("time,source,work_fraction,control\n2026-03-19T06:00:00+01:00,crane,1,\n")
        .hasLineCount(4);
  }

  @Test
  void onTheExampleTheExactPlanLosesLessThanAnyThreshold() throws IOException {
    try (Scenario scenario =
        Scenario.read(Shared.inProject("scenarios/plan/scenario.yaml"), Overrides.NONE)) {
      Plan plan =
          new Planner(scenario.period().startS(), OptionalDouble.empty(), Language.ES, 2)
              .run(scenario, folder, done -> {})
              .plan();
      assertThat(plan.keepsLimits()).isTrue();
      assertThat(plan.verdict().exceedances()).isEmpty();
      assertThat(Loss.tonnesOf(plan.losses(), Loss::stoppedHours))
          .isPositive()
          .isLessThan(
              Loss.tonnesOf(plan.threshold().orElseThrow().losses(), Loss::stoppedHours) / 2);
    }
  }

  private static Plan plan(Path file) throws IOException {
    try (Scenario scenario = Scenario.read(file, Overrides.NONE)) {
      return Plan.run(
          scenario, ResultFiles.of(file, "plan"), Language.EN, ForecastRun.THREADS, done -> {});
    }
  }
}

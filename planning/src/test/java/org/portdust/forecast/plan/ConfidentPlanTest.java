package org.portdust.forecast.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.portdust.forecast.plan.Plans.NO_ERRORS;
import static org.portdust.forecast.plan.Plans.PM10;
import static org.portdust.forecast.plan.Plans.confident;
import static org.portdust.forecast.plan.Plans.fractions;
import static org.portdust.forecast.plan.Plans.measured;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portdust.forecast.limits.Status;
import org.portdust.forecast.scenario.Overrides;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.testing.Csv;
import org.portdust.testing.Inputs;
import org.portdust.testing.Messages;
import org.portdust.testing.QuayScenario;
import org.portdust.testing.ResultFiles;
import org.portdust.testing.SmallScenario;

class ConfidentPlanTest {
  private static final String FEW = "plan: {members: 10}";

  @TempDir Path folder;

  /**
   * The wind blows towards the receptor {@code east} from 10:00 to 16:00, and else to the north.
   */
  private static int seaBreeze(int hour) {
    return hour >= 10 && hour < 16 ? 270 : 180;
  }

  private static String[] winds(IntUnaryOperator fromDeg) {
    return IntStream.range(0, 24)
        .mapToObj(hour -> "4," + fromDeg.applyAsInt(hour))
        .toArray(String[]::new);
  }

  private Path quay(String name, IntUnaryOperator fromDeg, String... parts) {
    return QuayScenario.scenario(
        folder.resolve(name), winds(fromDeg), PM10, String.join("\n", parts));
  }

  /** With no errors, and a limit that leaves room for so many of the breeze's six hours. */
  private Path breezy(String name, double roomHours, String more, String... parts) {
    String source = "sources: [" + measured("crane", 900, more) + "]";
    double hour = Plans.unplanned(quay("unplanned", ConfidentPlanTest::seaBreeze, source)) / 6;
    return quay(
        name,
        ConfidentPlanTest::seaBreeze,
        NO_ERRORS,
        source,
        "limits: {pm10: {daily: " + (20 + roomHours * hour) + "}}",
        String.join("\n", parts));
  }

  private static String told(PlanOutcome outcome) {
    return Messages.english(outcome.lines());
  }

  private static long stopped(Path file) {
    return Arrays.stream(fractions(file, "crane")).filter(fraction -> fraction == 0).count();
  }

  /** The forecast's wind misses the receptor by 15°, so the exact plan would stop nothing. */
  @Test
  void itHoldsInWindsThatTheTestDrawsAndUnderSmallTurnsAndDelays() throws IOException {
    String source = "sources: [" + measured("crane", 600, "hours: [06-20]") + "]";
    IntUnaryOperator forecast = hour -> hour >= 10 && hour < 16 ? 285 : 180;
    Path file = quay("plan", forecast, source, "plan: {members: 60}");

    PlanOutcome outcome = confident(file);
    Path schedule = Plans.schedule(file);

    assertThat(20 + Plans.unplanned(quay("unplanned", forecast, source))).isLessThan(50);
    assertThat(fractions(file, "crane")).containsOnly(0, 1);
    assertThat(outcome.chance()).isGreaterThan(0.8);
    for (int turn : List.of(-15, -5, 5, 15)) {
      assertThat(
              Plans.worstUnder(
                  schedule, quay("turned", hour -> forecast.applyAsInt(hour) + turn, source)))
          .isLessThan(50.5);
    }
    for (int delay : List.of(-1, 1)) {
      assertThat(
              Plans.worstUnder(
                  schedule, quay("late", hour -> forecast.applyAsInt(hour - delay), source)))
          .isLessThan(50.5);
    }
    Random random = new Random(1);
    int held = 0;
    for (int day = 0; day < 20; day++) {
      int turn = (int) (20 * random.nextGaussian());
      held +=
          Plans.worstUnder(
                      schedule, quay("drawn", hour -> forecast.applyAsInt(hour) + turn, source))
                  < 50.5
              ? 1
              : 0;
    }
    assertThat(held).isGreaterThanOrEqualTo(17);
    List<Csv> levels = Csv.read(ResultFiles.of(file, "plan/confidence.csv"));
    assertThat(levels)
        .extracting(row -> row.number("confidence_pct"))
        .containsExactly(50.0, 70.0, 80.0, 90.0, 95.0, 99.0);
    assertThat(levels.get(0).number("suspended_source_hours"))
        .isLessThan(levels.get(5).number("suspended_source_hours"));
    assertThat(told(outcome))
        .contains("Tried on 60 winds that it was not made from", "threshold that is as safe");
  }

  /** Tapioca's rate is 140 ± 30, so one day in ten has over 1.28 times the forecast's dust. */
  @Test
  void errorsOfEmissionCount() throws IOException {
    String source = "sources: [{" + QuayScenario.CRANE + "}]";
    double day = Plans.unplanned(quay("unplanned", hour -> 270, source));
    Path file =
        quay(
            "plan",
            hour -> 270,
            source,
            NO_ERRORS,
            FEW,
            "limits: {pm10: {daily: " + (20 + day) + "}}");

    confident(file);

    assertThat(24.0 - (double) stopped(file)).isCloseTo(24 / 1.28, within(1.0));
  }

  @Test
  void aStopIsOneOrderOfWholeHoursAndNoShorterThanIsSet() throws IOException {
    Path usual = breezy("usual", 5.5, "hours: [06-20]", FEW);
    Path longer =
        breezy("longer", 5.5, "hours: [06-20]", "plan: {members: 10, shortest_stop_hours: 4}");

    assertThat(confident(usual).orders())
        .singleElement()
        .extracting(order -> order.interval().hours())
        .isEqualTo(2.0);
    assertThat(confident(longer).orders())
        .singleElement()
        .extracting(order -> order.interval().hours())
        .isEqualTo(4.0);
    assertThat(Inputs.read(ResultFiles.of(longer, "plan/orders.txt")))
        .containsPattern("Thu 19 Mar\n\\d\\d:00–\\d\\d:00  Stop crane\n");
  }

  @Test
  void aStandbyControlComesBeforeAStopUnlessItCostsMore() throws IOException {
    String standby = "hours: [06-20], standby_controls: [fogging]";
    Path cheap = breezy("cheap", 3.1, standby, FEW);
    Path dear =
        breezy(
            "dear",
            3.1,
            standby,
            "plan: {members: 10, control_costs: [{control: fogging, cost_pct: 100}]}");

    assertThat(confident(cheap).orders())
        .extracting(WorkOrder::action)
        .containsExactly(WorkOrder.Action.CONTROL);
    assertThat(Inputs.read(Plans.schedule(cheap))).contains(",crane,1,fogging");
    assertThat(Plans.worstUnder(Plans.schedule(cheap), cheap))
        .isLessThan(20 + 3.1 / 6 * Plans.unplanned(cheap));
    assertThat(confident(dear).orders())
        .extracting(WorkOrder::action)
        .containsExactly(WorkOrder.Action.STOP);
  }

  @Test
  void aShipMakesUpItsLostHoursOnceTheWindHasTurnedAndItsDelayIsGiven() throws IOException {
    Path file = breezy("ship", 3.5, "from: \"2026-03-19T06:00\", until: \"2026-03-19T18:00\"", FEW);

    PlanOutcome outcome = confident(file);

    assertThat(outcome.orders())
        .extracting(WorkOrder::action)
        .containsExactly(WorkOrder.Action.STOP, WorkOrder.Action.MAKE_UP);
    assertThat(outcome.orders().get(1).interval())
        .isEqualTo(Inputs.hours("2026-03-19T18:00+01:00", 3));
    assertThat(outcome.plan().losses())
        .singleElement()
        .extracting(loss -> loss.delay().orElseThrow().hours())
        .isEqualTo(3.0);
  }

  @Test
  void hoursThatHaveBegunStayAsTheyWereWorked() throws IOException {
    Path file = breezy("late", 3.5, "hours: [06-20]", FEW);

    PlanOutcome outcome = confident(file, 12.65, Optional.empty());

    assertThat(fractions(file, "crane")).containsExactly(1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 1, 1, 1, 1);
    assertThat(outcome.plan().keepsLimits()).isTrue();
    assertThat(told(confident(file, 14.1, Optional.empty())))
        .contains("With the hours that are already gone", "No work is stopped");
    assertThat(stopped(file)).isZero();
  }

  @Test
  void aNewPlanKeepsToTheOneInForceUnlessItIsUnsafeOrMuchDearer() throws IOException {
    Path file = breezy("plan", 3.5, "hours: [06-20]", FEW);

    for (int first : List.of(10, 13)) {
      assertThat(told(confident(file, 0, stopping(first, first + 3))))
          .contains("no change is worth making");
      assertThat(Arrays.copyOfRange(fractions(file, "crane"), first - 6, first - 3))
          .containsOnly(0);
    }
    assertThat(told(confident(file, 0, stopping(14, 16)))).contains("is not safe enough");
    assertThat(Arrays.copyOfRange(fractions(file, "crane"), 7, 10)).containsOnly(0);
    assertThat(told(confident(file, 0, stopping(6, 20)))).contains("saves enough work");
    assertThat(stopped(file)).isEqualTo(3);
    // The stop from 10:00 to 13:00 has been made, so the rest of the day is free.
    assertThat(confident(file, 14, stopping(10, 13)).orders()).isEmpty();
  }

  private Optional<Path> stopping(int fromHour, int untilHour) {
    return Optional.of(
        Inputs.write(
            folder,
            "adopted.csv",
            IntStream.range(6, 20)
                .mapToObj(
                    hour ->
                        "2026-03-19T%02d:00+01:00,crane,%d\n"
                            .formatted(hour, hour >= fromHour && hour < untilHour ? 0 : 1))
                .collect(Collectors.joining("", "time,source,work_fraction\n", ""))));
  }

  @Test
  void desertDustIsToldFirstWithCheapMeasuresAndStopsNothing() throws IOException {
    Path file =
        QuayScenario.write(
            folder,
            3600,
            winds(ConfidentPlanTest::seaBreeze),
            SmallScenario.SITE.replace("pm10: 20", "pm10: 65") + SmallScenario.RECEPTORS,
            PM10,
            FEW,
            "sources: [{" + QuayScenario.CRANE + "}]");

    PlanOutcome outcome = confident(file);

    assertThat(told(outcome))
        .startsWith("The background alone exceeds the limit")
        .contains("Switching on", "Stopping crane on Thu 19 Mar 1");
    assertThat(outcome.status()).isEqualTo(Status.EXCEEDED);
    assertThat(outcome.orders()).isEmpty();
  }

  @Test
  void withNoTimeItGivesASafePlanAndItsGap() throws IOException {
    Path file = breezy("hurried", 3.5, "hours: [06-20]", "plan: {members: 10, time_limit_s: 0}");

    PlanOutcome outcome = confident(file);

    assertThat(told(outcome)).containsPattern("reached its time limit.* Its gap is \\d+ %");
    assertThat(outcome.plan().keepsLimits()).isTrue();
    assertThat(stopped(file)).isBetween(3L, 6L);
  }

  @Test
  void theWindsThatAreDrawnAreFollowedNearlyAsCloselyAsTheForecast() {
    Path file =
        quay("rough", hour -> 240 + 5 * (hour % 12), "sources: [{" + QuayScenario.CRANE + "}]");
    try (Scenario scenario = Scenario.read(file, Overrides.NONE)) {
      double[] east =
          Stream.of(false, true)
              .map(isRough -> new ResponseTable(scenario, isRough, 1, done -> {}))
              .mapToDouble(table -> table.sums(table.days.get(0), 0, slot -> 1)[0])
              .toArray();

      assertThat(east[1]).isPositive().isCloseTo(east[0], withinPercentage(3));
    }
  }
}

package org.portdust.forecast.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portdust.forecast.plan.Plans.NO_ERRORS;
import static org.portdust.forecast.plan.Plans.PM10;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.portdust.forecast.scenario.Overrides;
import org.portdust.forecast.scenario.PlanSettings;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.testing.ForecastRun;
import org.portdust.testing.QuayScenario;
import org.portdust.testing.ResultFiles;
import org.portdust.testing.SmallScenario;

/** Plans for a confidence against every schedule that there is. */
class BruteForceTest {
  private static final int HOURS = 6;
  private static final int FIRST_HOUR = 10;
  private static final int SLOTS = 2 * HOURS;
  private static final String SOURCE =
      "{id: %s, operation: measured, x: %d, y: 4800550, rate_g_min: %d, hours: [%d-%d]%s}";
  private static final String SITE =
      SmallScenario.SITE
          + "receptors: [{id: a, x: 500900, y: 4800500}, {id: b, x: 500950, y: 4800620}]\n"
          + PM10;

  /** From the background of 20 to the total that rounds to more than the limit of 50. */
  private static final double HEADROOM = 30.5;

  private static final double ORDER_HOURS = 20 / 60.0;

  @TempDir Path folder;

  /**
   * With no errors, the limits are those of the forecast. Each source's hour has its share from a
   * forecast of it alone.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void aWholePlanIsTheCheapestThatKeepsTheLimits(int seed) throws IOException {
    Random random = new Random(seed);
    String[] winds = QuayScenario.wind(24);
    for (int hour = FIRST_HOUR; hour < FIRST_HOUR + HOURS; hour++) {
      winds[hour] = (2 + random.nextInt(4)) + "," + (255 + random.nextInt(30));
    }
    int[] rates = {400 + random.nextInt(500), 400 + random.nextInt(500)};
    double priority = 0.5 + random.nextInt(3);
    List<String> alone =
        IntStream.range(0, SLOTS)
            .mapToObj(
                slot ->
                    SOURCE.formatted(
                        "s" + slot,
                        500300 + 150 * (slot / HOURS),
                        rates[slot / HOURS],
                        FIRST_HOUR + slot % HOURS,
                        FIRST_HOUR + slot % HOURS + 1,
                        ""))
            .toList();
    Path parts =
        QuayScenario.write(folder.resolve("parts"), 3600, winds, SITE, "sources: " + alone);
    ForecastRun.of(parts);
    List<double[]> shares =
        Stream.of("a", "b")
            .map(
                receptor ->
                    ResultFiles.column(
                        ResultFiles.of(parts, "contributions.csv"),
                        "concentration_ug_m3",
                        "receptor",
                        receptor))
            .toList();
    IntPredicate isSafe =
        worked -> shares.stream().allMatch(own -> load(worked, slot -> own[slot]) <= HEADROOM);

    Path file = port(winds, rates, priority);
    Plans.confident(file);
    double[] fractions =
        DoubleStream.concat(
                Arrays.stream(Plans.fractions(file, "p")),
                Arrays.stream(Plans.fractions(file, "q")))
            .toArray();
    int planned = bits(slot -> fractions[slot] == 1);

    assertThat(fractions).hasSize(SLOTS).containsOnly(0, 1);
    assertThat(isSafe.test(planned)).isTrue();
    assertThat(cost(planned, priority)).isCloseTo(least(isSafe, priority), within(1e-9));
  }

  /** Twenty members with drawn responses, of which two may fail. */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
  void theSearchFindsTheCheapestChoiceThatFewEnoughMembersBreak(int seed) {
    Random random = new Random(seed);
    double priority = 0.5 + random.nextInt(3);
    try (Scenario scenario =
        Scenario.read(port(QuayScenario.wind(24), new int[] {1, 1}, priority), Overrides.NONE)) {
      Decisions decisions =
          new Decisions(new WorkHours(scenario, QuayScenario.START_S, true), true);
      List<Member> members = Stream.generate(() -> drawn(random)).limit(20).toList();
      PlanCost cost = new PlanCost(decisions, new PlanSettings(scenario));
      ChanceProblem problem =
          new ChanceProblem(
              decisions,
              cost,
              new LoadsByDecision(members, SLOTS),
              List.of(),
              members,
              new ChanceProblem.Standard(0.1, true, 1));
      IntPredicate isSafe =
          worked ->
              members.stream()
                      .filter(
                          member ->
                              member.responses.stream()
                                  .anyMatch(
                                      response ->
                                          load(worked, slot -> response.load(decision(slot))) > 1))
                      .count()
                  <= 2;
      double least = least(isSafe, priority);

      BranchAndBound proof = new BranchAndBound(problem, decisions.cleanest(), () -> false);
      int[] annealed = Annealing.search(problem, 1, seed, () -> false);

      assertThat(proof.isProven).isTrue();
      assertThat(isSafe.test(worked(proof.best))).isTrue();
      assertThat(cost(worked(proof.best), priority)).isCloseTo(least, within(1e-9));
      assertThat(isSafe.test(worked(annealed))).isTrue();
      assertThat(cost(worked(annealed), priority)).isBetween(least - 1e-9, 1.1 * least);
      assertThat(LowerBound.of(problem, annealed)).isPositive().isLessThanOrEqualTo(least + 1e-9);
    }
  }

  private Path port(String[] winds, int[] rates, double priority) {
    return QuayScenario.write(
        folder,
        3600,
        winds,
        SITE,
        NO_ERRORS,
        "plan: {members: 10}",
        "sources: "
            + List.of(
                SOURCE.formatted("p", 500300, rates[0], FIRST_HOUR, FIRST_HOUR + HOURS, ""),
                SOURCE.formatted(
                    "q",
                    500450,
                    rates[1],
                    FIRST_HOUR,
                    FIRST_HOUR + HOURS,
                    ", priority: " + priority)));
  }

  /** Two limits, each of which all the work would use about one and a half times. */
  private static Member drawn(Random random) {
    List<Member.Response> responses = new ArrayList<>();
    for (int limit = 0; limit < 2; limit++) {
      float[] loads = new float[SLOTS];
      for (int decision = 0; decision < SLOTS; decision++) {
        loads[decision] = random.nextFloat(0.25f);
      }
      responses.add(new Member.Response(0, loads, new double[] {1}));
    }
    return new Member(responses, new double[][] {{1, 1}}, new BitSet(), new float[SLOTS]);
  }

  /** Slots go source by source, and decisions hour by hour. */
  private static int decision(int slot) {
    return 2 * (slot % HOURS) + slot / HOURS;
  }

  private static int worked(int[] choice) {
    return bits(slot -> choice[decision(slot)] == 0);
  }

  private static int bits(IntPredicate isWorked) {
    return IntStream.range(0, SLOTS).filter(isWorked).map(slot -> 1 << slot).sum();
  }

  private static double load(int worked, IntToDoubleFunction share) {
    return IntStream.range(0, SLOTS)
        .filter(slot -> (worked >> slot & 1) == 1)
        .mapToDouble(share)
        .sum();
  }

  private static double least(IntPredicate isSafe, double priority) {
    return IntStream.range(0, 1 << SLOTS)
        .filter(isSafe)
        .mapToDouble(worked -> cost(worked, priority))
        .min()
        .orElseThrow();
  }

  private static double cost(int worked, double priority) {
    return shiftCost(worked % (1 << HOURS)) + priority * shiftCost(worked >> HOURS);
  }

  /** The hours stopped, and 20 minutes for each stop. None within the shift lasts only an hour. */
  private static double shiftCost(int worked) {
    String shift = Integer.toBinaryString(worked | 1 << HOURS).substring(1);
    return shift.contains("101")
        ? Double.POSITIVE_INFINITY
        : Arrays.stream(shift.split("1", -1))
            .filter(stop -> !stop.isEmpty())
            .mapToDouble(stop -> stop.length() + ORDER_HOURS)
            .sum();
  }
}

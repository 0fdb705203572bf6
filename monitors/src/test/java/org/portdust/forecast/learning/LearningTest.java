package org.portdust.forecast.learning;

import static java.lang.Math.round;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.portdust.forecast.learning.TwinPort.HOURS;
import static org.portdust.forecast.learning.TwinPort.MORNING;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portdust.core.text.Language;
import org.portdust.forecast.learning.TwinPort.Result;
import org.portdust.forecast.limits.Explanation;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.Status;
import org.portdust.testing.Csv;
import org.portdust.testing.Inputs;
import org.portdust.testing.Messages;

/** A forecast that learns, on a port whose truth is known. */
class LearningTest {
  private static final String TODAY = "2026-03-02";
  private static final String TOMORROW = "2026-03-03";
  private static double[][] truth;
  private static Result usual;

  @TempDir Path folder;
  private TwinPort port;

  @BeforeAll
  static void makeReadings(@TempDir Path made) {
    truth = TwinPort.truth(made);
    usual = new TwinPort(made, truth).forecast();
  }

  @BeforeEach
  void makePort() {
    port = new TwinPort(folder, truth);
  }

  private static void assertFindsTheYard(Result result) {
    assertThat(result.factor("yard").applied()).isCloseTo(3, withinPercentage(30));
    assertThat(Stream.of("crane", "shed").map(result::factor))
        .allSatisfy(factor -> assertThat(factor.applied()).isCloseTo(1, withinPercentage(30)));
  }

  private static void assertSameAsUsual(Result result) {
    for (String name : List.of("outlook.csv", "factors.csv", "daily.csv", "receptors.csv")) {
      assertThat(result.folder().resolve(name))
          .hasSameTextualContentAs(usual.folder().resolve(name));
    }
  }

  @Test
  void sixtyDaysFindTheSourceThatEmitsThreeTimesItsFactor() {
    assertFindsTheYard(usual);
    assertThat(usual.factor("yard").low()).isLessThan(3);
    assertThat(usual.factor("yard").high()).isGreaterThan(3);
    assertThat(usual.lessons())
        .containsPattern("yard seems to emit (2\\.\\d|3|3\\.\\d) times")
        .contains("crane agrees with the scenario");
    assertThat(usual.warnings()).doesNotContain("set aside", "No background");
  }

  @Test
  void oneMonitorAloneFindsItToo() {
    IntStream.of(0, 2, 3).forEach(monitor -> port.change(monitor, 0, HOURS, any -> Double.NaN));
    Result result = port.forecast();
    assertFindsTheYard(result);
    assertThat(result.warnings()).contains("no readings of the background station hill");
  }

  @Test
  void theForecastEmitsWhatWasLearnedAndItsPartsAddUp() {
    double grams =
        usual.table("emissions.csv").stream()
            .filter(row -> row.text("source").equals("yard"))
            .mapToDouble(row -> row.number("emitted_g"))
            .sum();
    assertThat(grams)
        .isCloseTo(100 * 48 * 60 * usual.factor("yard").applied(), withinPercentage(0.01));
    List<Csv> daily = usual.table("daily.csv");
    List<Csv> outlook = usual.table("outlook.csv");
    assertThat(outlook).hasSize(8);
    for (int i = 0; i < outlook.size(); i++) {
      Csv row = outlook.get(i);
      assertThat(row.number("port") + row.number("background"))
          .isCloseTo(row.number("forecast"), within(1e-4));
      assertThat(row.number("forecast"))
          .isEqualTo(daily.get(i).number("total"))
          .isStrictlyBetween(row.number("p10"), row.number("p90"));
    }
  }

  @Test
  void aReceptorWithNoMonitorGetsTheStationsBackground() {
    port.changeAll(0, HOURS, ugM3 -> ugM3 + 10);
    port.change(3, 0, HOURS, ugM3 -> ugM3 - 10);
    Result result = port.forecast(port.write(), 61 * 24);
    assertThat(result.day(TODAY, "school").number("background"))
        .isCloseTo(port.mean(3, 60 * 24, 61 * 24), within(1e-4));
    assertThat(
            result.day(TOMORROW, "north").number("background")
                - result.day(TOMORROW, "school").number("background"))
        .isCloseTo(10, within(2.0));
  }

  @Test
  void noLaterReadingChangesAForecast() {
    port.changeAll(MORNING, MORNING + 20, any -> 985);
    port.changeAll(MORNING + 20, HOURS, any -> Double.NaN);
    assertSameAsUsual(port.forecast());
    port.change(0, MORNING - 1, MORNING, ugM3 -> ugM3 + 24);
    assertThat(port.forecast().day(TODAY, "north").number("forecast"))
        .isGreaterThan(usual.day(TODAY, "north").number("forecast") + 1);
  }

  /** The monitor sticks five hours before the issue, which can only be known afterwards. */
  @Test
  void noLaterReadingChangesAHindcast() {
    int issue = 50 * 24 + 6;
    port.change(1, issue - 5, issue, any -> 31);
    Predicate<ScoredDay> isEarlier =
        day -> !day.date().minusDays(day.leadDays()).isAfter(LocalDate.parse("2026-02-20"));
    List<ScoredDay> before = port.hindcast("2026-02-10", "2026-02-28");
    port.changeAll(issue, HOURS, ugM3 -> 3 * ugM3);
    port.change(1, issue, HOURS, any -> 31);
    List<ScoredDay> after = port.hindcast("2026-02-10", "2026-02-28");
    Function<List<ScoredDay>, List<String>> issued =
        days ->
            days.stream()
                .filter(isEarlier)
                .map(day -> day.toString().replaceFirst("observed=[^,]*", ""))
                .toList();
    assertThat(issued.apply(after)).hasSize(3 * 23).isEqualTo(issued.apply(before));
    assertThat(after.get(after.size() - 1).forecast())
        .isGreaterThan(1.5 * before.get(before.size() - 1).forecast());
  }

  @Test
  void aHindcastGivesWhatTheForecastDidThatMorning() {
    List<ScoredDay> days =
        port.hindcast(TODAY, TOMORROW).stream()
            .filter(day -> day.date().minusDays(day.leadDays()).toString().equals(TODAY))
            .toList();
    assertThat(days)
        .hasSize(6)
        .allSatisfy(
            day -> {
              Csv issued = usual.day(day.date().toString(), day.receptor());
              int monitor = TwinPort.MONITORS.indexOf(day.receptor());
              int midnight = (60 + day.leadDays()) * 24;
              assertThat(day.forecast()).isCloseTo(issued.number("forecast"), within(0.01));
              assertThat(day.odds().p90()).isCloseTo(issued.number("p90"), within(0.01));
              assertThat(day.observed())
                  .isCloseTo(port.mean(monitor, midnight, midnight + 24), within(1e-9));
              assertThat(day.baselines().persistence())
                  .isCloseTo(port.mean(monitor, MORNING - 24, MORNING), within(1e-9));
            });
  }

  @Test
  void measuredHoursCountAsMeasured() {
    port.change(0, 60 * 24, 60 * 24 + 22, ugM3 -> 100 + ugM3);
    Result late = port.forecast(port.write(), 60 * 24 + 22);
    double sure = port.mean(0, 60 * 24, 60 * 24 + 22) * 22 / 24;
    assertThat(late.day(TODAY, "north").number("p10")).isBetween(sure, sure + 8);
    assertThat(late.day(TODAY, "north").number("exceedance_probability")).isEqualTo(1);
    assertThat(Messages.english(late.lights().lines())).contains("Risk of exceedance", "over 99 %");

    Result over = port.forecast(port.write(), 61 * 24 + 6);
    Csv day = over.day(TODAY, "north");
    assertThat(List.of(day.number("forecast"), day.number("p10"), day.number("p90")))
        .allSatisfy(
            ugM3 -> assertThat(ugM3).isCloseTo(port.mean(0, 60 * 24, 61 * 24), within(1e-3)));
    assertThat(Messages.english(over.lights().lines()))
        .contains("Limit exceeded", "That is the measured mean");
    assertThat(over.outlook().monitors().get(0).daysMeasured()).isEqualTo(61);
    assertThat(over.outlook().monitors().get(0).daysOver())
        .isEqualTo(
            IntStream.range(0, 61).filter(d -> port.mean(0, 24 * d, 24 * d + 24) >= 50.5).count())
        .isPositive();
  }

  /** The cut is the smallest whole percentage that will do. */
  @Test
  void theAdvisedCutBringsTheChanceUnderTheThresholdAndOwnsUpToHoursGoneBy() {
    Csv dustiest =
        Collections.max(
            usual.table("outlook.csv"),
            Comparator.comparingDouble(
                row ->
                    row.text("date").equals(TOMORROW) && !row.text("receptor").equals("school")
                        ? row.number("port")
                        : -1));
    port.scenario += "limits: {pm10: {daily: " + round(dustiest.number("forecast")) + "}}\n";
    Lights lights = port.forecast().lights();
    Reading reading =
        lights.verdict().days().get(1).readings().stream()
            .filter(one -> one.receptor().equals(dustiest.text("receptor")))
            .findFirst()
            .orElseThrow();
    String advice = new Explanation(lights, reading).remedy().in(Language.EN);
    assertThat(advice).contains("brings the chance under 30 %");
    int cut = Integer.parseInt(advice.replaceFirst(".*?must fall by (\\d+) %.*", "$1"));
    IntToDoubleFunction chance =
        percent ->
            lights
                .forecast(reading)
                .orElseThrow()
                .odds(reading.value() * (100 - percent) / 100, reading.limit().exceededFrom())
                .chance();
    assertThat(chance.applyAsDouble(cut)).isLessThan(0.3);
    assertThat(chance.applyAsDouble(cut - 1)).isGreaterThanOrEqualTo(0.3);

    port.changeAll(61 * 24, HOURS, any -> Double.NaN);
    for (int hours : List.of(12, 30)) {
      Lights late = port.forecast(port.write(), 61 * 24 + hours).lights();
      Reading same =
          late.verdict()
              .days()
              .get(1)
              .readings()
              .get(lights.verdict().days().get(1).readings().indexOf(reading));
      assertThat(new Explanation(late, same).remedy().in(Language.EN))
          .contains(hours < 24 ? "hours that have already gone by" : "That day is over");
    }
  }

  @Test
  void dustThatOnlyOneMonitorReadsIsNotPassedOffAsTheAreas() {
    port.scenario =
        TwinPort.SCENARIO.replaceAll("rate_g_min: \\d+", "rate_g_min: 1, rate_factor: 1");
    port.change(0, 0, HOURS, ugM3 -> ugM3 + 45);
    assertThat(Messages.english(port.forecast().lights().lines()))
        .contains("The cause is the background", "is only at this monitor");
  }

  @Test
  void thePortIsGivenNoMoreThanTheMonitorRead() {
    port.scenario = TwinPort.SCENARIO.replace("100, x: 500400", "100, rate_factor: 500, x: 500400");
    List<Csv> days =
        port.forecast(port.write(), 62 * 24).table("outlook.csv").stream()
            .filter(row -> !row.text("receptor").equals("school"))
            .toList();
    assertThat(days)
        .allSatisfy(row -> assertThat(row.number("port")).isBetween(0.0, row.number("forecast")))
        .anyMatch(row -> row.number("background") == 0);
  }

  @Test
  void theLightFollowsTheChanceAndTheThreshold() {
    double level =
        Math.ceil(
                usual.table("outlook.csv").stream()
                    .mapToDouble(row -> row.number("forecast"))
                    .max()
                    .orElseThrow())
            + 1;
    for (int threshold : List.of(10, 60)) {
      port.scenario =
          TwinPort.SCENARIO.replace("[hill]", "[hill], alert_chance_pct: " + threshold)
              + "limits: {pm10: {daily: "
              + level
              + "}}\n";
      Result result = port.forecast();
      assertThat(
              result.table("outlook.csv").stream()
                  .mapToDouble(row -> row.number("exceedance_probability"))
                  .max()
                  .orElseThrow())
          .isBetween(0.1, 0.6);
      assertThat(result.lights().status())
          .isEqualTo(threshold == 10 ? Status.EXCEEDED : Status.NEAR);
      assertThat(Inputs.read(result.folder().resolve("summary.json")))
          .contains("\"status\" : \"" + result.lights().status().id());
      assertThat(result.table("daily.csv")).allMatch(row -> row.text("exceeded").equals("false"));
    }
  }

  @Test
  void itWorksFromTheFirstDayAndAppliesNoFactorThen() {
    port.changeAll(0, 60 * 24, any -> Double.NaN);
    Result first = port.forecast();
    assertThat(first.day(TODAY, "school").number("background"))
        .isCloseTo(port.mean(3, 60 * 24, MORNING), withinPercentage(30));
    assertThat(first.outlook().factors()).allMatch(factor -> factor.applied() == 1);

    port.scenario += "background_ug_m3: {pm10: 22}\n";
    Result none = port.forecast(port.write(port.table(IntStream.empty())), MORNING);
    assertThat(none.warnings()).contains("nothing is learned yet");
    assertThat(none.day(TODAY, "north").number("background")).isEqualTo(22);
    assertThat(none.day(TODAY, "north").number("p90")).isGreaterThan(35);
  }

  /** The yard seems to emit much on the first days that it is seen, and never again. */
  @Test
  void aFactorThatLaterReadingsDoNotConfirmIsNotApplied() {
    port.scenario = TwinPort.SCENARIO.replace("100, x: 500000", "300, x: 500000");
    for (int hour = 0; hour < 3 * 24; hour++) {
      double background = port.readings[hour][3];
      port.changeAll(hour, hour + 1, ugM3 -> background + 4 * (ugM3 - background));
    }
    assertThat(port.forecast().outlook().factors()).allMatch(factor -> factor.applied() == 1);
  }

  @Test
  void aPinnedFactorStays() {
    port.scenario = TwinPort.SCENARIO.replace("100, x: 500000", "100, rate_factor: 1, x: 500000");
    Result result = port.forecast();
    assertThat(result.factor("yard").applied()).isEqualTo(1);
    assertThat(result.lessons()).contains("yard is pinned at a factor of 1.");
  }

  @Test
  void twoSourcesAtOnePlaceCannotBeToldApartButTheirSumIsFound() {
    port.scenario =
        TwinPort.SCENARIO.replace("100, x: 500000", "50, x: 500000")
            + "  - {id: stacker, operation: measured, rate_g_min: 50, x: 500005, y: 4799600}\n";
    Result result = port.forecast();
    assertThat(result.lessons())
        .contains("cannot tell stacker from yard")
        .doesNotContain("cannot tell crane");
    assertThat(result.factor("yard").applied() + result.factor("stacker").applied())
        .isCloseTo(6, withinPercentage(15));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 180, seems stuck at 180",
    "1, 2000, gave a wild reading",
    "1, 400, far above the other monitors",
    "0.001, 0, next to nothing"
  })
  void aBrokenMonitorIsSetAsideAndPoisonsNothing(double times, double plus, String warning) {
    port.change(1, 50 * 24, HOURS, any -> Double.NaN);
    Result without = port.forecast();
    TwinPort broken = new TwinPort(folder, truth);
    broken.change(1, 50 * 24, HOURS, ugM3 -> times * ugM3 + plus);
    Result result = broken.forecast();
    assertThat(result.warnings()).contains("The monitor east ", warning, "set aside");
    assertFindsTheYard(result);
    for (String receptor : List.of("north", "east", "school")) {
      assertThat(result.day(TOMORROW, receptor).number("forecast"))
          .isCloseTo(without.day(TOMORROW, receptor).number("forecast"), within(1.0));
    }
  }

  @Test
  void aLoneMonitorThatJumpsWildlyIsSetAside() {
    Random random = new Random(5);
    IntStream.of(0, 2, 3).forEach(monitor -> port.change(monitor, 0, HOURS, any -> Double.NaN));
    Result sound = port.forecast();
    port.change(1, 45 * 24, 55 * 24, any -> random.nextInt(600));
    Result result = port.forecast();
    assertThat(result.warnings()).contains("east jumps wildly");
    assertThat(result.day(TOMORROW, "east").number("background"))
        .isCloseTo(sound.day(TOMORROW, "east").number("background"), withinPercentage(15));
  }

  @Test
  void aDustStormThatAllTheMonitorsReadIsNotSetAside() {
    port.changeAll(MORNING - 20, MORNING, ugM3 -> ugM3 + 1200);
    Result result = port.forecast();
    assertThat(result.warnings()).doesNotContain("set aside");
    assertThat(result.day(TODAY, "north").number("p10")).isGreaterThan(300);
  }

  @Test
  void lateRepeatedAndRevisedReadingsAndAHalfWrittenLineChangeNothing() {
    TwinPort provisional = new TwinPort(folder, truth);
    provisional.changeAll(100, 200, ugM3 -> 2 * ugM3);
    String early = provisional.table(IntStream.range(0, MORNING).filter(hour -> hour % 50 != 7));
    String later =
        port.table(
                IntStream.concat(
                    IntStream.range(90, 210),
                    IntStream.range(0, MORNING).filter(hour -> hour % 50 == 7)))
            .replaceFirst(".*\n", "");
    Result result = port.forecast(port.write(early + later + "2026-03-0"), MORNING);
    assertSameAsUsual(result);
    assertThat(result.warnings()).contains("half written");
    assertThat(
            Messages.refusal(
                () ->
                    port.forecast(
                        port.write(early + TwinPort.time(9) + ",1,x2,3,4\n" + later), MORNING)))
        .contains("pm10.csv", "x2");
  }

  @Test
  void readingsThatStopWidenTheInterval() {
    port.changeAll(57 * 24, HOURS, any -> Double.NaN);
    Result result = port.forecast();
    ToDoubleFunction<Result> width =
        one -> one.day(TODAY, "school").number("p90") / one.day(TODAY, "school").number("p10");
    assertThat(width.applyAsDouble(result)).isGreaterThan(1.1 * width.applyAsDouble(usual));
    assertThat(result.warnings())
        .contains("north has given no usable reading since 2026-02-27 00:00");
  }

  @Test
  void dailyReadingsTeachToo() {
    String table =
        IntStream.range(0, 63)
            .mapToObj(
                day ->
                    TwinPort.time(24 * day).substring(0, 10)
                        + IntStream.range(0, 4)
                            .mapToObj(m -> "," + port.mean(m, 24 * day, 24 * day + 24))
                            .collect(Collectors.joining())
                        + "\n")
            .collect(Collectors.joining());
    Result result = port.forecast(port.write("date,north,east,west,hill\n" + table), MORNING);
    assertFindsTheYard(result);
    assertThat(result.lessons()).contains("up to 2026-03-02 00:00");
    assertThat(result.warnings()).doesNotContain("stuck");
  }

  @Test
  void readingsWithNoPastWeatherTeachTheBackgroundAlone() {
    Inputs.write(
        folder,
        "wind.csv",
        Inputs.read(folder.resolve("wind.csv")).replaceAll("2026-0[12].*\n", ""));
    Result result = port.forecast();
    assertThat(result.warnings()).contains("of the hours with readings have no weather");
    assertThat(result.outlook().factors()).allMatch(factor -> factor.applied() == 1);
    assertThat(result.day(TODAY, "school").number("background"))
        .isCloseTo(usual.day(TODAY, "school").number("background"), withinPercentage(20));
  }

  @Test
  void aTypedDayAndAnnouncedDesertDustComeBeforeWhatWasLearned() {
    port.scenario +=
        "background_ug_m3: {pm10: {days: [{date: 2026-03-03, value: 80, desert_dust: 60}]}}\n";
    Result result = port.forecast();
    assertThat(result.day(TOMORROW, "school").number("background")).isCloseTo(80, within(1e-4));
    assertThat(result.day(TODAY, "school").number("background"))
        .isEqualTo(usual.day(TODAY, "school").number("background"));
    assertThat(Messages.english(result.lights().lines()))
        .contains("The cause is desert dust, which gives 60")
        .doesNotContain("Largest contributor");
  }

  /** The file is the true background, so it tells what no past reading can. */
  @Test
  void aStatedSeriesThatHasBeenRightIsFollowed() {
    port.change(3, 61 * 24, HOURS, ugM3 -> ugM3 + 40);
    Inputs.write(
        folder,
        "background.csv",
        "time,pm10\n"
            + IntStream.range(0, HOURS)
                .mapToObj(hour -> TwinPort.time(hour) + "," + port.readings[hour][3] + "\n")
                .collect(Collectors.joining()));
    port.scenario += "background_ug_m3: {pm10: {file: background.csv}}\n";
    assertThat(port.forecast().day(TOMORROW, "school").number("background"))
        .isCloseTo(port.mean(3, 61 * 24, 62 * 24), withinPercentage(10));
  }

  /** The series has been half again too high, and knows of desert dust tomorrow. */
  @Test
  void aBiasedSeriesIsCorrectedAndItsDesertDustIsAddedWhole() {
    IntToDoubleFunction dust = hour -> hour >= 61 * 24 ? 60 : 0;
    Inputs.write(
        folder,
        "background.csv",
        "time,pm10,dust\n"
            + IntStream.range(0, HOURS)
                .mapToObj(
                    hour ->
                        TwinPort.time(hour)
                            + ","
                            + (1.5 * port.readings[hour][3] + dust.applyAsDouble(hour))
                            + ","
                            + dust.applyAsDouble(hour)
                            + "\n")
                .collect(Collectors.joining()));
    port.scenario += "background_ug_m3: {pm10: {file: background.csv}}\n";
    Result result = port.forecast();
    assertThat(result.day(TOMORROW, "school").number("background") - 60)
        .isCloseTo(port.mean(3, 61 * 24, 62 * 24), withinPercentage(15));
    assertThat(Messages.english(result.lights().lines()))
        .contains("The cause is desert dust, which gives 60");
  }

  @Test
  void theCacheChangesNoResultAndFollowsTheScenario() throws IOException {
    port.forecast();
    Path january = folder.resolve("monitoring/scenario/cache/2026-01.shares");
    Files.setLastModifiedTime(january, FileTime.fromMillis(0));
    assertSameAsUsual(port.forecast());
    assertThat(Files.getLastModifiedTime(january).toMillis()).isZero();

    byte[] bytes = Files.readAllBytes(january);
    bytes[bytes.length / 2] ^= 1;
    Files.write(january, bytes);
    assertSameAsUsual(port.forecast());

    port.scenario = TwinPort.SCENARIO.replace("100, x: 500000", "300, x: 500000");
    assertThat(port.forecast().factor("yard").applied()).isEqualTo(1);
  }
}

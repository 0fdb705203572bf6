package org.portdust.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portdust.core.text.Digits;
import org.portdust.testing.Csv;
import org.portdust.testing.Inputs;

/** The commands on a scenario that has readings. */
class LearningCommandsTest {
  private static final String MORNING = "2026-03-19T06:00";

  @TempDir Path folder;

  private String outlook() {
    return Inputs.read(folder.resolve("results/outlook.csv"));
  }

  @Test
  void theExampleLearnsWhatItWasMadeWith() throws IOException {
    Run run =
        Run.of(
            "forecast",
            LearningExample.copyTo(folder, text -> text),
            "--issued",
            MORNING,
            "--fail-on-exceedance");
    assertThat(run.exit()).isEqualTo(Exit.EXCEEDED);
    assertThat(run.out())
        .contains(
            "coal-yard seems to emit 2.",
            "2026-03-19  Risk of exceedance",
            "Largest contributor: coal-yard");
    assertThat(run.err()).contains("The monitor school seems stuck at 23.4");
    assertThat(Csv.read(folder.resolve("results/factors.csv")))
        .map(row -> row.number("factor"))
        .satisfiesExactly(
            coal -> assertThat(coal).isCloseTo(2.1, withinPercentage(15)),
            grain -> assertThat(grain).isEqualTo(1),
            clinker -> assertThat(clinker).isEqualTo(1));
    assertThat(outlook())
        .startsWith(
            "date,receptor,pollutant,forecast,p10,p90,exceedance_probability,port,background\n");
    assertThat(Inputs.read(folder.resolve("results/report.html")))
        .contains("There is a risk of exceeding a daily limit", "35 are allowed.");
  }

  @Test
  void aPeriodThatIsOverIsIssuedAtItsStartAndPlansUseWhatWasLearned() throws IOException {
    Path file = LearningExample.copyTo(folder, text -> text + "limits: {pm10: {daily: 42}}\n");
    assertThat(Run.ok("forecast", file).out()).contains("up to 2026-03-19 00:00+01:00");
    Csv unplanned = Csv.parse(outlook()).get(0);
    assertThat(unplanned.number("forecast")).isGreaterThan(43);
    assertThat(Run.ok("plan", file).err()).contains("a risk remains on 2026-03-19");
    Csv planned = Csv.read(folder.resolve("results/plan/outlook.csv")).get(0);
    assertThat(planned.number("background")).isEqualTo(unplanned.number("background"));
    assertThat(planned.number("forecast")).isCloseTo(42, within(0.01));
    assertThat(Run.ok("compare", file).out())
        .contains("PM10 " + Digits.plain(unplanned.number("forecast"), 3));
  }

  @Test
  void aHindcastWritesEachDayAndSaysWhatWeatherItUsed() throws IOException {
    Path file = LearningExample.copyTo(folder, text -> text);
    assertThat(
            Run.ok(
                    "hindcast",
                    file,
                    "--from",
                    "2026-03-01",
                    "--to",
                    "2026-03-10",
                    "--issue-at",
                    "7:00")
                .out())
        .contains(
            "used the observed weather",
            "For tomorrow, issued at 07:00",
            "persistence",
            "constant");
    Path days = folder.resolve("results/hindcast/hindcast.csv");
    assertThat(Inputs.read(days))
        .startsWith(
            "date,receptor,pollutant,lead_days,observed,forecast,p10,p90,exceedance_probability,persistence,port,background\n2026-03-01,school,pm10,0,");
    assertThat(Csv.read(days))
        .hasSize(10 * 3 * 2)
        .last()
        .matches(row -> row.text("date").equals("2026-03-10"));

    assertThat(Run.refusal("hindcast", file, "--from", "2026-03-10", "--to", "2026-03-01"))
        .contains("--to", "Swap them");
    assertThat(Run.refusal("hindcast", file, "--from", "March", "--to", "2026-03-01"))
        .contains("--from", "not a date");
    assertThat(
            Run.refusal(
                "hindcast",
                file,
                "--from",
                "2026-03-01",
                "--to",
                "2026-03-02",
                "--issue-at",
                "25:00"))
        .contains("--issue-at");
    assertThat(Run.refusal("hindcast", file, "--from", "2026-03-01", "--to", "2026-05-02"))
        .contains("--to", "weather");
    assertThat(Run.refusal("hindcast", file, "--from", "2026-03-20", "--to", "2026-03-20"))
        .contains("No receptor has readings");
    assertThat(Run.refusal("forecast", file, "--issued", "soon")).contains("--issued");
    assertThat(
            Run.refusal(
                "hindcast",
                LearningExample.withoutReadings(folder),
                "--from",
                "2026-03-01",
                "--to",
                "2026-03-02"))
        .contains("observations.file");
  }

  @Test
  void whatAnAddressGivesIsKeptAndItsFailureIsAWarning() throws IOException {
    Run.ok("forecast", LearningExample.copyTo(folder, text -> text), "--issued", MORNING);
    String fromFile = outlook();
    List<String> lines = LearningExample.readings().lines().toList();
    try (Mock network = new Mock()) {
      Path file =
          LearningExample.copyTo(
              folder,
              text -> text.replace("file: pm10.csv", "url: " + network.url() + "?token=s3cr3t"));
      network.body = String.join("\n", lines.subList(0, 1000)).getBytes(UTF_8);
      Run.ok("check", file);
      network.body =
          (lines.get(0) + "\n" + String.join("\n", lines.subList(900, lines.size())))
              .getBytes(UTF_8);
      Run.ok("forecast", file, "--issued", MORNING);
      assertThat(outlook()).isEqualTo(fromFile);
      assertThat(Inputs.read(folder.resolve("results/summary.json"))).doesNotContain("s3cr3t");

      network.body = "<html>Down for maintenance</html>".getBytes(UTF_8);
      assertThat(Run.ok("forecast", file, "--issued", MORNING).err())
          .contains("No new readings came from 127.0.0.1");
      network.statuses.add(404);
      assertThat(Run.ok("forecast", file, "--issued", MORNING).err())
          .contains("404")
          .doesNotContain("s3cr3t");
      assertThat(outlook()).isEqualTo(fromFile);
    }
  }

  /** The mock gives the same 65 days to every request. */
  @Test
  void aProvidersPastMonthsAreFetchedOnce() throws IOException {
    try (Mock provider =
        Mock.provider(
            LocalDateTime.of(2026, 1, 17, 0, 0),
            IntStream.range(0, 65 * 24).mapToObj(hour -> 2 + hour % 5).toList())) {
      Path file =
          LearningExample.copyTo(
              folder,
              text ->
                  text.replace("file: wind.csv", "provider: open-meteo, url: " + provider.url()));
      assertThat(Run.ok("forecast", file, "--issued", MORNING).err())
          .doesNotContain("no weather", "could not be had");
      assertThat(provider.requests)
          .hasSize(4)
          .anyMatch(request -> request.contains("start_date=2026-01-28&end_date=2026-03-01"));
      String first = outlook();
      Run.ok("forecast", file, "--issued", MORNING);
      assertThat(provider.requests).hasSize(5);
      assertThat(outlook()).isEqualTo(first);
    }
  }
}

package org.portdust.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portdust.app.Client.PORT;
import static org.portdust.app.Client.at;
import static org.portdust.app.Client.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portdust.core.tree.Node;
import org.portdust.testing.Csv;

/** Readings that are sent to the control room, and the forecasts that it keeps and scores. */
class ServeMonitorsTest {
  @TempDir Path folder;

  private static Client.Answer send(Served server, String table) {
    return server.call("POST", PORT + "/readings", table, "Content-Type", "text/csv");
  }

  private static Node briefing(Served server) {
    Node run = server.run("{}");
    assertThat(run.textOf("state")).as(run.toString()).isEqualTo("done");
    return server.get(PORT + "/runs/" + run.textOf("id") + "/views/briefing").json();
  }

  private List<Csv> kept() {
    return Csv.read(folder.resolve("small/monitoring/scenario/readings/2026-03.csv"));
  }

  @Test
  void postedReadingsAreKeptAndTheLastForATimeCounts() throws IOException {
    // With no weather the port cannot be run, and still takes readings.
    Files.delete(
        LearningExample.withoutReadings(folder.resolve("small")).resolveSibling("wind.csv"));
    try (Served server = Served.at(folder)) {
      assertThat(send(server, "time,school\n2026-03-19T00:00,21\n").json().textOf("readings"))
          .isEqualTo("1");
      send(server, "time,receptor,value\n2026-03-18T03:00,school,5\n2026-03-18T15:00,school,6\n")
          .json();
      send(server, "hora;school (mg/m3);marina\n2026-03-19 00:00;0,023;\n").json();
      assertThat(kept())
          .map(
              row ->
                  row.text("start").substring(8, 13)
                      + " "
                      + row.text("end").substring(8, 13)
                      + " "
                      + row.text("concentration_ug_m3"))
          .containsExactly("18T03 18T04 5", "18T15 18T16 6", "19T00 19T01 23");

      assertThat(
              send(server, "time,school\n2026-03-19T01:00,7\n2026-03-19T02:00,abc\n").refused(422))
          .contains("readings", "3", "abc")
          .doesNotContain("tmp");
      assertThat(send(server, "time,nobody\n2026-03-19T01:00,7\n").refused(422)).contains("school");
      for (String notATable :
          List.of("[{\"time\": \"2026-03-19T01:00\", \"school\": 7}]", "time,school\n", "x")) {
        assertThat(send(server, notATable).refused(422)).contains("no readings");
      }
      assertThat(kept()).hasSize(3);
      assertThat(at(send(server, "time,school\n2026-03-19T09:00,7\n").json(), "warnings.0").text())
          .contains("has not come yet");
    }
  }

  @Test
  void aForecastIsKeptAsIssuedAlertedOnItsChanceAndScoredAfterARestart() throws IOException {
    LearningExample.copyTo(
        folder.resolve("small"),
        text -> text.replace("  file: pm10.csv\n", "") + "limits: {pm10: {daily: 52}}\n");
    double issued;
    try (Mock webhook = new Mock();
        Served server = Served.at(folder)) {
      server.saveSettings("{'webhook': '" + webhook.url() + "'}");
      server.setTime("2026-03-19T06:00+01:00");
      assertThat(briefing(server).textOf("monitors")).isEmpty();
      send(server, LearningExample.readings()).json();
      server.saveText(text -> text.replace("alert_chance_pct: 30", "alert_chance_pct: 25")).json();
      Node today = briefing(server);
      issued = at(today, "monitors.monitors.0.days.30.forecast").number();
      assertThat(issued).isBetween(40.0, 52.0);
      assertThat(today.textOf("status")).isEqualTo("exceeded");
      assertThat(at(today, "monitors.skills").items()).isEmpty();
      await(() -> !webhook.requests.isEmpty());
      assertThat(webhook.requests.get(0))
          .contains("there is a risk of exceeding", "Chance of exceedance", "coal-yard");

      server.setTime("2026-03-19T20:00+01:00");
      send(
              server,
              "time,school\n"
                  + IntStream.range(0, 24)
                      .mapToObj(hour -> "2026-03-19T%02d:00,%d\n".formatted(hour, 59 + hour % 3))
                      .collect(Collectors.joining()))
          .json();
      assertThat(at(briefing(server), "monitors.monitors.0.days.30.forecast").number())
          .isEqualTo(issued);
    }
    try (Served server = Served.at(folder)) {
      server.setTime("2026-03-20T06:00+01:00");
      Node monitors = at(briefing(server), "monitors");
      assertThat(at(monitors, "monitors.0.days.29.measured").number()).isEqualTo(60);
      assertThat(at(monitors, "skills.0.rmse").number()).isCloseTo(60 - issued, within(1e-3));
      assertThat(
              List.of(
                  at(monitors, "skills.0.days").text(),
                  at(monitors, "skills.0.hits").text(),
                  at(monitors, "days_allowed").text()))
          .containsExactly("1", "1", "35");
    }
  }

  @Test
  void anAlertForDesertDustNamesNoSource() throws IOException {
    Served.small(
        folder,
        Small.SITE.replace(
            "{pm10: 20}",
            "{pm10: {usual: 20, days: [{date: 2026-03-19, value: 90, desert_dust: 70}]}}"),
        Small.DAY,
        Small.RECEPTORS,
        Small.SOURCE.replace("tapioca", "tapioca, rate_factor: 0.2"),
        "pollutants: [pm10]\n");
    try (Served server = Served.at(folder)) {
      assertThat(at(server.run("{}"), "result.exceedances").items())
          .isNotEmpty()
          .allSatisfy(
              exceedance -> {
                assertThat(exceedance.textOf("source")).isEmpty();
                assertThat(exceedance.textOf("text"))
                    .contains("desert dust")
                    .doesNotContain("crane");
              });
    }
  }

  @Test
  void onlyAnAddressInTheSettingsIsAskedForReadings() throws IOException {
    try (Mock network = new Mock()) {
      Served.small(
          folder,
          Small.SITE,
          Small.DAY,
          Small.RECEPTORS,
          Small.SOURCE,
          "observations: {url: \"" + network.url() + "\"}\n");
      network.body = "time,east\n2026-03-19T01:00,31\n".getBytes(UTF_8);
      try (Served server = Served.at(folder)) {
        assertThat(at(server.run("{}"), "problems.0").text())
            .contains("connects only to the addresses in its own settings");
        server.saveSettings("{'readings_urls': ['" + network.url() + "?apikey=abc']}");
        server.get(PORT + "/scenario").json();
        assertThat(network.requests).isEmpty();
        assertThat(at(briefing(server), "monitors.monitors.0.today").number()).isEqualTo(31);
        assertThat(network.requests).containsExactly("/mock?apikey=abc ");
      }
    }
  }
}

package org.portdust.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.portdust.app.Client.PORT;
import static org.portdust.app.Client.at;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portdust.core.tree.Node;
import org.portdust.testing.Csv;
import org.portdust.testing.Inputs;

/** Runs through the API. */
class ServeRunsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "forecast, daily.csv, briefing",
    "compare, rules.csv, comparison",
    "plan, schedule.csv, plan"
  })
  void aRunGivesTheCommandsOwnResults(String kind, String result, String view, @TempDir Path out)
      throws IOException {
    Path file = Served.small(folder, Small.SITE, Small.DAY, Small.RECEPTORS, Small.SOURCE);
    Run.ok(kind, file, "--out", out);
    try (Served server = Served.at(folder)) {
      server.setTime("2026-03-19T00:00+01:00");
      String run = PORT + "/runs/" + server.run("{'kind': '" + kind + "'}").textOf("id");
      assertThat(server.get(run + "/files/" + result).body())
          .isEqualTo(Inputs.read(out.resolve(result)));
      assertThat(server.get(run + "/views/" + view + "?lang=es").json().textOf("headline"))
          .isNotEqualTo(server.get(run + "/views/" + view).json().textOf("headline"));
      Set<String> zipped = new TreeSet<>();
      try (ZipInputStream zip =
          new ZipInputStream(
              server.address.resolve("/api/v1" + run + "/results.zip").toURL().openStream())) {
        for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
          zipped.add(entry.getName());
        }
      }
      assertThat(zipped).contains("report.html", result, "scenario-as-run.yaml");
      assertThat(server.get(run).json().itemsOf("files"))
          .extracting(listed -> listed.textOf("name"))
          .containsExactlyElementsOf(zipped);
    }
  }

  @Test
  void theBriefingAgreesWithTheDailyTable() throws IOException {
    Served.small(
        folder, Small.SITE, Small.DAY, Small.RECEPTORS, Small.SOURCE, "pollutants: [pm10]\n");
    try (Served server = Served.at(folder)) {
      String id = server.run("{}").textOf("id");
      Node east = at(server.get(PORT + "/runs/" + id + "/views/briefing").json(), "receptors.0");
      double total =
          Csv.read(folder.resolve("runs/small/" + id + "/daily.csv")).get(0).number("total");
      assertThat(at(east, "days.0.total").number()).isCloseTo(total, withinPercentage(0.5));
      assertThat(at(east, "days.0.blame.0.source").text()).isEqualTo("crane");
      assertThat(
              east.itemsOf("hours").stream()
                  .mapToDouble(hour -> at(hour, "share_of_limit").number())
                  .average()
                  .orElseThrow())
          .isCloseTo(total / 50, withinPercentage(0.01));
    }
  }

  @Test
  void aFailedRunLeavesTheLastGoodOneShownButNotAsFresh() throws IOException {
    Path file = Served.small(folder, Small.SITE, Small.DAY, Small.RECEPTORS, Small.SOURCE);
    String good;
    try (Served server = Served.at(folder)) {
      good = server.run("{}").textOf("id");
      assertThat(Stream.of("failure", "edited", "past").map(server.get(PORT).json()::textOf))
          .containsExactly("", "false", "false");
      server.saveText(text -> text.replace("tapioca", "coal")).json();
      Files.delete(file.resolveSibling("wind.csv"));
      assertThat(server.run("{}").textOf("state")).isEqualTo("failed");
    }
    try (Served server = Served.at(folder)) {
      server.setTime("2026-03-20T00:00+01:00");
      Node standing = server.get(PORT + "?lang=es").json();
      assertThat(at(standing, "forecast.id").text()).isEqualTo(good);
      assertThat(at(standing, "failure.problems.0").text()).contains("wind.csv", "archivo");
      assertThat(Stream.of("edited", "past").map(standing::textOf)).containsOnly("true");
    }
  }

  @Test
  void runsCanBeCancelledAndOnlyAFewMayWait() throws IOException {
    Served.small(
        folder,
        Small.SITE.replace("file: wind.csv", "provider: open-meteo"),
        Small.DAY,
        Small.RECEPTORS,
        Small.SOURCE);
    try (Mock provider = Mock.provider();
        Served server = Served.at(folder)) {
      server.saveSettings("{'provider_url': '" + provider.url() + "'}");
      provider.hold();
      List<String> ids =
          Stream.generate(() -> server.post(PORT + "/runs", "{}").json().textOf("id"))
              .limit(4)
              .toList();
      assertThat(server.post(PORT + "/runs", "{}").refused(429)).contains("4 runs");
      Client.await(() -> !provider.requests.isEmpty());
      ids.subList(0, 3).forEach(id -> server.post(PORT + "/runs/" + id + "/cancel", "").json());
      provider.release();
      assertThat(ids.stream().map(id -> server.ended(PORT, id).textOf("state")))
          .containsExactly("cancelled", "cancelled", "cancelled", "done");
      assertThat(folder.resolve("runs/small/" + ids.get(0) + "/report.html")).doesNotExist();
      assertThat(provider.requests).hasSize(2);
    }
  }
}

package org.portdust.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.portdust.app.Client.PORT;
import static org.portdust.app.Client.at;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portdust.core.tree.Node;
import org.portdust.testing.Inputs;

/** What takes a process of its own: being killed, and the classes that a command loads. */
class ServeProcessTest {
  @TempDir Path folder;

  private static Process start(String option, Object... arguments) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                option,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    return new ProcessBuilder(command).redirectErrorStream(true).start();
  }

  @Test
  void killingTheServerInASaveAndARunLosesNothingStored() throws IOException, InterruptedException {
    Path file =
        Served.small(
            folder, "name: save 0\n", Small.SITE, Small.DAY, Small.RECEPTORS, Small.SOURCE);
    Process process = start("-Xmx256m", "serve", folder, "--port", 0, "--lang", "en");
    AtomicInteger acknowledged = new AtomicInteger();
    String good;
    String cut;
    try (Mock provider = Mock.provider()) {
      Matcher address =
          Pattern.compile("http://127\\.0\\.0\\.1:\\d+/").matcher(process.inputReader().readLine());
      assertThat(address.find()).as("it listens on loopback").isTrue();
      Client client = new Client(URI.create(address.group()));
      good = client.run("{}").textOf("id");
      client.saveSettings("{'provider_url': '" + provider.url() + "'}");
      client
          .saveText(text -> text.replace("file: wind.csv", "provider: open-meteo, timeout_s: 300"))
          .json();
      provider.hold();
      cut = client.post(PORT + "/runs", "{}").json().textOf("id");
      CompletableFuture<Void> saves =
          CompletableFuture.runAsync(
              () -> {
                while (process.isAlive()) {
                  client
                      .saveText(
                          text ->
                              text.replaceFirst("save \\d+", "save " + (acknowledged.get() + 1)))
                      .json();
                  acknowledged.incrementAndGet();
                }
              });
      Client.await(() -> acknowledged.get() >= 10 && !provider.requests.isEmpty());
      process.destroyForcibly().waitFor();
      Client.await(saves::isDone);
    } finally {
      process.destroyForcibly().waitFor();
    }
    Inputs.write(file.getParent(), ".portdust-draft-cut-off", "name: sa");
    try (Served server = Served.at(folder)) {
      Node stored = server.get(PORT + "/scenario").json();
      assertThat(stored.itemsOf("problems")).isEmpty();
      assertThat(at(stored, "scenario.name").text())
          .isIn("save " + acknowledged, "save " + (acknowledged.get() + 1));
      assertThat(Inputs.read(file.resolveSibling("scenario.yaml.previous"))).endsWith(Small.SOURCE);
      assertThat(file.getParent()).isDirectoryNotContaining("glob:**.portdust-draft*");
      Node standing = server.get(PORT).json();
      assertThat(
              Stream.of("forecast.id", "failure.id", "failure.state")
                  .map(path -> at(standing, path).text()))
          .containsExactly(good, cut, "interrupted");
      assertThat(server.get(PORT + "/runs/" + good + "/files/daily.csv").body()).contains("east");
    }
  }

  @Test
  void otherCommandsLoadNoneOfTheServersClasses() throws IOException {
    Path file = Small.scenario(folder, Small.SITE, Small.DAY, Small.RECEPTORS, Small.SOURCE);
    String loaded =
        new String(
            start("-verbose:class", "forecast", file).getInputStream().readAllBytes(), UTF_8);
    assertThat(loaded.lines().filter(line -> line.contains("org.portdust.forecast.report.Report ")))
        .hasSize(1);
    assertThat(
            loaded
                .lines()
                .filter(
                    line ->
                        line.matches(
                            ".*] (io\\.javalin|org\\.eclipse\\.jetty|kotlin|.*\\.databind|org\\.portdust\\.app\\.(web|room))\\..*")))
        .isEmpty();
  }
}

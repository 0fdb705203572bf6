package org.portdust.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.portdust.app.Client.PORT;

import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.http.HttpRequest;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.portdust.testing.Inputs;

/** Each guard, on a server of the test's own on loopback. */
class ServeGuardsTest {
  @TempDir Path folder;
  private Path workspace;
  private Path file;
  private Served server;

  @BeforeEach
  void serve() throws IOException {
    workspace = folder.resolve("workspace");
    file = Served.small(workspace, Small.SITE, Small.DAY, Small.RECEPTORS, Small.SOURCE);
    Files.copy(file.resolveSibling("wind.csv"), folder.resolve("outside.csv"));
    server = Served.at(workspace);
  }

  @AfterEach
  void stop() throws IOException {
    server.close();
  }

  /** Java's client would mend the Host and the path. */
  private String statusLine(String path, String host) throws IOException {
    return statusLine(server, path, host);
  }

  private static String statusLine(Served server, String path, String host) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.address.getPort())) {
      socket
          .getOutputStream()
          .write(
              ("GET " + path + " HTTP/1.1\r\nHost: " + host + "\r\nConnection: close\r\n\r\n")
                  .getBytes(UTF_8));
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).readLine();
    }
  }

  @Test
  void beyondLoopbackItNeedsAPasswordAndStartsNothingWithoutOne() {
    Path unused = folder.resolve("unused");
    assertThat(Run.refusal("serve", unused, "--address", "0.0.0.0")).contains("needs a password");
    assertThat(Run.refusal("serve", unused, "--name", "dust.example")).contains("needs a password");
    assertThat(
            Run.refusal(
                "serve", unused, "--password-file", Inputs.write(folder, "password", "short")))
        .contains("too short");
    assertThat(unused).doesNotExist();
  }

  @Test
  void aBusyWorkspaceOrTcpPortIsRefused() {
    assertThat(Run.refusal("serve", workspace, "--port", 0)).contains("Another control room");
    assertThat(Run.refusal("serve", folder.resolve("other"), "--port", server.address.getPort()))
        .contains("cannot listen on 127.0.0.1");
  }

  @Test
  void aPasswordGuardsEverything() throws IOException {
    Served.small(folder.resolve("locked"), Small.SITE, Small.SOURCE);
    try (Served locked = Served.at(folder.resolve("locked"), Optional.of("contraseña:1"))) {
      UnaryOperator<String> basic =
          password ->
              "Basic " + Base64.getEncoder().encodeToString(("any:" + password).getBytes(UTF_8));
      locked.send("GET", "/", HttpRequest.BodyPublishers.noBody()).refused(401);
      locked.post(PORT + "/runs", "{}").refused(401);
      assertThat(statusLine(locked, "/", "dust.example")).as("its own name").contains("401");
      assertThat(statusLine(locked, "/", "other.example")).contains("403");
      locked.call("GET", PORT, "", "Authorization", basic.apply("contraseña:2")).refused(401);
      locked.call("GET", PORT, "", "Authorization", "Basic !").refused(401);
      assertThat(
              locked
                  .call("GET", PORT + "/runs", "", "Authorization", basic.apply("contraseña:1"))
                  .json()
                  .itemsOf("runs"))
          .isEmpty();
    }
  }

  @Test
  void aForeignHostIsRefused() throws IOException {
    assertThat(statusLine("/api/v1", "localhost:" + server.address.getPort())).contains("200");
    assertThat(statusLine("/api/v1", "dust.example")).contains("403");
    assertThat(statusLine("/", "localhost.dust.example:" + server.address.getPort()))
        .contains("403");
  }

  @ParameterizedTest
  @CsvSource({
    "Origin, https://dust.example",
    "Origin, null",
    "Origin, http://127.0.0.1:1",
    "Sec-Fetch-Site, cross-site"
  })
  void aForeignPageIsRefused(String header, String value) {
    server.call("POST", PORT + "/runs", "{}", header, value).refused(403);
    server.call("GET", PORT, "", header, value).refused(403);
    assertThat(server.runs()).isEmpty();
  }

  @Test
  void noAddressLeadsOutOfTheWorkspace() throws IOException {
    String run = "/api/v1" + PORT + "/runs/" + server.run("{}").textOf("id");
    Files.createSymbolicLink(
        workspace.resolve(run.replace("/api/v1/ports/small/runs", "runs/small") + "/link.csv"),
        folder.resolve("outside.csv"));
    Files.createSymbolicLink(
        workspace.resolve("linked"), Served.small(folder, Small.SITE).getParent());
    String page =
        "/"
            + server
                .send("GET", "/", HttpRequest.BodyPublishers.noBody())
                .body()
                .replaceFirst("(?s).*?\"(page-\\w+)/.*", "$1");
    assertThat(statusLine(run + "/files/daily.csv", "localhost")).contains("200");
    assertThat(statusLine(page + "/main.js", "localhost")).contains("200");
    for (String path :
        List.of(
            run + "/files/link.csv",
            run + "/files/../../../../outside.csv",
            run + "/files/..%2F..%2F..%2F..%2Foutside.csv",
            run + "/views/..%2Frun",
            "/api/v1/ports/linked/scenario",
            "/api/v1/ports/..%2Fsmall/scenario",
            page + "/../room/example/wind.csv",
            page + "/Server.class")) {
      assertThat(statusLine(path, "localhost")).as(path).containsAnyOf("400", "404");
    }
    assertThat(server.call("POST", PORT + "/files?name=../../../a.csv", "a").json().textOf("file"))
        .isEqualTo("uploads/a.csv");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../../outside.csv",
        "..\\..\\outside.csv",
        "../../absent.csv",
        "link.csv",
        "up/outside.csv",
        "ABSOLUTE"
      })
  void noPathInAScenarioLeadsOutOfTheWorkspace(String written) throws IOException {
    Files.createSymbolicLink(file.resolveSibling("link.csv"), folder.resolve("outside.csv"));
    Files.createSymbolicLink(file.resolveSibling("up"), folder);
    String name = written.replace("ABSOLUTE", folder.resolve("outside.csv").toString());
    String sound = Inputs.read(file);
    for (String text :
        List.of(
            sound.replace("wind.csv", name),
            sound.replace("wind.csv", "[" + name + "]"),
            sound.replace("time_zone:", "land: " + name + ", time_zone:"),
            sound.replace(Small.RECEPTORS, "receptors: " + name + "\n"),
            sound.replace("ship-unloading", "measured, series: " + name))) {
      assertThat(server.saveText(old -> text).refused(422)).contains("outside the workspace");
    }
    String named = "{'file': '" + name.replace("\\", "\\\\") + "'}";
    assertThat(server.post(PORT + "/previews/weather", named).body())
        .contains("outside the workspace");
    assertThat(server.post(PORT + "/previews/timetable", named).refused(422))
        .contains("outside the workspace");
    Files.writeString(file, sound.replace("wind.csv", name));
    assertThat(Client.at(server.run("{}"), "problems.0").text()).contains("outside the workspace");
  }

  @Test
  void weatherComesOnlyFromTheSettingsAddressAndOnlyForARunOrAPreview() throws IOException {
    try (Mock ours = Mock.provider();
        Mock other = Mock.provider()) {
      server.saveSettings("{'provider_url': '" + ours.url() + "'}");
      String foreign =
          Inputs.read(file)
              .replace("file: wind.csv", "provider: open-meteo, url: \"" + other.url() + "\"");
      assertThat(server.saveText(old -> foreign).refused(422)).contains("its own settings");
      assertThat(
              server
                  .post(
                      PORT + "/previews/weather",
                      "{'provider': 'open-meteo', 'url': '" + other.url() + "'}")
                  .body())
          .contains("its own settings");
      server.saveText(text -> text.replace("file: wind.csv", "provider: open-meteo")).json();
      assertThat(ours.requests).isEmpty();
      assertThat(server.run("{}").textOf("state")).isEqualTo("done");
      Files.writeString(file, foreign);
      assertThat(server.run("{}").textOf("state")).isEqualTo("failed");
      assertThat(ours.requests).hasSize(1);
      assertThat(other.requests).isEmpty();
    }
  }

  @Test
  void uploadsAndBodiesHaveALargestSize() {
    HttpRequest.BodyPublisher ofUnknownLength =
        HttpRequest.BodyPublishers.ofInputStream(
            () -> new ByteArrayInputStream(new byte[(50 << 20) + 1]));
    assertThat(
            server
                .send("POST", "/api/v1" + PORT + "/files?name=a.csv", ofUnknownLength)
                .refused(413))
        .contains("50 MB");
    server.post(PORT + "/previews/source", " ".repeat((4 << 20) + 1)).refused(413);
    assertThat(file.resolveSibling("uploads")).doesNotExist();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "[]", "{'sweep': {}}", "{'kind': 'compare', 'sweep': '9:3:1'}"})
  void aBadBodyGetsAMessage(String body) {
    assertThat(server.post(PORT + "/runs", body).refused(422)).doesNotContain("Exception");
  }

  @Test
  void thePageMayLoadNothingFromElsewhereButTheSettingsTiles() {
    Supplier<String> policy =
        () ->
            server
                .send("GET", "/", HttpRequest.BodyPublishers.noBody())
                .headers()
                .firstValue("Content-Security-Policy")
                .orElseThrow();
    assertThat(policy.get())
        .contains("default-src 'self'", "frame-ancestors 'none'")
        .doesNotContain("http", "unsafe");
    server.saveSettings("{'tiles': 'http://127.0.0.1:9/{z}/{x}/{y}.png'}");
    assertThat(policy.get()).endsWith("data: http://127.0.0.1:9");
    String version = server.get("/settings").json().textOf("version");
    server
        .call("PUT", "/settings", "{\"webhook\": \"file:///a\"}", "If-Match", version)
        .refused(422);
    server
        .call(
            "PUT",
            "/settings",
            "{\"tiles\": \"http://a; script-src */{z}/{x}/{y}\"}",
            "If-Match",
            version)
        .refused(422);
  }
}

package org.portdust.meteo.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portdust.core.input.Findings;
import org.portdust.core.input.UnavailableException;
import org.portdust.core.time.Interval;
import org.portdust.core.tree.Fields;
import org.portdust.meteo.Weather;
import org.portdust.testing.Inputs;

/** The provider against a server of the test's own, on loopback. */
class ProviderTest {
  private static final Interval FORECAST = Inputs.hours("2026-03-19T10:00Z", 2);

  @TempDir Path folder;
  private final List<String> queries = new CopyOnWriteArrayList<>();
  private final Queue<Integer> statuses = new ConcurrentLinkedQueue<>();
  private final Findings findings = new Findings();
  private volatile String body = Samples.OPEN_METEO_JSON.text;
  private HttpServer server;

  /**
   * Answers with each queued status in turn, then with 200. A status of 0 starts an answer and
   * never ends it.
   */
  @BeforeEach
  void serve() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          queries.add(exchange.getRequestURI().getQuery());
          int status = Objects.requireNonNullElse(statuses.poll(), 200);
          exchange.sendResponseHeaders(status == 0 ? 200 : status, 0);
          if (status != 0) {
            exchange.getResponseBody().write(body.getBytes(UTF_8));
            exchange.close();
          }
        });
    server.start();
  }

  @AfterEach
  void stop() {
    server.stop(0);
  }

  private Weather fetch(String more) {
    Fields fields =
        Inputs.fields(
            "'provider': 'open-meteo', 'url': 'http://127.0.0.1:"
                + server.getAddress().getPort()
                + "/v1/forecast'"
                + more,
            findings);
    Provider provider = new Provider(fields, folder);
    findings.requireNoFaults();
    return provider.open(
        new WeatherSettings(fields),
        Reading.TARRAGONA,
        OptionalLong.of(FORECAST.startS()),
        OptionalLong.of(FORECAST.seconds()),
        findings);
  }

  @Test
  void itAsksForTheSitesWindAndRetriesAFailure() {
    statuses.addAll(List.of(503, 429));
    assertThat(fetch("").span()).isEqualTo(FORECAST);
    assertThat(queries)
        .hasSize(3)
        .allMatch(
            query ->
                query.matches(
                    "latitude=41\\.09\\d*&longitude=1\\.22\\d*&hourly=wind_speed_10m,.*start_date=2026-03-18&end_date=2026-03-20"));
    assertThat(findings.warnings()).isEmpty();
  }

  @Test
  void retriesAreBoundedAndARefusalIsNotRetried() {
    statuses.addAll(List.of(500, 500, 400));
    assertThatThrownBy(() -> fetch(", 'retries': 1"))
        .isInstanceOf(UnavailableException.class)
        .hasMessageContaining("status 500");
    body = "{\"error\": true, \"reason\": \"Out of range\"}";
    assertThatThrownBy(() -> fetch("")).hasMessageContaining("status 400 Out of range");
    assertThat(queries).hasSize(3);
  }

  @Test
  void anAnswerThatNeverEndsTimesOut() {
    statuses.add(0);
    assertThatThrownBy(() -> fetch(", 'retries': 0, 'timeout_s': 0.3"))
        .hasMessageContaining("did not answer in time");
  }

  @Test
  void theLastGoodAnswerStandsInAndIsFlagged() {
    fetch("");
    body = "<html>Log in to this network</html>";
    assertThat(fetch("").span()).isEqualTo(FORECAST);
    assertThat(fetch("").span()).isEqualTo(FORECAST);
    assertThat(Inputs.notes(findings)).contains("The weather is stale", "holds no usable wind");
  }
}

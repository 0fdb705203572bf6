package org.portdust.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;

/** A webhook, a weather provider or a tile server of the test's own, on loopback. */
final class Mock implements AutoCloseable {
  /** Each request's address and body. */
  final List<String> requests = new CopyOnWriteArrayList<>();

  /** Answered in turn; then 200. */
  final Queue<Integer> statuses = new ConcurrentLinkedQueue<>();

  volatile byte[] body = new byte[0];

  /** The answer to a request that names a model. */
  volatile byte[] ensemble = new byte[0];

  private volatile CountDownLatch gate = new CountDownLatch(0);
  private final HttpServer server;

  Mock() throws IOException {
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext(
        "/",
        exchange -> {
          int status = Objects.requireNonNullElse(statuses.poll(), 200);
          requests.add(
              exchange.getRequestURI()
                  + " "
                  + new String(exchange.getRequestBody().readAllBytes(), UTF_8));
          try (exchange) {
            gate.await();
            exchange.sendResponseHeaders(status, 0);
            exchange
                .getResponseBody()
                .write(exchange.getRequestURI().toString().contains("models=") ? ensemble : body);
          } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
          }
        });
    server.start();
  }

  /** A provider whose forecast is four days of a westerly of 4 m/s, from 2026-03-18 in UTC. */
  static Mock provider() throws IOException {
    return provider(LocalDateTime.of(2026, 3, 18, 0, 0), Collections.nCopies(96, 4));
  }

  /** A provider whose forecast is a westerly with these hourly speeds, from a time in UTC. */
  static Mock provider(LocalDateTime start, List<Integer> speedsMs) throws IOException {
    List<String> times =
        IntStream.range(0, speedsMs.size())
            .mapToObj(hour -> '"' + start.plusHours(hour).toString() + '"')
            .toList();
    Mock mock = new Mock();
    mock.body =
        """
        {"latitude": 43.35, "longitude": 3.0, "utc_offset_seconds": 0, "timezone": "GMT",
         "hourly_units": {"time": "iso8601", "wind_speed_10m": "m/s", "wind_direction_10m": "°"},
         "hourly": {"time": %s, "wind_speed_10m": %s, "wind_direction_10m": %s}}
        """
            .formatted(times, speedsMs, Collections.nCopies(times.size(), 270))
            .getBytes(UTF_8);
    return mock;
  }

  String url() {
    return "http://127.0.0.1:" + server.getAddress().getPort() + "/mock";
  }

  /** Answers nothing until it is released, which keeps a run that asks it running. */
  void hold() {
    gate = new CountDownLatch(1);
  }

  void release() {
    gate.countDown();
  }

  @Override
  public void close() {
    release();
    server.stop(0);
  }
}

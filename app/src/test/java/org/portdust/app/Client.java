package org.portdust.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.portdust.core.input.TextFile;
import org.portdust.core.tree.JsonTree;
import org.portdust.core.tree.Node;
import org.portdust.testing.Inputs;

/** Calls the API of a control room that the test has started. */
class Client {
  static final String PORT = "/ports/small";
  private static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  final URI address;

  record Answer(int status, String body, HttpHeaders headers) {
    Node json() {
      assertThat(status / 100).as(body).isEqualTo(2);
      return JsonTree.parse(new TextFile(Inputs.HERE, body));
    }

    /** The body of an answer that must have a status. */
    String refused(int expected) {
      assertThat(status).as(body).isEqualTo(expected);
      return body;
    }
  }

  Client(URI address) {
    this.address = address;
  }

  Answer send(String method, String path, HttpRequest.BodyPublisher body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address.resolve(path)).method(method, body).timeout(PATIENCE);
    try {
      HttpResponse<String> answer =
          HTTP.send(
              (headers.length > 0 ? request.headers(headers) : request).build(),
              HttpResponse.BodyHandlers.ofString());
      return new Answer(answer.statusCode(), answer.body(), answer.headers());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  Answer call(String method, String path, String body, String... headers) {
    return send(method, "/api/v1" + path, HttpRequest.BodyPublishers.ofString(body), headers);
  }

  Answer get(String path) {
    return call("GET", path, "");
  }

  /** The JSON is written with single quotes. */
  Answer post(String path, String json) {
    return call("POST", path, json.replace('\'', '"'));
  }

  /** Saves a change to the small port's text. */
  Answer saveText(UnaryOperator<String> change) {
    Node stored = get(PORT + "/scenario").json();
    return call(
        "PUT",
        PORT + "/scenario",
        change.apply(stored.textOf("text")),
        "If-Match",
        stored.textOf("version"),
        "Content-Type",
        "application/yaml");
  }

  void saveSettings(String json) {
    call(
            "PUT",
            "/settings",
            json.replace('\'', '"'),
            "If-Match",
            get("/settings").json().textOf("version"))
        .json();
  }

  /** Asks for a run of the small port, and gives its record once it has ended. */
  Node run(String json) {
    return ended(PORT, post(PORT + "/runs", json).json().textOf("id"));
  }

  Node ended(String port, String id) {
    Supplier<Node> run = () -> at(get(port + "/runs/" + id).json(), "run");
    await(() -> !run.get().textOf("state").matches("queued|running"));
    return run.get();
  }

  /** The newest first. */
  List<Node> runs() {
    return get(PORT + "/runs").json().itemsOf("runs");
  }

  static Node at(Node node, String path) {
    Node found = node;
    for (String key : path.split("\\.", -1)) {
      found =
          key.matches("\\d+")
              ? found.items().get(Integer.parseInt(key))
              : found.get(key).orElseThrow();
    }
    return found;
  }

  static void await(BooleanSupplier condition) {
    long deadlineNs = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(System.nanoTime())
          .as("what the test waits for did not happen")
          .isLessThan(deadlineNs);
      java.util.concurrent.locks.LockSupport.parkNanos(20_000_000);
    }
  }
}

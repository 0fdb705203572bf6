package org.portdust.benchmarks;

import static java.lang.Math.ceil;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portdust.testing.Shared;

/**
 * How fast the control room answers 20 readers while it runs a long forecast. Each reader opens the
 * Today page over and over, a second apart: the first time with all its files, and then, as a
 * browser keeps those, with only its calls.
 */
final class RoomLatency {
  private static final int READERS = 20;
  private static final int SECONDS = 30;
  private static final String PORT = "api/v1/ports/scenario.yaml";
  private static final Pattern LINKED =
      Pattern.compile("(?:href=|src=|from )\"([^\"]+\\.(?:js|css|svg))\"");

  private final URI server;
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** The times, in ms, of single answers, of a reader's first page, and of the later ones. */
  private record Timings(Queue<Double> answers, Queue<Double> firstPages, Queue<Double> pages) {}

  private RoomLatency(URI server) {
    this.server = server;
  }

  static void run(Path folder) throws IOException, InterruptedException {
    Timings timings = measure(Files.createTempDirectory(folder, "room"));
    System.out.println(
        "\n| 20 readers during a run | count | median, ms | 95th percentile, ms | slowest, ms |\n|---|--:|--:|--:|--:|");
    print("an answer", timings.answers());
    print("the Today page, its answers one after another", timings.pages());
    print("the same on a first visit, with every file", timings.firstPages());
  }

  private static Timings measure(Path workspace) throws IOException, InterruptedException {
    MadeUpPort.write(workspace, 50, 20, 48, "");
    MadeUpPort.write(
        Files.createDirectory(workspace.resolve("year")),
        50,
        20,
        8760,
        "output: {field_interval_s: 86400}");
    Process process =
        new ProcessBuilder(
                Shared.inProject("portdust").toString(),
                "serve",
                workspace.toString(),
                "--port",
                "0")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    try {
      return new RoomLatency(URI.create(first("(http://\\S+/)", process.inputReader().readLine())))
          .whileRunning();
    } finally {
      process.destroy();
      process.waitFor();
    }
  }

  private Timings whileRunning() throws InterruptedException {
    String run = PORT + "/runs/" + start(PORT);
    while (call("GET", run).matches(".*\"(queued|running)\".*")) {
      Thread.sleep(200);
    }
    Set<URI> page = new LinkedHashSet<>();
    addWithLinks(server, page);
    Stream.of(
            "api/v1/texts",
            "api/v1",
            PORT + "/scenario",
            PORT,
            run + "/views/briefing",
            run + "/views/plume")
        .map(server::resolve)
        .forEach(page::add);
    String busy = "api/v1/ports/year/runs/" + start("api/v1/ports/year");
    Timings timings =
        new Timings(
            new ConcurrentLinkedQueue<>(),
            new ConcurrentLinkedQueue<>(),
            new ConcurrentLinkedQueue<>());
    ScheduledExecutorService readers = Executors.newScheduledThreadPool(READERS);
    List<Future<?>> reading = new ArrayList<>();
    for (long reader = 0; reader < READERS; reader++) {
      Set<URI> kept = new HashSet<>();
      reading.add(
          readers.scheduleWithFixedDelay(
              () -> read(page, kept, timings),
              reader * 1000 / READERS,
              1000,
              TimeUnit.MILLISECONDS));
    }
    Thread.sleep(SECONDS * 1000L);
    boolean sound =
        reading.stream().noneMatch(Future::isDone) && call("GET", busy).contains("\"running\"");
    readers.shutdown();
    if (!readers.awaitTermination(1, TimeUnit.MINUTES) || !sound) {
      throw new IllegalStateException("A reader failed, or the run ended too soon");
    }
    return timings;
  }

  private void read(Set<URI> page, Set<URI> kept, Timings timings) {
    Queue<Double> pages = kept.isEmpty() ? timings.firstPages() : timings.pages();
    double pageMs = 0;
    for (URI part : page) {
      if (part.getPath().startsWith("/page-") && !kept.add(part)) {
        continue;
      }
      long startNs = System.nanoTime();
      send("GET", part.toString(), HttpResponse.BodyHandlers.discarding());
      double ms = (double) (System.nanoTime() - startNs) / 1e6;
      timings.answers().add(ms);
      pageMs += ms;
    }
    pages.add(pageMs);
  }

  private void addWithLinks(URI file, Set<URI> files) {
    if (files.add(file)) {
      LINKED
          .matcher(call("GET", file.toString()))
          .results()
          .forEach(link -> addWithLinks(file.resolve(link.group(1)), files));
    }
  }

  private String start(String port) {
    return first("\"id\":\"([^\"]+)", call("POST", port + "/runs"));
  }

  private String call(String method, String path) {
    return send(method, path, HttpResponse.BodyHandlers.ofString());
  }

  private <T> T send(String method, String path, HttpResponse.BodyHandler<T> reader) {
    HttpRequest.BodyPublisher body =
        method.equals("GET")
            ? HttpRequest.BodyPublishers.noBody()
            : HttpRequest.BodyPublishers.ofString("{}");
    try {
      HttpResponse<T> answer =
          http.send(
              HttpRequest.newBuilder(server.resolve(path)).method(method, body).build(), reader);
      if (answer.statusCode() / 100 != 2) {
        throw new IOException(path + ": " + answer.statusCode());
      }
      return answer.body();
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  private static String first(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().findFirst().orElseThrow().group(1);
  }

  private static void print(String name, Queue<Double> ms) {
    List<Double> sorted = ms.stream().sorted().toList();
    int count = sorted.size();
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.0f | %.0f | %.0f |%n",
        name,
        count,
        sorted.get(count / 2),
        sorted.get((int) ceil(0.95 * count) - 1),
        sorted.get(count - 1));
  }
}

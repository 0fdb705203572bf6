package org.portdust.app.room;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.text.Translated;
import org.portdust.meteo.format.Provider;

/**
 * Tells the webhook of each forecast exceedance, and of a failed forecast, once. An alert is a file
 * in {@code alerts} from before it is first sent, so a restart neither loses nor repeats it.
 */
public final class Alerts {
  /** The pauses before each further attempt: a little over four hours in all. */
  private static final List<Integer> PAUSES_S = List.of(2, 10, 60, 300, 900, 3600, 10_800);

  private static final int MOST_TOLD = 10;
  private static final Duration TIMEOUT = Duration.ofSeconds(10);

  final RecordFiles<Delivery> files;
  private final Workspace workspace;
  private final Clock clock;
  private final NavigableMap<String, Delivery> deliveries = new ConcurrentSkipListMap<>();
  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(TIMEOUT).build();

  static {
    // The webhook's client is the first that the control room makes.
    Provider.allowProxyLogin();
  }

  /** How far an alert has come. */
  public enum State {
    PENDING,
    SENT,
    ABANDONED
  }

  /** An alert, and when it is next tried. */
  public record Delivery(Alert alert, State state, int attempts, long nextS) {
    public Delivery {
      requireNonNull(alert);
    }
  }

  Alerts(Workspace workspace, Clock clock) throws IOException {
    this.workspace = workspace;
    this.clock = clock;
    this.files =
        new RecordFiles<>(
            workspace.root(),
            Delivery.class,
            (file, delivery) ->
                Disk.nameOf(file).equals(delivery.alert().id() + ".json")
                    && delivery.attempts() >= 0,
            "stored.alert");
    Disk.sweep(folder());
    for (Path file : files.list(folder())) {
      if (Disk.nameOf(file).endsWith(".json")) {
        files.read(file).ifPresent(delivery -> deliveries.put(delivery.alert().id(), delivery));
      }
    }
  }

  /** The newest first. */
  public List<Delivery> all() {
    return List.copyOf(deliveries.descendingMap().values());
  }

  /** Stores the alert that an ended run calls for, if any, given its port's runs. */
  void raise(RunRecord run, List<RunRecord> history) throws IOException {
    Settings settings = workspace.settings();
    String id = run.id() + "-" + run.port();
    if (run.kind() != RunRecord.Kind.FORECAST
        || settings.webhook().isEmpty()
        || deliveries.containsKey(id)) {
      return;
    }
    Language language = settings.language();
    List<RunRecord.Exceedance> news = news(run);
    if (news.isEmpty() && (!run.hasFailed() || repeatsFailure(run, history))) {
      return;
    }
    List<Translated> lines =
        run.hasFailed() ? run.problems() : news.stream().map(RunRecord.Exceedance::text).toList();
    String name =
        workspace.ports().stream()
            .filter(port -> port.id().equals(run.port()))
            .map(Port::name)
            .findFirst()
            .orElse(run.port());
    String kind = run.hasFailed() ? "failure" : "exceedance";
    StringJoiner text = new StringJoiner("\n");
    text.add(
        Message.of(run.hasFailed() ? "serve.alert-failure" : headingKey(news), name).in(language));
    lines.stream().limit(MOST_TOLD).forEach(line -> text.add(line.in(language)));
    if (lines.size() > MOST_TOLD) {
      text.add(Message.of("serve.alert-more", lines.size() - MOST_TOLD).in(language));
    }
    List<Alert.Item> items = news.stream().map(Alert.Item::of).toList();
    Alert alert = new Alert(id, kind, run.port(), run.id(), run.endedS(), text.toString(), items);
    keep(new Delivery(alert, State.PENDING, 0, 0));
  }

  /** Tries each alert that is due. Only a 2xx counts as delivered, and no redirect is followed. */
  void deliver() throws IOException, InterruptedException {
    for (Delivery due : deliveries.values()) {
      long nowS = clock.instant().getEpochSecond();
      Optional<URI> webhook =
          due.state() == State.PENDING && due.nextS() <= nowS
              ? workspace.settings().webhook()
              : Optional.empty();
      if (webhook.isPresent()) {
        boolean last = due.attempts() >= PAUSES_S.size();
        State state =
            post(webhook.get(), due.alert()) ? State.SENT : last ? State.ABANDONED : State.PENDING;
        long nextS = state == State.PENDING ? nowS + PAUSES_S.get(due.attempts()) : 0;
        keep(new Delivery(due.alert(), state, due.attempts() + 1, nextS));
      }
    }
  }

  private static String headingKey(List<RunRecord.Exceedance> news) {
    if (news.stream().noneMatch(found -> found.total() > found.limit())) {
      return "serve.alert-risk";
    }
    return news.stream().allMatch(found -> found.pollutant().equals(Pollutant.SETTLEABLE.id()))
        ? "serve.alert-nuisance"
        : "serve.alert-exceedance";
  }

  private List<RunRecord.Exceedance> news(RunRecord run) {
    List<Alert.Item> told =
        raisedFor(run.port()).flatMap(alert -> alert.exceedances().stream()).toList();
    return Stream.ofNullable(run.result())
        .flatMap(result -> result.exceedances().stream())
        .filter(found -> told.stream().noneMatch(item -> item.isSameAs(found)))
        .toList();
  }

  /** Live runs come by the minute, so a failure is told once until a forecast succeeds again. */
  private boolean repeatsFailure(RunRecord run, List<RunRecord> history) {
    String lastGood =
        history.stream()
            .filter(earlier -> earlier.kind() == RunRecord.Kind.FORECAST)
            .filter(earlier -> earlier.state() == RunRecord.State.DONE)
            .map(RunRecord::id)
            .findFirst()
            .orElse("");
    return run.trigger() == RunRecord.Trigger.LIVE
        && raisedFor(run.port()).anyMatch(alert -> alert.run().compareTo(lastGood) > 0);
  }

  /** A port's alerts that were sent, or still may be. */
  private Stream<Alert> raisedFor(String port) {
    return deliveries.values().stream()
        .filter(delivery -> delivery.state() != State.ABANDONED)
        .map(Delivery::alert)
        .filter(alert -> alert.port().equals(port));
  }

  private boolean post(URI webhook, Alert alert) throws IOException, InterruptedException {
    CompletableFuture<HttpResponse<Void>> answer =
        client.sendAsync(
            HttpRequest.newBuilder(webhook)
                .header("Content-Type", "application/json")
                .header("User-Agent", "portdust")
                .header("Idempotency-Key", URLEncoder.encode(alert.id(), UTF_8))
                .POST(HttpRequest.BodyPublishers.ofByteArray(Wire.stored(alert)))
                .build(),
            HttpResponse.BodyHandlers.discarding());
    try {
      return answer.get(TIMEOUT.toSeconds(), TimeUnit.SECONDS).statusCode() / 100 == 2;
    } catch (ExecutionException | TimeoutException e) {
      answer.cancel(true);
      return false;
    }
  }

  /** An alert is remembered, and so sent once, even if its file cannot be written. */
  private void keep(Delivery delivery) throws IOException {
    try {
      files.write(folder().resolve(delivery.alert().id() + ".json"), delivery);
    } finally {
      deliveries.put(delivery.alert().id(), delivery);
    }
  }

  private Path folder() {
    return workspace.root().resolve(Workspace.ALERTS);
  }
}

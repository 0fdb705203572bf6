package org.portdust.app.web;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.portdust.app.room.Adoption;
import org.portdust.app.room.Document;
import org.portdust.app.room.Failures;
import org.portdust.app.room.KeyedAddress;
import org.portdust.app.room.Port;
import org.portdust.app.room.Room;
import org.portdust.app.room.Standing;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Location;
import org.portdust.core.input.WebAddress;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Node;
import org.portdust.forecast.editing.Form;
import org.portdust.forecast.editing.Inlining;
import org.portdust.forecast.editing.Layout;
import org.portdust.forecast.editing.Problem;
import org.portdust.forecast.editing.Review;
import org.portdust.forecast.editing.SourceForm;
import org.portdust.forecast.editing.TimetableImport;
import org.portdust.forecast.editing.WeatherPreview;
import org.portdust.forecast.scenario.Draft;

/** The API's calls that read and change one port's scenario. */
final class PortRoutes {
  static final String PORT = Server.API + "/ports/{port}";

  private final Room room;

  /** Each port as it was last shown. Working that out reads all its weather. */
  private final Map<String, CachedAnswer> cache = new ConcurrentHashMap<>();

  /** What is done for a call about a port. */
  interface Action {
    void run(Call call, Port port) throws IOException;
  }

  /**
   * A stored scenario.
   *
   * @param scenario absent where the text is no YAML
   * @param layout absent where the site or the grid is at fault
   * @param problems what stands in the way of a run
   */
  private record ScenarioAnswer(
      String version,
      String text,
      Optional<Node> scenario,
      Optional<Layout> layout,
      List<Problem> problems,
      boolean canUndo) {}

  private static final class CachedAnswer {
    final AtomicLong madeNs = new AtomicLong(System.nanoTime());
    volatile Optional<ScenarioAnswer> shown = Optional.empty();
  }

  private record PortAnswer(
      @JsonUnwrapped Standing standing, List<Problem> unreadable, Adoption.State plans) {}

  private record UploadedFile(String file) {}

  PortRoutes(Room room) {
    this.room = room;
  }

  static Handler onPort(Room room, Action action) {
    return http -> action.run(new Call(http), room.workspace().port(http.pathParam("port")));
  }

  void addTo(RoutesConfig routes) {
    routes.get(PORT, onPort(room, this::standing));
    routes.get(PORT + "/scenario", onPort(room, this::show));
    routes.put(PORT + "/scenario", onPort(room, this::save));
    routes.post(PORT + "/scenario/undo", onPort(room, this::undo));
    routes.post(PORT + "/files", onPort(room, PortRoutes::upload));
    routes.post(PORT + "/readings", onPort(room, this::addReadings));
    routes.post(PORT + "/previews/{part}", onPort(room, this::preview));
  }

  private void standing(Call call, Port port) throws IOException {
    call.answer(
        new PortAnswer(
            room.standing(port),
            Failures.few(room.unreadable()),
            new Adoption(room, port).state()));
  }

  private void save(Call call, Port port) throws IOException {
    if (Objects.requireNonNullElse(call.http().contentType(), "").contains("yaml")) {
      port.save(call.version(), call.text());
    } else {
      port.save(call.version(), call.body());
    }
    show(call, port);
  }

  private void undo(Call call, Port port) throws IOException {
    port.document().undo(call.version());
    show(call, port);
  }

  /**
   * Readers of one version share one answer. The files that it names may change too, so after a few
   * seconds one reader works it out again, while the others go on with the old one.
   */
  private void show(Call call, Port port) throws IOException {
    Document.Revision stored = port.document().read();
    CachedAnswer last = cache.computeIfAbsent(port.id(), id -> new CachedAnswer());
    Optional<ScenarioAnswer> shown =
        last.shown.filter(kept -> kept.version().equals(stored.version()));
    long madeNs = last.madeNs.get();
    boolean renews =
        System.nanoTime() - madeNs > TimeUnit.SECONDS.toNanos(5)
            && last.madeNs.compareAndSet(madeNs, System.nanoTime());
    if (shown.isEmpty() || renews) {
      synchronized (last) {
        shown = last.shown.filter(kept -> !renews && kept.version().equals(stored.version()));
        if (shown.isEmpty()) {
          shown = Optional.of(room.workspace().confined(false, () -> shown(port, stored)));
          last.shown = shown;
        }
      }
    }
    call.answer(shown);
  }

  private ScenarioAnswer shown(Port port, Document.Revision stored) throws IOException {
    Findings toldByTheReview = new Findings();
    Optional<Node> tree =
        toldByTheReview.attempt(stored::tree).filter(node -> node instanceof Node.Mapping);
    Optional<Draft> draft =
        tree.flatMap(read -> toldByTheReview.attempt(() -> new Draft(port.folder(), read)));
    return new ScenarioAnswer(
        stored.version(),
        WebAddress.blanked(stored.text().text()),
        draft.map(Inlining::listed).or(() -> tree).map(KeyedAddress.SCENARIO::blanked),
        draft.flatMap(sound -> toldByTheReview.attempt(() -> Layout.of(sound, room.nowS()))),
        Failures.few(Review.of(port.folder(), stored.text().text())),
        port.document().hasPrevious());
  }

  private static void upload(Call call, Port port) throws IOException {
    String file = port.keep(call.query("name").orElse(""), call.http().bodyInputStream());
    call.http().status(HttpStatus.CREATED);
    call.answer(new UploadedFile(file));
  }

  private void addReadings(Call call, Port port) throws IOException {
    call.answer(
        port.addReadings(
            call.query("name").filter(name -> !name.isBlank()).orElse("readings"),
            call.http().bodyInputStream(),
            room.nowS()));
  }

  /** Nothing is stored. Only a look at the weather may call the provider. */
  private void preview(Call call, Port port) throws IOException {
    String part = call.http().pathParam("part");
    Node keys = call.body();
    call.answer(
        port.look(
            part.equals("weather"),
            draft ->
                switch (part) {
                  case "source" -> SourceForm.of(draft, keys, room.nowS());
                  case "receptor" -> Form.receptor(draft, keys);
                  case "material" -> Form.material(draft, keys);
                  case "rule" -> Form.rule(draft, keys);
                  case "limits" -> Form.limits(draft);
                  case "layout" ->
                      Layout.from(
                          draft,
                          Times.parse(keys.textOf("from"), draft.zone(), new Location("from", 0)));
                  case "weather" -> WeatherPreview.of(draft, keys, call.query("start").orElse(""));
                  case "weather-table" -> WeatherPreview.table(draft, keys);
                  case "timetable" -> TimetableImport.of(draft, keys.textOf("file"));
                  default -> throw new NotFoundResponse();
                }));
  }
}

package org.portdust.app.web;

import static java.lang.Math.max;

import io.javalin.config.RoutesConfig;
import io.javalin.http.Handler;
import io.javalin.http.HttpStatus;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.portdust.app.room.Adoption;
import org.portdust.app.room.Order;
import org.portdust.app.room.Port;
import org.portdust.app.room.Room;
import org.portdust.app.room.RunRecord;
import org.portdust.core.input.Findings;
import org.portdust.core.tree.Fields;
import org.portdust.forecast.compare.Sweep;
import org.portdust.forecast.scenario.PlanSettings;

/**
 * The API's calls that start, stop and list runs, hand out their results, and adopt their plans.
 */
record RunRoutes(Room room) {
  private static final String RUNS = PortRoutes.PORT + "/runs";
  private static final String RUN = RUNS + "/{run}";
  private static final int RUNS_AT_A_TIME = 50;

  /** A report runs its own scripts, but as a stranger to this server. */
  private static final String REPORT_POLICY =
      "sandbox allow-scripts allow-modals; frame-ancestors 'none'";

  private interface Action {
    void run(Call call, RunRecord run) throws IOException;
  }

  private record Listing(List<RunRecord> runs, int older) {}

  private record Details(RunRecord run, double progress, List<ResultFile> files) {}

  private record ResultFile(String name, long bytes) {}

  void addTo(RoutesConfig routes) {
    routes.get(RUNS, PortRoutes.onPort(room, this::list));
    routes.post(RUNS, PortRoutes.onPort(room, this::ask));
    routes.get(RUN, onRun(this::describe));
    routes.post(RUN + "/cancel", onRun(this::cancel));
    routes.post(RUN + "/adopt", PortRoutes.onPort(room, this::adopt));
    routes.post(PortRoutes.PORT + "/plan/withdraw", PortRoutes.onPort(room, this::withdraw));
    routes.get(RUN + "/views/{view}", onRun(this::view));
    routes.get(RUN + "/files/<name>", onRun(this::download));
    routes.get(RUN + "/results.zip", onRun(this::downloadAll));
  }

  private Handler onRun(Action action) {
    return PortRoutes.onPort(
        room,
        (call, port) -> action.run(call, room.runs().get(port.id(), call.http().pathParam("run"))));
  }

  private void list(Call call, Port port) throws IOException {
    List<RunRecord> runs =
        room.runs().of(port.id()).stream()
            .filter(run -> call.query("before").map(id -> run.id().compareTo(id) < 0).orElse(true))
            .filter(run -> call.query("kind").map(run.kind().name()::equalsIgnoreCase).orElse(true))
            .toList();
    call.answer(
        new Listing(
            runs.stream().limit(RUNS_AT_A_TIME).toList(), max(0, runs.size() - RUNS_AT_A_TIME)));
  }

  private void ask(Call call, Port port) throws IOException {
    Findings findings = new Findings();
    Fields keys = new Fields("run", call.body(), findings);
    RunRecord.Kind kind =
        keys.choice(
            "kind",
            List.of(RunRecord.Kind.values()),
            option -> option.name().toLowerCase(Locale.ROOT),
            RunRecord.Kind.FORECAST);
    Optional<Sweep> sweep =
        kind == RunRecord.Kind.COMPARE
            ? keys.parsed("sweep", (text, at) -> Sweep.parse(text, Optional.empty(), at))
            : Optional.empty();
    OptionalDouble confidencePct =
        kind == RunRecord.Kind.PLAN
            ? keys.number("confidence_pct", PlanSettings.CONFIDENCES_PCT)
            : OptionalDouble.empty();
    keys.finish();
    findings.requireNoFaults();
    Order order =
        new Order(port, kind, RunRecord.Trigger.MANUAL, call.language(), sweep.orElse(Sweep.NONE));
    accepted(call, room.queue().ask(order, confidencePct));
  }

  private void adopt(Call call, Port port) throws IOException {
    RunRecord plan = room.runs().get(port.id(), call.http().pathParam("run"));
    accepted(call, new Adoption(room, port).adopt(plan, call.language()));
  }

  private void withdraw(Call call, Port port) throws IOException {
    accepted(call, new Adoption(room, port).withdraw(call.language()));
  }

  private static void accepted(Call call, RunRecord run) throws IOException {
    call.http().status(HttpStatus.ACCEPTED);
    call.answer(run);
  }

  private void describe(Call call, RunRecord run) throws IOException {
    List<ResultFile> files = new ArrayList<>();
    for (Map.Entry<String, Path> file : room.runs().files(run).entrySet()) {
      files.add(new ResultFile(file.getKey(), Files.size(file.getValue())));
    }
    call.answer(new Details(run, room.queue().progress(run), files));
  }

  private void cancel(Call call, RunRecord run) throws IOException {
    room.queue().cancel(run);
    call.answer(room.runs().get(run.port(), run.id()));
  }

  private void view(Call call, RunRecord run) throws IOException {
    Path file =
        room.runs()
            .view(run, call.http().pathParam("view"), call.language())
            .orElseThrow(NotFoundResponse::new);
    call.http().contentType(Call.JSON).result(Files.newInputStream(file));
  }

  /** A name is only ever looked up among the run's files, and never made into a path. */
  private void download(Call call, RunRecord run) throws IOException {
    String name = call.http().pathParam("name");
    Path file =
        Optional.ofNullable(room.runs().files(run).get(name)).orElseThrow(NotFoundResponse::new);
    if (name.endsWith(".html")) {
      call.http()
          .header("Content-Security-Policy", REPORT_POLICY)
          .contentType("text/html; charset=utf-8");
    } else {
      attach(call, name.substring(name.lastIndexOf('/') + 1), "application/octet-stream");
    }
    call.http().result(Files.newInputStream(file));
  }

  private void downloadAll(Call call, RunRecord run) throws IOException {
    Map<String, Path> files = room.runs().files(run);
    if (files.isEmpty()) {
      throw new NotFoundResponse();
    }
    attach(call, run.port() + "-" + run.id() + ".zip", "application/zip");
    try (ZipOutputStream zip = new ZipOutputStream(call.http().outputStream())) {
      for (Map.Entry<String, Path> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        Files.copy(file.getValue(), zip);
      }
    }
  }

  private static void attach(Call call, String name, String type) {
    call.http()
        .contentType(type)
        .header(
            "Content-Disposition",
            "attachment; filename=\"" + name.replaceAll("[^\\w.-]", "_") + "\"");
  }
}

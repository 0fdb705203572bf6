package org.portdust.app.room;

import java.io.IOException;
import java.time.Clock;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.forecast.compare.Sweep;
import org.portdust.forecast.limits.Status;
import org.portdust.forecast.scenario.Draft;
import org.portdust.forecast.scenario.PlanSettings;

/**
 * Asks for the runs that are due: each port's daily forecast and its plan, and a live forecast when
 * its tower has news.
 */
final class Unattended {
  private static final Logger LOG = LogManager.getLogger(Unattended.class);

  private final Workspace workspace;
  private final RunStore store;
  private final RunQueue queue;
  private final Clock clock;
  private final Map<String, LiveInputs> lastRun = new HashMap<>();

  /** What a live run rests on. */
  private record LiveInputs(String version, long wholeBytes) {}

  Unattended(Workspace workspace, RunStore store, RunQueue queue, Clock clock) {
    this.workspace = workspace;
    this.store = store;
    this.queue = queue;
    this.clock = clock;
  }

  /** What cannot be asked for now, as when the queue is full, is still due at the next look. */
  void look() {
    for (Settings.Watch watch : workspace.settings().unattended()) {
      try {
        Port port = workspace.port(watch.port());
        if (watch.dailyAt().isPresent() && isDailyDue(port, watch.dailyAt().get())) {
          queue.ask(Order.forecast(port, RunRecord.Trigger.DAILY));
        }
        if (watch.dailyAt().isPresent() && isPlanDue(port)) {
          queue.ask(
              new Order(
                  port,
                  RunRecord.Kind.PLAN,
                  RunRecord.Trigger.DAILY,
                  workspace.settings().language(),
                  Sweep.NONE));
        }
        if (watch.live()) {
          follow(port);
        }
      } catch (IOException | RuntimeException e) {
        LOG.debug("No unattended run of {} now", watch.port(), e);
      }
    }
  }

  /**
   * Once in each of the port's days, at the time or as soon after as the server is up. A scenario
   * too broken to tell its zone goes by UTC, so that its failure is still reported.
   */
  private boolean isDailyDue(Port port, LocalTime time) {
    ZoneId zone =
        new Findings()
            .attempt(() -> new Draft(port.folder(), port.document().read().tree()).zone())
            .orElse(ZoneOffset.UTC);
    ZonedDateTime now = clock.instant().atZone(zone);
    long dueS = now.toLocalDate().atTime(time).atZone(zone).toEpochSecond();
    return now.toEpochSecond() >= dueS
        && store.of(port.id()).stream()
            .noneMatch(
                run ->
                    run.trigger() == RunRecord.Trigger.DAILY
                        && run.kind() == RunRecord.Kind.FORECAST
                        && run.askedS() >= dueS
                        && run.state() != RunRecord.State.INTERRUPTED);
  }

  /**
   * Once after a daily forecast that is near a limit or over it, where the scenario has a
   * confidence.
   */
  private boolean isPlanDue(Port port) {
    return store.of(port.id()).stream()
            .filter(
                run ->
                    run.trigger() == RunRecord.Trigger.DAILY
                        && run.state() != RunRecord.State.INTERRUPTED)
            .findFirst()
            .filter(run -> run.kind() == RunRecord.Kind.FORECAST)
            .map(RunRecord::result)
            .filter(
                result ->
                    List.of(Status.NEAR.id(), Status.EXCEEDED.id()).contains(result.status())
                        && result.endS() > clock.instant().getEpochSecond())
            .isPresent()
        && new Findings()
            .attempt(() -> PlanSettings.statesConfidence(port.document().read().tree()))
            .orElse(false);
  }

  private void follow(Port port) throws IOException {
    if (store.of(port.id()).stream()
        .anyMatch(run -> run.trigger() == RunRecord.Trigger.LIVE && run.isPending())) {
      return;
    }
    LiveInputs inputs = new LiveInputs(port.document().read().version(), wholeBytes(port));
    if (!inputs.equals(lastRun.get(port.id()))) {
      queue.ask(Order.forecast(port, RunRecord.Trigger.LIVE));
      lastRun.put(port.id(), inputs);
    }
  }

  /** A file that cannot be found is news too, once: its run fails and says why. */
  private static long wholeBytes(Port port) {
    try {
      Optional<TowerFile> tower = TowerFile.of(port);
      return tower.isPresent() ? tower.get().wholeBytes() : -1;
    } catch (IOException | InputException e) {
      return -1;
    }
  }
}

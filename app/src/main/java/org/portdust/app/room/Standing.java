package org.portdust.app.room;

import static java.util.Objects.requireNonNull;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.portdust.core.time.Interval;

/**
 * Where a port stands now: its last good forecast, and every reason not to take that as fresh.
 *
 * @param version the stored scenario's
 * @param failure the newest forecast that ended, if that failed
 * @param edited whether the scenario has changed since the good forecast
 * @param past whether the good forecast ends before now or, if it is live, its tower has been
 *     silent for over two hours
 */
public record Standing(
    long nowS,
    String version,
    Optional<RunRecord> forecast,
    Optional<RunRecord> failure,
    boolean edited,
    boolean past,
    List<Pending> pending,
    Optional<RunRecord> lastEnded) {
  private static final long LONGEST_SILENCE_S = 2L * Interval.HOUR_S;

  /** A run that waits or runs, and its share done. */
  public record Pending(RunRecord run, double progress) {}

  static Standing of(Port port, List<RunRecord> runs, RunQueue queue, long nowS) {
    String version = port.document().read().version();
    List<RunRecord> forecasts =
        runs.stream().filter(run -> run.kind() == RunRecord.Kind.FORECAST).toList();
    Optional<RunRecord> good =
        forecasts.stream().filter(run -> run.state() == RunRecord.State.DONE).findFirst();
    return new Standing(
        nowS,
        version,
        good,
        forecasts.stream()
            .filter(run -> run.hasFailed() || run.state() == RunRecord.State.DONE)
            .findFirst()
            .filter(RunRecord::hasFailed),
        good.filter(run -> !run.version().equals(version)).isPresent(),
        good.filter(run -> isPast(run, nowS)).isPresent(),
        runs.stream()
            .filter(RunRecord::isPending)
            .map(run -> new Pending(run, queue.progress(run)))
            .toList(),
        runs.stream()
            .filter(run -> !run.isPending())
            .max(Comparator.comparingLong(RunRecord::endedS)));
  }

  private static boolean isPast(RunRecord run, long nowS) {
    return requireNonNull(run.result()).endS()
            + (run.trigger() == RunRecord.Trigger.LIVE ? LONGEST_SILENCE_S : 0)
        <= nowS;
  }
}

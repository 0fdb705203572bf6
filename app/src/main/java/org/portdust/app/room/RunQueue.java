package org.portdust.app.room;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import org.apache.logging.log4j.LogManager;
import org.apache.logging.log4j.Logger;
import org.portdust.core.text.Message;

/** Does the runs one at a time, in the order of asking, and lets only a few wait. */
public final class RunQueue implements AutoCloseable {
  private static final int MOST_PENDING = 4;
  private static final Logger LOG = LogManager.getLogger(RunQueue.class);

  private final RunStore store;
  private final Alerts alerts;
  private final Clock clock;
  private final ExecutorService worker = Executors.newSingleThreadExecutor();
  private final Map<Key, RunMonitor> monitors = new ConcurrentHashMap<>();
  private volatile boolean closing;

  private record Key(String port, String id) {
    Key(RunRecord run) {
      this(run.port(), run.id());
    }
  }

  /** How a pending run is watched and stopped. */
  private final class RunMonitor implements DoubleConsumer {
    volatile double done;
    volatile boolean cancelled;

    @Override
    public void accept(double share) {
      done = share;
      if (cancelled || closing) {
        throw new CancellationException();
      }
    }
  }

  /** Runs that an earlier server left pending are marked as interrupted. */
  RunQueue(RunStore store, Alerts alerts, Clock clock) throws IOException {
    this.store = store;
    this.alerts = alerts;
    this.clock = clock;
    for (RunRecord run : store.pending()) {
      for (Path left : Disk.list(store.folder(run))) {
        if (Disk.nameOf(left).startsWith(".")) {
          Disk.delete(left);
        }
      }
      end(run.ended(RunRecord.State.INTERRUPTED, List.of(Message.of("serve.interrupted")), nowS()));
    }
  }

  public synchronized RunRecord ask(Order order) throws IOException {
    return ask(order, OptionalDouble.empty());
  }

  /**
   * Likewise.
   *
   * @param confidencePct for a plan, in place of the scenario's
   */
  public synchronized RunRecord ask(Order order, OptionalDouble confidencePct) throws IOException {
    requireRoom();
    RunRecord run = store.add(order.port(), order.kind(), order.trigger(), clock.instant());
    RunMonitor monitor = new RunMonitor();
    monitors.put(new Key(run), monitor);
    worker.execute(() -> work(order, confidencePct, run, monitor));
    return run;
  }

  /** Refuses if no more runs may wait. */
  synchronized void requireRoom() {
    if (monitors.size() >= MOST_PENDING) {
      throw new Refusal(Refusal.Reason.BUSY, Message.of("serve.queue-full", MOST_PENDING));
    }
  }

  /** A waiting run ends at once, and a running one at its next step. An ended one is left alone. */
  public synchronized void cancel(RunRecord asked) throws IOException {
    RunMonitor monitor = monitors.get(new Key(asked));
    if (monitor != null) {
      monitor.cancelled = true;
      RunRecord run = store.get(asked.port(), asked.id());
      if (run.state() == RunRecord.State.QUEUED) {
        end(run.ended(RunRecord.State.CANCELLED, List.of(), nowS()));
      }
    }
  }

  /** The share done of a pending run. */
  public double progress(RunRecord run) {
    RunMonitor monitor = monitors.get(new Key(run));
    return monitor == null ? 1 : monitor.done;
  }

  @Override
  public void close() {
    closing = true;
    worker.shutdown();
    try {
      worker.awaitTermination(10, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void work(
      Order order, OptionalDouble confidencePct, RunRecord queued, RunMonitor monitor) {
    RunRecord run = queued;
    try {
      Document.Revision scenario = order.port().document().read();
      synchronized (this) {
        if (monitor.cancelled || closing) {
          return;
        }
        run = queued.running(scenario.version());
        store.update(run);
      }
      run =
          run.done(
              new Job(order, confidencePct, store.folder(run), clock.instant(), monitor)
                  .run(scenario),
              nowS());
    } catch (IOException | RuntimeException | OutOfMemoryError | StackOverflowError e) {
      LOG.debug("Run {} ended early", run.id(), e);
      if (closing) {
        return;
      }
      run =
          monitor.cancelled
              ? run.ended(RunRecord.State.CANCELLED, List.of(), nowS())
              : run.ended(RunRecord.State.FAILED, Failures.told(e), nowS());
    }
    try {
      end(run);
      store.thinOut(run.port());
    } catch (IOException e) {
      LOG.warn("Run {} could not be recorded", run.id(), e);
    }
  }

  /** The alert is stored first, so that no crash can lose it. */
  private synchronized void end(RunRecord run) throws IOException {
    monitors.remove(new Key(run));
    try {
      alerts.raise(run, store.of(run.port()));
    } finally {
      store.update(run);
    }
  }

  private long nowS() {
    return clock.instant().getEpochSecond();
  }
}

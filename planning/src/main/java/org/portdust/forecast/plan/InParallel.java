package org.portdust.forecast.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleConsumer;
import java.util.function.Function;

/** Does jobs that share nothing on some threads. Their results keep their order. */
final class InParallel {
  private static final int LONGEST_STOP_S = 60;

  private InParallel() {}

  /**
   * @param progress is told the share done, on the caller's thread. What it throws ends the jobs.
   */
  static <I, T> List<T> map(
      List<I> inputs, int threads, Function<I, T> job, DoubleConsumer progress) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<T>> started =
          inputs.stream().map(input -> pool.submit(() -> job.apply(input))).toList();
      List<T> results = new ArrayList<>();
      for (Future<T> result : started) {
        results.add(result.get());
        progress.accept((double) results.size() / inputs.size());
      }
      return results;
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      stop(pool);
    }
  }

  /** Lets a long job end early, once its result is no longer wanted. */
  static void stopIfAbandoned() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** The caller may close what the jobs read, so they must have ended. */
  private static void stop(ExecutorService pool) {
    pool.shutdownNow();
    try {
      pool.awaitTermination(LONGEST_STOP_S, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}

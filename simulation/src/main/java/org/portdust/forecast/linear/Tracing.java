package org.portdust.forecast.linear;

import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.emission.Emitter;
import org.portdust.core.emission.Extents;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.forecast.run.Rhythm;
import org.portdust.forecast.run.Simulation;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.meteo.WindField;
import org.portdust.portpuff.ReleaseTracker;
import org.portdust.portpuff.TimeLoop;
import org.portdust.portpuff.Trace;

/** Puts a {@link ReleaseTracker} in the forecast's time loop, to follow each release by itself. */
@SuppressWarnings("UnusedTypeParameter") // Released with it: a program may name Tracing<T>.
public final class Tracing<T> {
  /** Says what is released, and takes what comes of it. */
  public interface Follower<T> {
    /** Starts the releases of an hour, or of the part of it that has weather. */
    void release(Interval block, List<WindField> weather, ReleaseTracker<T> tracker);

    /** Takes some of what a release brings in the current day. */
    void arrive(T release, Trace trace);

    /** Ends one of the site's days, of which so many seconds were run. */
    void closeDay(LocalDate date, long coveredS);
  }

  private Tracing() {}

  /**
   * Runs the whole period.
   *
   * @param pollutants those of the releases
   * @param progress is told the share done
   */
  public static <T> void run(
      Scenario scenario,
      List<Pollutant> pollutants,
      Follower<T> follower,
      int threads,
      DoubleConsumer progress) {
    follow(
        scenario,
        new ReleaseTracker<>(
            scenario.grid(),
            scenario.receptors(),
            scenario.dispersion(),
            pollutants,
            extents(scenario),
            threads),
        follower,
        progress);
  }

  /** Likewise, with a {@linkplain ReleaseTracker#rough rough tracker}. */
  public static <T> void runRoughly(
      Scenario scenario,
      List<Pollutant> pollutants,
      Follower<T> follower,
      int threads,
      DoubleConsumer progress) {
    follow(
        scenario,
        ReleaseTracker.rough(
            scenario.grid(),
            scenario.receptors(),
            scenario.dispersion(),
            pollutants,
            extents(scenario),
            threads),
        follower,
        progress);
  }

  private static <T> void follow(
      Scenario scenario, ReleaseTracker<T> tracker, Follower<T> follower, DoubleConsumer progress) {
    try (tracker) {
      TimeLoop<RuntimeException> loop = Simulation.timeLoop(scenario);
      loop.every(
          new Rhythm(scenario.period(), Interval.DAY_S, scenario.zone())::from,
          (day, coveredS) -> {
            tracker.collect(follower::arrive);
            follower.closeDay(Times.date(day.startS(), scenario.zone()), coveredS);
          });
      loop.run(
          new TimeLoop.Stepper<>() {
            @Override
            public void startBlock(Interval block, List<WindField> weather) {
              follower.release(block, weather, tracker);
            }

            @Override
            public void advance(Interval slice, List<WindField> weather) {
              tracker.advance(slice, weather, follower::arrive);
            }

            @Override
            public void restart() {
              tracker.collect(follower::arrive);
              tracker.restart();
            }
          },
          progress);
    }
  }

  private static Extents extents(Scenario scenario) {
    try (EmissionSeries series = scenario.emissions().get()) {
      return series.extents();
    }
  }

  /** Each source's emitters. */
  public static List<List<Emitter>> bySource(EmissionSeries series) {
    return List.copyOf(
        series.emitters().stream()
            .collect(Collectors.groupingBy(Emitter::source, TreeMap::new, Collectors.toList()))
            .values());
  }
}

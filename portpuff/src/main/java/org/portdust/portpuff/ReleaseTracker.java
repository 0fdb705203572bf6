package org.portdust.portpuff;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.Emitter;
import org.portdust.core.emission.Extents;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.geo.Grid;
import org.portdust.core.time.Interval;
import org.portdust.meteo.WindField;
import org.portdust.portpuff.particle.SizeBins;
import org.portdust.portpuff.spread.Scheme;

/**
 * Follows releases one by one, each with its own {@link Trace}. Puffs of different blocks never
 * merge in the {@link PuffEngine} either, so under the same slices the traces add up to its result.
 * Any multiple of a release gives that multiple of its trace, which is what rules, plans and
 * inversion stand on.
 *
 * @param <T> what the caller knows a release by
 */
public final class ReleaseTracker<T> implements AutoCloseable {
  private final Grid grid;
  private final int receptors;
  private final Scheme scheme;
  private final SizeBins bins;
  private final PuffSources origins;
  private final Plumes plumes;
  private final List<Followed<T>> followed = new ArrayList<>();
  private List<PlumeMaker.Order> orders = new ArrayList<>();

  private static final class Followed<T> implements Destination {
    final T tag;
    final Interval interval;
    final Trace trace;
    boolean isAwaited;

    Followed(T tag, Interval interval, Trace trace) {
      this.tag = tag;
      this.interval = interval;
      this.trace = trace;
    }

    @Override
    public double[] receptorSums(int step) {
      return trace.sums;
    }

    @Override
    public CellField field(int step) {
      return trace.field;
    }
  }

  /** A tracker for some pollutants, listed finest first, whose emitters are all points. */
  public ReleaseTracker(
      Grid grid,
      List<Receptor> receptors,
      Dispersion dispersion,
      List<Pollutant> pollutants,
      int threads) {
    this(grid, receptors, dispersion, pollutants, Extents.POINTS, threads);
  }

  /** Likewise, for emitters that may stand for lines and areas. */
  public ReleaseTracker(
      Grid grid,
      List<Receptor> receptors,
      Dispersion dispersion,
      List<Pollutant> pollutants,
      Extents extents,
      int threads) {
    this(grid, receptors, dispersion, pollutants, extents, Fineness.USUAL, threads);
  }

  /**
   * Likewise, but with longer steps and fewer puffs. It takes a third less time, and a day's values
   * differ by one or two percent.
   */
  public static <T> ReleaseTracker<T> rough(
      Grid grid,
      List<Receptor> receptors,
      Dispersion dispersion,
      List<Pollutant> pollutants,
      Extents extents,
      int threads) {
    return new ReleaseTracker<>(
        grid, receptors, dispersion, pollutants, extents, Fineness.ROUGH, threads);
  }

  private ReleaseTracker(
      Grid grid,
      List<Receptor> receptors,
      Dispersion dispersion,
      List<Pollutant> pollutants,
      Extents extents,
      Fineness fineness,
      int threads) {
    this.grid = grid;
    this.receptors = receptors.size();
    this.scheme = dispersion.scheme();
    this.bins = new SizeBins(pollutants, dispersion.deposition());
    this.origins = new PuffSources(extents, List.copyOf(receptors), fineness);
    this.plumes = new Plumes(grid, receptors, dispersion, bins, fineness, threads);
  }

  /**
   * Follows a release that starts with the next slice. No slice may straddle the block's end.
   *
   * @param emitters those of the block, in its order
   * @param mapped whether its trace has the cells too, which takes longer
   */
  public void release(T tag, List<Emitter> emitters, EmissionBlock block, boolean mapped) {
    Destination destination = follow(tag, block.interval(), mapped);
    for (int e = 0; e < emitters.size(); e++) {
      for (Shipment shipment :
          Shipment.of(origins.of(emitters.get(e)), block, e, bins, destination)) {
        orders.add(new PlumeMaker.Order(shipment, mapped ? Coverage.FIELDS : Coverage.NOTHING));
      }
    }
  }

  /**
   * Follows a release of the finest pollutant that is even through an interval of any length, at
   * the receptors alone.
   *
   * @param grams what each of the emitters releases
   */
  public void releaseEvenly(T tag, List<Emitter> emitters, List<Double> grams, Interval interval) {
    release(tag, emitters, grams, ReleaseCourse.steady(interval));
  }

  /**
   * Likewise, for a release that varies.
   *
   * @param course what is released in each of some equal parts of the interval, in any unit
   */
  public void releaseUnevenly(
      T tag, List<Emitter> emitters, List<Double> grams, Interval interval, double[] course) {
    release(tag, emitters, grams, ReleaseCourse.of(interval, course));
  }

  private void release(T tag, List<Emitter> emitters, List<Double> grams, ReleaseCourse course) {
    Destination destination = follow(tag, course.interval, false);

    for (int e = 0; e < emitters.size(); e++) {
      double[] byBand = new double[bins.pollutants()];
      byBand[0] = grams.get(e);
      Shipment shipment = new Shipment(origins.of(emitters.get(e)), course, byBand, destination);
      orders.add(new PlumeMaker.Order(shipment, Coverage.NOTHING));
    }
  }

  /**
   * Moves on through the next slice, and hands over each release whose dust is all gone by then.
   */
  public void advance(Interval slice, List<WindField> weather, BiConsumer<T, Trace> gone) {
    plumes.advance(
        List.of(
            new Plumes.Step(slice, SteadyWeather.covering(slice, weather, scheme, bins), orders)));
    orders = new ArrayList<>();
    followed.forEach(release -> release.isAwaited = slice.endS() < release.interval.endS());
    plumes.forEachAwaited(destination -> ((Followed<?>) destination).isAwaited = true);
    followed.stream()
        .filter(release -> !release.isAwaited)
        .forEach(release -> gone.accept(release.tag, release.trace));
    followed.removeIf(release -> !release.isAwaited);
  }

  /** Hands over the trace of each release that is still followed, and starts it afresh. */
  public void collect(BiConsumer<T, Trace> reader) {
    for (Followed<T> release : followed) {
      reader.accept(release.tag, release.trace);
      release.trace.clear();
    }
  }

  /** Starts again from clean air, as after a gap in the weather. Collect first. */
  public void restart() {
    plumes.abandon();
    orders = new ArrayList<>();
    followed.clear();
  }

  @Override
  public void close() {
    plumes.close();
  }

  private Destination follow(T tag, Interval interval, boolean mapped) {
    Followed<T> release =
        new Followed<>(tag, interval, new Trace(grid, receptors, new Channels(bins), mapped));
    followed.add(release);
    return release;
  }
}

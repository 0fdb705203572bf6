package org.portdust.portpuff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.portdust.core.geo.Grid;
import org.portdust.core.time.Interval;
import org.portdust.portpuff.particle.SizeBins;

/**
 * The plumes that are in the air, and the work of moving them through some slices.
 *
 * <p>The threads first take a plume each, through all the slices, and keep what it brings. That is
 * then added to the destinations in the plumes' order. So the number of threads changes no result.
 */
final class Plumes implements AutoCloseable {
  /**
   * What plumes have brought is added up after about this many pairs or tracks, to bound memory.
   */
  private static final int MOST_PAIRS_KEPT = 400_000;

  private static final int PAIRS_PER_TRACK = 2_000;

  /** The plumes that are over. */
  final Ledger finished;

  private final Grid grid;
  private final int receptors;
  private final SizeBins bins;
  private final int channels;
  private final Dispersion dispersion;
  private final PlumeMaker maker;
  private final WorkerPool pool;
  private final Transport[] transports;
  private final @Nullable MapPainter[] painters;
  private final List<Plume> airborne = new ArrayList<>();

  /**
   * A slice to go through.
   *
   * @param orders what is released from its start on
   */
  record Step(Interval interval, List<SteadyWeather> weather, List<PlumeMaker.Order> orders) {}

  /** What a plume brought in a step. */
  private record Arrival(Plume plume, int step, Sampler sampler) {}

  Plumes(
      Grid grid,
      List<Receptor> receptors,
      Dispersion dispersion,
      SizeBins bins,
      Fineness fineness,
      int threads) {
    this.grid = grid;
    this.receptors = receptors.size();
    this.bins = bins;
    this.channels = new Channels(bins).count();
    this.dispersion = dispersion;
    this.maker = new PlumeMaker(grid, receptors, dispersion.cutsMapEdge(), bins);
    this.finished = new Ledger(grid, bins);
    this.pool = new WorkerPool(threads);
    this.transports = new Transport[pool.size()];
    this.painters = new MapPainter[pool.size()];
    Arrays.setAll(transports, worker -> new Transport(dispersion.stepS(), bins, fineness));
  }

  /** Goes through some consecutive slices. */
  void advance(List<Step> steps) {
    for (Step step : steps) {
      if (!step.orders().isEmpty()) {
        airborne.addAll(maker.plumesOf(step.orders(), step.weather().get(0).isUniform()));
      }
    }
    long kept = 0;
    for (int first = 0, next = 0; next < airborne.size(); next++) {
      Plume plume = airborne.get(next);
      kept += plume.pairs == null ? PAIRS_PER_TRACK : (long) plume.shipments.size() * receptors;
      if (kept * steps.size() >= MOST_PAIRS_KEPT || next + 1 == airborne.size()) {
        advance(airborne.subList(first, next + 1), steps);
        first = next + 1;
        kept = 0;
      }
    }
    long endS = steps.get(steps.size() - 1).interval().endS();
    airborne.stream()
        .filter(plume -> plume.isOverBy(endS))
        .forEach(plume -> finished.add(plume, false));
    airborne.removeIf(plume -> plume.isOverBy(endS));
  }

  /** Visits the destination of every shipment that is still in the air, or yet to be released. */
  void forEachAwaited(Consumer<Destination> visitor) {
    airborne.forEach(
        plume -> plume.shipments.forEach(shipment -> visitor.accept(shipment.destination())));
  }

  /** Drops every puff, and counts it as having left. */
  void abandon() {
    airborne.forEach(plume -> finished.add(plume, true));
    airborne.clear();
  }

  MassBudget budget(int pollutant) {
    Ledger now = new Ledger(grid, bins);
    airborne.forEach(plume -> now.add(plume, false));
    return finished.with(now, pollutant);
  }

  @Override
  public void close() {
    pool.close();
  }

  private void advance(List<Plume> some, List<Step> steps) {
    List<List<Arrival>> arrivals = new ArrayList<>();
    some.forEach(plume -> arrivals.add(new ArrayList<>()));
    pool.run(
        some.size(),
        (worker, p) -> follow(some.get(p), steps, transports[worker], arrivals.get(p)));
    Map<CellField, List<MapPainter.Stroke>> byField = new LinkedHashMap<>();
    for (List<Arrival> ofPlume : arrivals) {
      for (Arrival arrival : ofPlume) {
        if (arrival.sampler() instanceof ReceptorSampler sampler) {
          sampler.deliver(arrival.plume().shipments, arrival.step());
        } else if (arrival.sampler() instanceof Track track && track.end > 0) {
          sort(arrival, track, byField);
        }
      }
    }
    List<List<MapPainter.Stroke>> jobs = List.copyOf(byField.values());
    pool.run(jobs.size(), (worker, job) -> paint(jobs.get(job), worker));
  }

  private void follow(Plume plume, List<Step> steps, Transport transport, List<Arrival> arrivals) {
    Plume.Purpose purpose = plume.kind.purpose();
    Optional<Sampler> budget =
        purpose == Plume.Purpose.BUDGET || purpose == Plume.Purpose.RECEPTORS_AND_BUDGET
            ? Optional.of(new GridDeposit(grid, plume))
            : Optional.empty();
    for (int s = 0; s < steps.size() && !plume.isOverBy(steps.get(s).interval().startS()); s++) {
      if (steps.get(s).interval().endS() <= plume.course.interval.startS()) {
        continue;
      }
      Sampler own =
          plume.pairs != null
              ? new ReceptorSampler(plume.pairs, channels)
              : budget.orElseGet(() -> new Track(plume, grid, channels));
      Sampler all =
          purpose == Plume.Purpose.RECEPTORS_AND_BUDGET ? both(budget.orElseThrow(), own) : own;
      for (SteadyWeather steady : steps.get(s).weather()) {
        transport.advance(plume, steady, all);
      }
      arrivals.add(new Arrival(plume, s, own));
    }
  }

  private static Sampler both(Sampler first, Sampler second) {
    return (segment, mass) -> {
      first.sample(segment, mass);
      second.sample(segment, mass);
    };
  }

  private static void sort(
      Arrival arrival, Track track, Map<CellField, List<MapPainter.Stroke>> byField) {
    Map<CellField, MapPainter.Stroke> strokes = new HashMap<>();
    for (Shipment shipment : arrival.plume().shipments) {
      CellField field = shipment.destination().field(arrival.step());
      MapPainter.Stroke stroke = strokes.get(field);
      if (stroke == null) {
        stroke = new MapPainter.Stroke(arrival.plume(), track, arrival.step(), new ArrayList<>());
        strokes.put(field, stroke);
        byField.computeIfAbsent(field, none -> new ArrayList<>()).add(stroke);
      }
      stroke.shipments().add(shipment);
    }
  }

  private void paint(List<MapPainter.Stroke> strokes, int worker) {
    MapPainter painter = painters[worker];
    if (painter == null) {
      painter = new MapPainter(grid, channels, dispersion.cutsMapEdge());
      painters[worker] = painter;
    }
    painter.paint(strokes);
  }
}

package org.portdust.portpuff;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.geo.Grid;
import org.portdust.core.time.Interval;
import org.portdust.meteo.WindField;
import org.portdust.portpuff.particle.SizeBins;
import org.portdust.portpuff.spread.Scheme;

/**
 * Carries emissions forward in time, one slice after another, from clean air.
 *
 * <p>Slices may be {@linkplain #submit submitted} ahead of being {@linkplain #take taken}. The
 * engine then works on them in batches, in the background, while its caller deals with earlier
 * ones.
 */
public final class PuffEngine implements AutoCloseable {
  /** A batch has at most so many slices, which hold at most so many numbers together. */
  private static final int MOST_IN_BATCH = 24;

  private static final long MOST_BATCH_VALUES = 1_000_000;

  /** While each source's shares are kept, so many fields are painted side by side, if they fit. */
  private static final int MOST_LANES = 4;

  private static final long MOST_LANE_VALUES = 20_000_000;

  private final Grid grid;
  private final Scheme scheme;
  private final SizeBins bins;
  private final Channels channels;
  private final Coverage coverage;
  private final int sources;
  private final int receptors;
  private final List<PuffSource> origins;
  private final List<Destination> destinations = new ArrayList<>();
  private final Plumes plumes;
  private final Optional<ExecutorService> background;
  private final Deque<Job> submitted = new ArrayDeque<>();
  private final Deque<Job> spare = new ArrayDeque<>();
  private List<Job> waiting = new ArrayList<>();
  private CompletableFuture<Void> latest = CompletableFuture.completedFuture(null);
  private Optional<CellShares> shares = Optional.empty();
  private @Nullable EmissionBlock released;

  // Only the batch that is being worked on uses these.
  private List<Job> running = List.of();
  private final List<CellField> scratch = new ArrayList<>();

  /** A slice on its way through the engine. */
  private static final class Job {
    final Slice slice;
    final List<CellField> lanes = new ArrayList<>();
    Supplier<Plumes.Step> step =
        () -> {
          throw new IllegalStateException();
        };
    @Nullable CompletableFuture<Void> done;

    Job(Slice slice) {
      this.slice = slice;
    }
  }

  /**
   * An engine for a series's emitters and pollutants. It takes no blocks from the series; its
   * caller does.
   */
  public PuffEngine(
      Grid grid,
      List<Receptor> receptors,
      Dispersion dispersion,
      EmissionSeries emissions,
      int threads) {
    this(grid, receptors, dispersion, emissions, Coverage.FIELDS, threads);
  }

  /** Likewise, with less of the work over the grid. That changes nothing at the receptors. */
  public PuffEngine(
      Grid grid,
      List<Receptor> receptors,
      Dispersion dispersion,
      EmissionSeries emissions,
      Coverage coverage,
      int threads) {
    this.grid = grid;
    this.scheme = dispersion.scheme();
    this.bins = new SizeBins(emissions.pollutants(), dispersion.deposition());
    this.channels = new Channels(bins);
    this.coverage = coverage;
    this.sources = emissions.sourceIds().size();
    this.receptors = receptors.size();
    this.plumes = new Plumes(grid, receptors, dispersion, bins, Fineness.USUAL, threads);
    this.background =
        threads > 1
            ? Optional.of(Executors.newSingleThreadExecutor(WorkerPool::daemon))
            : Optional.empty();
    PuffSources prepared = new PuffSources(emissions.extents(), receptors, Fineness.USUAL);
    this.origins = emissions.emitters().stream().map(prepared::of).toList();
    emissions.emitters().forEach(emitter -> destinations.add(new SourceSums(emitter.source())));
  }

  /** From now on, also adds each source's part in each cell to these shares. */
  public void track(CellShares cellShares) {
    shares = Optional.of(cellShares);
  }

  /** How many slices are best kept submitted but not taken. Shares allow none. */
  public int slicesAhead() {
    return batchSize() == 1 ? 0 : 2 * batchSize();
  }

  /**
   * Moves on through the next interval.
   *
   * @param interval a part of the block, starting where the last one ended
   * @param weather records that cover the interval
   */
  public Slice advance(Interval interval, EmissionBlock block, List<WindField> weather) {
    submit(interval, block, weather);
    return take();
  }

  /** Like {@link #advance}, but the slice is taken later. The block must not change until then. */
  @SuppressWarnings("ReferenceEquality") // A block is released once, however many slices it has.
  public void submit(Interval interval, EmissionBlock block, List<WindField> weather) {
    List<SteadyWeather> periods = SteadyWeather.covering(interval, weather, scheme, bins);
    if (block.interval().overlapS(interval) != interval.seconds()) {
      throw new IllegalArgumentException("The emissions must cover " + interval);
    }
    boolean isNew = block != released;
    released = block;
    Job job =
        spare.isEmpty() ? new Job(new Slice(cells(), sources, receptors, channels)) : spare.pop();
    job.step = () -> new Plumes.Step(interval, periods, isNew ? ordersOf(block) : List.of());
    job.done = null;
    submitted.add(job);
    waiting.add(job);
    if (waiting.size() >= batchSize()) {
      start();
    }
  }

  /** The oldest slice that was submitted and not yet taken. It may be read until the next call. */
  public Slice take() {
    Job job = submitted.remove();
    if (job.done == null) {
      start();
    }
    WorkerPool.await(requireNonNull(job.done));
    spare.push(job);
    return job.slice;
  }

  /**
   * Starts again from clean air, as after a gap in the weather. What was airborne counts as having
   * left.
   */
  public void restart() {
    start();
    inOrder(plumes::abandon);
    released = null;
  }

  /** The budget so far of a pollutant, by its position in the series. */
  public MassBudget budget(int pollutant) {
    start();
    WorkerPool.await(latest);
    return plumes.budget(pollutant);
  }

  @Override
  public void close() {
    // Work that is under way may still be reading the weather's file.
    background.ifPresent(ExecutorService::shutdown);
    latest.exceptionally(failure -> null).join();
    plumes.close();
  }

  private int cells() {
    return coverage == Coverage.FIELDS ? grid.cells() : 0;
  }

  private int batchSize() {
    long values =
        channels.count() * ((long) sources * receptors + cells())
            + 60L * origins.size() * bins.pollutants();
    return shares.isPresent()
        ? 1
        : (int) max(1, min(MOST_IN_BATCH, MOST_BATCH_VALUES / max(1, values)));
  }

  private void start() {
    if (!waiting.isEmpty()) {
      List<Job> batch = waiting;
      waiting = new ArrayList<>();
      inOrder(() -> run(batch));
      batch.forEach(job -> job.done = latest);
    }
  }

  /** Does some work after all the earlier, in the background if slices are taken later. */
  private void inOrder(Runnable work) {
    latest =
        background.isPresent() && submitted.size() > 1
            ? latest.thenRunAsync(work, background.get())
            : latest.thenRun(work);
  }

  private void run(List<Job> batch) {
    running = batch;
    List<Plumes.Step> steps = new ArrayList<>();
    for (Job job : batch) {
      Plumes.Step step = job.step.get();
      job.slice.open(step.interval());
      steps.add(step);
    }
    plumes.advance(steps);
    for (int j = 0; j < batch.size() && coverage == Coverage.FIELDS; j++) {
      double[] grams = batch.get(j).slice.collect(batch.get(j).lanes, grid.cellAreaM2());
      for (int band = 0; band < grams.length; band++) {
        plumes.finished.addOnGrid(band, grams[band]);
      }
    }
  }

  private List<PlumeMaker.Order> ordersOf(EmissionBlock block) {
    List<PlumeMaker.Order> orders = new ArrayList<>();
    for (int e = 0; e < origins.size(); e++) {
      for (Shipment shipment : Shipment.of(origins.get(e), block, e, bins, destinations.get(e))) {
        orders.add(new PlumeMaker.Order(shipment, coverage));
      }
    }
    return orders;
  }

  /** One source's part of the slices that are being worked on. */
  private final class SourceSums implements Destination {
    private final int source;

    SourceSums(int source) {
      this.source = source;
    }

    @Override
    public double[] receptorSums(int step) {
      return running.get(step).slice.receptorSums(source);
    }

    @Override
    public CellField field(int step) {
      if (shares.isPresent()) {
        laneOf(scratch);
      }
      return laneOf(running.get(step).lanes);
    }

    @Override
    public void paint(int step, Consumer<CellField> painter) {
      if (shares.isEmpty()) {
        painter.accept(field(step));
        return;
      }
      CellField own = laneOf(scratch);
      painter.accept(own);
      shares.get().add(source, own, bins);
      own.drainInto(field(step));
    }

    /** A lane is made when its field is first asked for, before any thread paints it. */
    private CellField laneOf(List<CellField> lanes) {
      long fitting = MOST_LANE_VALUES / (2L * channels.count() * grid.cells());
      int lane = batchSize() > 1 ? 0 : source % (int) max(1, min(MOST_LANES, fitting));
      while (lanes.size() <= lane) {
        lanes.add(new CellField(grid.nx(), grid.ny(), channels.count()));
      }
      return lanes.get(lane);
    }
  }
}

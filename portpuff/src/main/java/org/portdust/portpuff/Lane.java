package org.portdust.portpuff;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.Emitter;
import org.portdust.core.geo.Grid;
import org.portdust.portpuff.particle.SizeBins;

/**
 * A fixed share of the sources, with its own sums. The lanes do not depend on the number of threads
 * and are added up in order, so results are the same to the last bit however many threads there
 * are.
 */
final class Lane {
  private final Grid grid;
  private final SizeBins bins;
  private final CellSampler cells;
  private final Transport transport;
  private final List<Stack> stacks = new ArrayList<>();
  private final double[][] field;
  private @Nullable EmissionBlock loaded;

  /** An emitter with its puffs. */
  private record Stack(int index, Emitter emitter, Train train, Outflow outflow) {}

  Lane(Grid grid, List<Receptor> receptors, Dispersion dispersion, SizeBins bins) {
    int channels = 2 * bins.pollutants();
    this.grid = grid;
    this.bins = bins;
    this.cells = new CellSampler(grid, channels, dispersion.cutsMapEdge());
    this.transport =
        new Transport(
            grid, dispersion.stepS(), bins, cells, new ReceptorSampler(receptors, channels));
    this.field = new double[grid.ny()][grid.nx() * channels];
  }

  /** Takes on an emitter. A source's emitters must come one after another. */
  void add(int index, Emitter emitter) {
    stacks.add(new Stack(index, emitter, new Train(bins.count()), new Outflow(bins.count())));
  }

  @SuppressWarnings("ReferenceEquality") // A block is loaded once, however many slices it has.
  void advance(EmissionBlock block, List<Spell> spells, Slice slice, Optional<CellShares> shares) {
    for (int i = 0; i < stacks.size(); i++) {
      Stack stack = stacks.get(i);
      int source = stack.emitter().source();
      if (block != loaded) {
        stack.outflow().load(block, stack.index(), bins);
      }
      for (Spell spell : spells) {
        transport.advance(
            stack.emitter(), stack.train(), stack.outflow(), spell, slice.receptorSums(source));
      }
      if (shares.isPresent()
          && (i + 1 == stacks.size() || stacks.get(i + 1).emitter().source() != source)) {
        shares.get().add(source, cells);
        cells.drainInto(field);
      }
    }
    cells.drainInto(field);
    loaded = block;
  }

  /** The lane's cell totals, for the caller to take and clear. */
  double[][] field() {
    return field;
  }

  /** Gives up every puff, as when the weather breaks off. */
  void abandon() {
    for (Stack stack : stacks) {
      Train train = stack.train();
      for (int puff = 0; puff < train.end; puff += train.stride) {
        for (int bin = 0; bin < bins.count(); bin++) {
          transport.goneGrams[bin] += train.puffs[puff + Train.MASS + bin];
        }
      }
      train.end = 0;
    }
  }

  MassBudget budget(int pollutant) {
    double over = 0;
    double beyond = 0;
    for (Stack stack : stacks) {
      double[] puffs = stack.train().puffs;
      for (int puff = 0; puff < stack.train().end; puff += stack.train().stride) {
        double grams =
            bins.sum(
                pollutant,
                Arrays.copyOfRange(puffs, puff + Train.MASS, puff + stack.train().stride));
        double share =
            Gaussian.shareOver(
                grid, puffs[puff + Train.X], puffs[puff + Train.Y], puffs[puff + Train.SIGMA_Y]);
        over += share * grams;
        beyond += (1 - share) * grams;
      }
    }
    double deposited = cells.totals[Load.depositChannel(pollutant)];
    double depositedBeyond = max(0, bins.sum(pollutant, transport.load.lostGrams) - deposited);
    return new MassBudget(
        bins.sum(pollutant, transport.releasedGrams) / 1000,
        over / 1000,
        deposited / 1000,
        (beyond + depositedBeyond + bins.sum(pollutant, transport.goneGrams)) / 1000);
  }
}

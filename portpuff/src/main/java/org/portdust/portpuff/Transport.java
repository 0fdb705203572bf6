package org.portdust.portpuff;

import static java.lang.Math.max;
import static java.lang.Math.min;

import org.jspecify.annotations.Nullable;
import org.portdust.core.emission.Emitter;
import org.portdust.core.geo.Grid;
import org.portdust.core.time.Interval;
import org.portdust.portpuff.particle.SizeBins;

/**
 * Moves an emitter's puffs through a spell of steady weather, and samples them on the way.
 *
 * <p>All that is released within the spell takes the same path, so that path is walked once. The
 * walker starts with the whole spell's mass, and at each step leaves behind, as a new puff, the
 * part that gets no farther before the spell ends.
 */
final class Transport {
  /**
   * New puffs are left at most this many sigmas apart, so that they sweep no stripes when the wind
   * turns.
   */
  private static final double BEAD_SPACING = 1.25;

  /** A puff is followed until less than this share of it is over the grid. */
  private static final double GONE_BELOW = 1e-3;

  /** The grams of each bin that were released, and that were given up for gone. */
  final double[] releasedGrams;

  final double[] goneGrams;
  final Load load;

  private final Grid grid;
  private final int stepS;
  private final @Nullable CellSampler cells;
  private final ReceptorSampler receptors;
  private final Leg leg = new Leg();
  private final double[] kept;
  private final double[] waiting;

  /** With no sampler of cells, only the receptors are served. */
  Transport(
      Grid grid, int stepS, SizeBins bins, @Nullable CellSampler cells, ReceptorSampler receptors) {
    this.grid = grid;
    this.stepS = stepS;
    this.cells = cells;
    this.receptors = receptors;
    this.load = new Load(bins);
    this.releasedGrams = new double[bins.count()];
    this.goneGrams = new double[bins.count()];
    this.kept = new double[bins.count()];
    this.waiting = new double[bins.count()];
  }

  /** Takes the train to the end of the spell, adding to the sums at the receptors. */
  void advance(Emitter emitter, Train train, Outflow outflow, Spell spell, double[] sums) {
    leg.releaseHeightM = emitter.release().heightM();
    double spellS = (double) spell.interval.seconds();
    // Puffs grow fastest just after the weather changes, so pauses to merge them come at doubling
    // intervals.
    for (double doneS = 0; doneS < spellS && train.end > 0; ) {
      double roundS = min(spellS - doneS, max(Interval.MINUTE_S, doneS));
      for (int puff = 0; puff < train.end; puff += train.stride) {
        move(train, puff, spell, roundS, sums);
      }
      train.compact();
      doneS += roundS;
    }
    if (!outflow.isEmpty()) {
      if (outflow.isFine()) {
        train.keepTiming();
      }
      release(emitter, train, outflow, spell, sums);
      train.compact();
    }
  }

  private void move(Train train, int puff, Spell spell, double seconds, double[] sums) {
    double[] puffs = train.puffs;
    leg.load(puffs, puff);
    boolean carries = false;
    for (int bin = 0; bin < kept.length; bin++) {
      load.grams[bin] = puffs[puff + Train.MASS + bin];
      load.shed[bin] = 0;
      kept[bin] = 1;
      carries |= load.grams[bin] > 0;
    }
    for (double remainingS = seconds; remainingS > 0; remainingS -= leg.seconds) {
      Flow flow = spell.flowAt(leg.x, leg.y);
      leg.plan(flow, remainingS, Double.POSITIVE_INFINITY, spell.cellM / 2);
      if (carries) {
        sample(flow, sums);
      }
      leg.finish();
      if (isGone()) {
        giveUp();
        train.drop(puff);
        return;
      }
    }
    leg.store(puffs, puff, 0);
    System.arraycopy(load.grams, 0, puffs, puff + Train.MASS, kept.length);
  }

  private void release(Emitter emitter, Train train, Outflow outflow, Spell spell, double[] sums) {
    int firstNew = train.end;
    double openedS = (double) (spell.interval.startS() - outflow.blockStartS());
    double remainingS = (double) spell.interval.seconds();
    leg.startAt(emitter, spell.flowAt(emitter.position().x(), emitter.position().y()).growth);
    for (int bin = 0; bin < kept.length; bin++) {
      waiting[bin] = outflow.gramsBy(bin, openedS + remainingS) - outflow.gramsBy(bin, openedS);
      releasedGrams[bin] += waiting[bin];
      kept[bin] = 1;
    }
    while (remainingS > 0) {
      Flow flow = spell.flowAt(leg.x, leg.y);
      leg.plan(flow, remainingS, stepS, min(spell.cellM / 2, BEAD_SPACING * leg.sigmaY));
      remainingS -= leg.seconds;
      for (int bin = 0; bin < kept.length; bin++) {
        double earlier =
            Leg.larger(
                0, outflow.gramsBy(bin, openedS + remainingS) - outflow.gramsBy(bin, openedS));
        load.grams[bin] = kept[bin] * earlier;
        load.shed[bin] = kept[bin] * Leg.larger(0, waiting[bin] - earlier);
        waiting[bin] = earlier;
      }
      sample(flow, sums);
      leaveBehind(train, outflow);
      leg.finish();
      if (isGone()) {
        giveUp();
        break;
      }
    }
    train.reverseFrom(firstNew);
  }

  private void leaveBehind(Train train, Outflow outflow) {
    int puff = train.add();
    leg.store(train.puffs, puff, 0.5);
    train.puffs[puff + Train.SPAN] = leg.seconds;
    train.puffs[puff + Train.BLOCK] = (double) outflow.blockStartS();
    System.arraycopy(load.shed, 0, train.puffs, puff + Train.MASS, kept.length);
  }

  private void sample(Flow flow, double[] sums) {
    load.carry(leg, flow, kept);
    if (cells != null) {
      cells.sample(leg, load);
    }
    receptors.sample(leg, load, sums);
  }

  private boolean isGone() {
    boolean inside =
        leg.x > grid.xMin() && leg.x < grid.xMax() && leg.y > grid.yMin() && leg.y < grid.yMax();
    return (!inside || leg.sigmaY > grid.xMax() - grid.xMin())
        && Gaussian.shareOver(grid, leg.x, leg.y, leg.sigmaY) < GONE_BELOW;
  }

  private void giveUp() {
    for (int bin = 0; bin < kept.length; bin++) {
      goneGrams[bin] += load.grams[bin];
    }
  }
}

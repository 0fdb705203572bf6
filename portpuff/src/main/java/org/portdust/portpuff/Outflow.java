package org.portdust.portpuff;

import static java.lang.Math.min;

import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.time.Interval;
import org.portdust.portpuff.particle.SizeBins;

/** What one emitter has released by each moment of a block, bin by bin. */
final class Outflow {
  private final double[][] cumulativeGrams;
  private long startS;
  private int minutes;

  Outflow(int bins) {
    this.cumulativeGrams = new double[bins][1];
  }

  /** Takes up a new block. */
  void load(EmissionBlock block, int emitter, SizeBins bins) {
    startS = block.interval().startS();
    minutes = block.interval().minutes();
    for (int bin = 0; bin < cumulativeGrams.length; bin++) {
      if (cumulativeGrams[bin].length < minutes + 1) {
        cumulativeGrams[bin] = new double[minutes + 1];
      }
      double[] sums = cumulativeGrams[bin];
      for (int minute = 0; minute < minutes; minute++) {
        sums[minute + 1] = sums[minute] + bins.grams(block, emitter, bin, minute);
      }
    }
  }

  long blockStartS() {
    return startS;
  }

  boolean isEmpty() {
    for (double[] sums : cumulativeGrams) {
      if (sums[minutes] > 0) {
        return false;
      }
    }
    return true;
  }

  /** The grams released from the start of the block until so many seconds into it. */
  double gramsBy(int bin, double seconds) {
    double place = seconds / Interval.MINUTE_S;
    int minute = min((int) place, minutes - 1);
    double[] sums = cumulativeGrams[bin];
    return sums[minute] + (place - minute) * (sums[minute + 1] - sums[minute]);
  }
}

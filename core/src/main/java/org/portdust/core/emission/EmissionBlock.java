package org.portdust.core.emission;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import org.portdust.core.time.Interval;

/**
 * The grams that each emitter releases in each minute of a short interval. A minute's mass leaves
 * evenly through it, unless its emitter is {@linkplain #time timed} by the second.
 */
public final class EmissionBlock {
  private static final double[] EVENLY = {};

  private final Interval interval;
  private final double[][][] grams;
  private final double[][] sharesOfMinute;

  /** An empty block for its maker to fill through {@link #grams}. */
  public EmissionBlock(Interval interval, int emitters, int pollutants) {
    this.interval = interval;
    this.grams = new double[emitters][pollutants][interval.minutes()];
    this.sharesOfMinute = new double[emitters][];
    Arrays.fill(sharesOfMinute, EVENLY);
  }

  public Interval interval() {
    return interval;
  }

  /**
   * The block's own array of grams by minute; {@code pollutant} is a position in {@link
   * EmissionSeries#pollutants}.
   */
  public double[] grams(int emitter, int pollutant) {
    return grams[emitter][pollutant];
  }

  /**
   * Times an emitter's release within its minutes.
   *
   * @param shares for each second of the block, its share of its minute's mass
   */
  public void time(int emitter, double[] shares) {
    sharesOfMinute[emitter] = shares;
  }

  /** Whether an emitter is timed by the second. */
  public boolean isTimed(int emitter) {
    return sharesOfMinute[emitter].length > 0;
  }

  /** The share of its minute's mass that a timed emitter releases in a second of the block. */
  public double shareOfMinute(int emitter, int second) {
    return sharesOfMinute[emitter][second];
  }

  /**
   * Raises each fraction of dust to at least the finer one, which it includes. Tells whether any
   * had to be.
   */
  public boolean nestFractions(List<Pollutant> pollutants) {
    boolean raised = false;
    for (double[][] emitter : grams) {
      raised |= nest(emitter, pollutants);
    }
    return raised;
  }

  /** Likewise, for one emitter's grams by pollutant and minute. */
  public static boolean nest(double[][] grams, List<Pollutant> pollutants) {
    boolean raised = false;
    for (int p = 1; p < pollutants.size() && pollutants.get(p).isDust(); p++) {
      for (int minute = 0; minute < grams[p].length; minute++) {
        raised |= grams[p][minute] < grams[p - 1][minute];
        grams[p][minute] = max(grams[p][minute], grams[p - 1][minute]);
      }
    }
    return raised;
  }

  /** The grams released within a part of the block. */
  public double gramsWithin(Interval part, int emitter, int pollutant) {
    double[] byMinute = grams[emitter][pollutant];
    long fromS = part.startS() - interval.startS();
    long toS = part.endS() - interval.startS();
    double sum = 0;
    if (isTimed(emitter)) {
      for (int second = (int) fromS; second < toS; second++) {
        sum += byMinute[second / Interval.MINUTE_S] * shareOfMinute(emitter, second);
      }
      return sum;
    }
    for (long minute = fromS / Interval.MINUTE_S; minute * Interval.MINUTE_S < toS; minute++) {
      long overlapS =
          min(toS, (minute + 1) * Interval.MINUTE_S) - max(fromS, minute * Interval.MINUTE_S);
      sum += byMinute[(int) minute] * overlapS / Interval.MINUTE_S;
    }
    return sum;
  }
}

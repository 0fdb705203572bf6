package org.portdust.portpuff.inverse;

import org.apache.commons.math3.stat.descriptive.rank.Percentile;

/** Quantiles, interpolated between the sorted values as spreadsheets do. */
final class Quantiles {
  private Quantiles() {}

  static double of(double[] values, double share) {
    return new Percentile()
        .withEstimationType(Percentile.EstimationType.R_7)
        .evaluate(values, 100 * share);
  }
}

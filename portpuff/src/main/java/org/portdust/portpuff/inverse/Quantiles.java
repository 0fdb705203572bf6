package org.portdust.portpuff.inverse;

import static java.lang.Math.min;

import java.util.Arrays;

/**
 * Quantiles, interpolated between the sorted values as spreadsheets do. Commons Math's are slow on
 * ten values at a time.
 */
final class Quantiles {
  private Quantiles() {}

  static double of(double[] values, double share) {
    double[] sorted = values.clone();
    Arrays.sort(sorted);
    double place = share * (sorted.length - 1);
    int below = (int) place;
    return sorted[below]
        + (place - below) * (sorted[min(below + 1, sorted.length - 1)] - sorted[below]);
  }
}

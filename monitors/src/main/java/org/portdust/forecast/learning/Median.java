package org.portdust.forecast.learning;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** The median of a few values. */
final class Median {
  private Median() {}

  /** Of those from one index up to another that are not NaN; itself NaN if there are none. */
  static double of(int from, int to, IntToDoubleFunction value) {
    double[] known = new double[to - from];
    int count = 0;
    for (int i = from; i < to; i++) {
      known[count] = value.applyAsDouble(i);
      count += Double.isNaN(known[count]) ? 0 : 1;
    }
    Arrays.sort(known, 0, count);
    return count == 0 ? Double.NaN : (known[count / 2] + known[(count - 1) / 2]) / 2;
  }
}

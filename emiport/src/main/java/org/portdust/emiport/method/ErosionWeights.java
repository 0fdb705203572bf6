package org.portdust.emiport.method;

import static java.lang.Math.max;

/** The weights w of Tables 11 and 12: how much loose dust a pile has left in each hour. */
final class ErosionWeights {
  /** A weight falls from 1 to 0 in this many hours. */
  static final int HOURS_TO_EXHAUST = 5;

  private ErosionWeights() {}

  /**
   * The weight of each of some consecutive hours.
   *
   * @param strong whether the hour's wind can erode
   * @param renewed whether the pile is worked in the hour, or was until it began
   */
  static double[] of(boolean[] strong, boolean[] renewed) {
    double[] weights = new double[strong.length];
    int left = 0;
    for (int hour = 0; hour < strong.length; hour++) {
      boolean opensEpisode = hour == 0 || !strong[hour - 1];
      left = opensEpisode || renewed[hour] ? HOURS_TO_EXHAUST : max(0, left - 1);
      weights[hour] = strong[hour] ? (double) left / HOURS_TO_EXHAUST : 0;
    }
    return weights;
  }
}

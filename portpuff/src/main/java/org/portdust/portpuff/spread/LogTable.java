package org.portdust.portpuff.spread;

import java.util.function.DoubleUnaryOperator;

/**
 * A positive function of a positive number, tabulated at evenly spaced points within each octave
 * and read by linear interpolation. The bits of the argument are its place in the table, so a
 * look-up needs no logarithm. Entries are worked out when first needed; threads that race to do so
 * write the same value.
 */
final class LogTable {
  private static final int POINTS_PER_OCTAVE_BITS = 4;
  private static final int SHIFT = 52 - POINTS_PER_OCTAVE_BITS;
  private static final long FRACTION_MASK = (1L << SHIFT) - 1;
  private static final double FRACTION_SCALE = 1.0 / (1L << SHIFT);

  private final DoubleUnaryOperator function;
  private final double lowest;
  private final double highest;
  private final long firstIndex;
  private final float[] values;

  /** Arguments beyond the ends read as the ends. */
  LogTable(DoubleUnaryOperator function, double lowest, double highest) {
    this.function = function;
    this.lowest = lowest;
    this.highest = highest;
    this.firstIndex = Double.doubleToRawLongBits(lowest) >> SHIFT;
    this.values =
        new float[(int) ((Double.doubleToRawLongBits(highest) >> SHIFT) - firstIndex) + 2];
  }

  double at(double argument) {
    long bits =
        Double.doubleToRawLongBits(
            argument < lowest ? lowest : argument > highest ? highest : argument);
    int index = (int) ((bits >> SHIFT) - firstIndex);
    double below = values[index];
    double above = values[index + 1];
    if (below == 0 || above == 0) {
      below = below == 0 ? fill(index) : below;
      above = above == 0 ? fill(index + 1) : above;
    }
    return below + (above - below) * ((bits & FRACTION_MASK) * FRACTION_SCALE);
  }

  private float fill(int index) {
    float value =
        (float) function.applyAsDouble(Double.longBitsToDouble((firstIndex + index) << SHIFT));
    values[index] = value;
    return value;
  }
}

package org.portdust.meteo.station;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.portdust.meteo.Wind;

/**
 * Rows of a time and some quantities, held by column so that a year of minutes stays small. NaN is
 * a missing value.
 */
final class Columns {
  private final Map<Quantity, double[]> values = new EnumMap<>(Quantity.class);
  private long[] seconds = new long[64];
  private int size;

  /** Appends a row with every value missing, and returns its number. */
  int add(long second) {
    if (size == seconds.length) {
      seconds = Arrays.copyOf(seconds, size + size / 2);
      values.replaceAll((quantity, column) -> grown(column));
    }
    seconds[size] = second;
    return size++;
  }

  /** Appends another table's row under a new time. */
  int add(long second, Columns from, int row) {
    int added = add(second);
    from.values.forEach((quantity, column) -> set(added, quantity, column[row]));
    return added;
  }

  void set(int row, Quantity quantity, double value) {
    if (!Double.isNaN(value) || values.containsKey(quantity)) {
      values.computeIfAbsent(quantity, absent -> grown(new double[0]))[row] = value;
    }
  }

  double get(int row, Quantity quantity) {
    double[] column = values.get(quantity);
    return column == null ? Double.NaN : column[row];
  }

  long second(int row) {
    return seconds[row];
  }

  int size() {
    return size;
  }

  Set<Quantity> quantities() {
    return values.keySet();
  }

  Wind wind(int row) {
    return new Wind(get(row, Quantity.SPEED), get(row, Quantity.DIRECTION));
  }

  /** The last row that is not after a time, or -1. Rows must be in order of time. */
  int rowAtOrBefore(long second) {
    int found = Arrays.binarySearch(seconds, 0, size, second);
    return found >= 0 ? found : -found - 2;
  }

  private double[] grown(double[] column) {
    double[] longer = Arrays.copyOf(column, seconds.length);
    Arrays.fill(longer, column.length, longer.length, Double.NaN);
    return longer;
  }
}

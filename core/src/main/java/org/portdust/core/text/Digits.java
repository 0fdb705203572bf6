package org.portdust.core.text;

import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.log10;
import static java.lang.Math.max;
import static java.lang.Math.round;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Writes numbers the same on every machine: a point, no grouping, no trailing zeros. */
public final class Digits {
  private static final double[] POWERS_OF_TEN =
      DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();
  private static final double LARGEST_EXACT = 1e15;

  private Digits() {}

  /** To so many significant digits and with no exponent. Whole digits are never rounded away. */
  public static String plain(double value, int significant) {
    if (value == 0 || !Double.isFinite(value)) {
      return value == 0 ? "0" : Double.toString(value);
    }
    return fixed(value, max(0, significant - 1 - (int) floor(log10(abs(value)))));
  }

  /** To at most so many decimals. */
  public static String fixed(double value, int decimals) {
    double scaled =
        decimals < POWERS_OF_TEN.length ? abs(value) * POWERS_OF_TEN[decimals] : Double.NaN;
    if (!(scaled < LARGEST_EXACT)) {
      return BigDecimal.valueOf(value)
          .setScale(decimals, RoundingMode.HALF_UP)
          .stripTrailingZeros()
          .toPlainString();
    }
    long units = round(scaled);
    int places = decimals;
    while (places > 0 && units % 10 == 0) {
      units /= 10;
      places--;
    }
    StringBuilder text = new StringBuilder().append(units);
    while (text.length() <= places) {
      text.insert(0, '0');
    }
    if (places > 0) {
      text.insert(text.length() - places, '.');
    }
    return (value < 0 && units != 0 ? text.insert(0, '-') : text).toString();
  }

  /** The number rounded to so many significant digits, for a message. */
  public static double rounded(double value, int significant) {
    return Double.parseDouble(plain(value, significant));
  }
}

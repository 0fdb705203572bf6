package org.portdust.meteo;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;

/** Pasquill's class, from very unstable (A) through neutral (D) to stable (F). */
public enum Stability {
  A,
  B,
  C,
  D,
  E,
  F;

  private static final List<Stability> IN_ORDER = List.of(values());

  /** By its number, 1 to 6. Class 7, or G, counts as F. */
  public static Stability numbered(int number) {
    return IN_ORDER.get(max(1, min(IN_ORDER.size(), number)) - 1);
  }

  public int number() {
    return IN_ORDER.indexOf(this) + 1;
  }

  public boolean isStable() {
    return this == E || this == F;
  }
}

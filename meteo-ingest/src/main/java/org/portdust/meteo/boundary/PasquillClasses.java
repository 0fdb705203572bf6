package org.portdust.meteo.boundary;

import static java.lang.Math.abs;
import static java.lang.Math.log10;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.portdust.meteo.Stability;

/** Pasquill's classes from routine weather, and their link with the Obukhov length. */
final class PasquillClasses {
  /**
   * US EPA (2000), Meteorological Monitoring Guidance, Table 6-7: a row for each wind band,
   * strongest sun first.
   */
  private static final List<String> BY_DAY = List.of("AABD", "ABCD", "BBCD", "CCDD", "CDDD");

  private static final double[] WIND_BANDS_MS = {2, 3, 5, 6};
  private static final double[] SUN_BANDS_WM2 = {925, 675, 175};
  private static final double OVERCAST = 0.95;

  /** Golder's (1972) chart as straight lines, 1/L = a + b log10(z0), classes A to F. */
  private static final double[] GOLDER_A = {-0.096, -0.037, -0.002, 0, 0.004, 0.035};

  private static final double[] GOLDER_B = {0.029, 0.029, 0.018, 0, -0.018, -0.036};

  /** The chart ends here; beyond it the lines would cross. */
  private static final double ROUGHEST_M = 0.5;

  private PasquillClasses() {}

  static Stability of(double wind10Ms, Sky sky) {
    if (sky.solarWm2() > 0) {
      int windBand = (int) Arrays.stream(WIND_BANDS_MS).filter(edge -> wind10Ms >= edge).count();
      int sunBand =
          (int) Arrays.stream(SUN_BANDS_WM2).filter(edge -> sky.solarWm2() < edge).count();
      return Stability.numbered(BY_DAY.get(windBand).charAt(sunBand) - 'A' + 1);
    }
    boolean cloudy = sky.cloud() >= 0.5;
    if (sky.cloud() >= OVERCAST || wind10Ms >= 5) {
      return Stability.D;
    }
    if (wind10Ms >= 3) {
      return cloudy ? Stability.D : Stability.E;
    }
    return cloudy && wind10Ms >= 2 ? Stability.E : Stability.F;
  }

  static double inverseObukhov(Stability stability, double roughnessM) {
    int row = stability.number() - 1;
    return GOLDER_A[row] + GOLDER_B[row] * log10(min(roughnessM, ROUGHEST_M));
  }

  static Stability nearest(double inverseObukhov, double roughnessM) {
    return Arrays.stream(Stability.values())
        .min(
            Comparator.comparingDouble(
                stability -> abs(inverseObukhov(stability, roughnessM) - inverseObukhov)))
        .orElseThrow();
  }
}

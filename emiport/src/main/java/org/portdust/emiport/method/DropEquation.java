package org.portdust.emiport.method;

import static java.lang.Math.pow;

/**
 * Dust from dropping bulk material: equation 3, which is AP-42 section 13.2.4's equation 1.
 *
 * <p>E = 0.0016 k (u / 2.2)^1.3 / (M / 2)^1.4, in kg for each tonne.
 */
record DropEquation(double moisturePct) {
  static final double FITTED_UP_TO_MS = 6.7;

  private static final double REFERENCE_WIND_MS = 2.2;
  private static final double REFERENCE_MOISTURE_PCT = 2;

  /** Table 8. */
  private static final BySize K_AS_PUBLISHED = new BySize(0.11, 0.35, 0.74, 1.93);

  /** AP-42's 2006 revision lowered the finest fraction. */
  private static final BySize K_CORRECTED = K_AS_PUBLISHED.withPm25(0.053);

  static BySize multipliers(EmissionModel model) {
    return model == EmissionModel.CORRECTED ? K_CORRECTED : K_AS_PUBLISHED;
  }

  double kgPerTonne(double sizeMultiplier, double windMs) {
    return 0.0016
        * sizeMultiplier
        * pow(windMs / REFERENCE_WIND_MS, 1.3)
        / pow(moisturePct / REFERENCE_MOISTURE_PCT, 1.4);
  }
}

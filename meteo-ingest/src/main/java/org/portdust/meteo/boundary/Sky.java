package org.portdust.meteo.boundary;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

/**
 * What heats or cools the ground, after Holtslag and van Ulden (1983).
 *
 * @param cloud the covered fraction of the sky
 */
record Sky(double solarWm2, double cloud, double temperatureK) {
  /** Density times specific heat of air, J/(m³ K). */
  static final double AIR_HEAT_CAPACITY = 1206;

  private static final double USUAL_CLOUD = 0.5;
  private static final double USUAL_TEMPERATURE_C = 15;
  private static final double ZERO_C_IN_K = 273.15;
  private static final double STEFAN_BOLTZMANN = 5.67e-8;
  private static final double ALBEDO = 0.2;
  private static final double BOWEN_RATIO = 1;
  private static final double GROUND_HEAT_SHARE = 0.1;

  /** Under a lower sun, measured radiation says too little about cloud. */
  private static final double TELLING_CLEAR_SKY_WM2 = 200;

  /** From what was measured; NaN where it was not. */
  static Sky of(double sinElevation, double solarWm2, double cloud, double temperatureC) {
    double clearWm2 = max(0, 990 * sinElevation - 30);
    double cover = cloud;
    if (Double.isNaN(cover)) {
      boolean tells = !Double.isNaN(solarWm2) && clearWm2 > TELLING_CLEAR_SKY_WM2;
      cover = tells ? pow(max(0, min(1, (1 - solarWm2 / clearWm2) / 0.75)), 1 / 3.4) : USUAL_CLOUD;
    }
    double solar = Double.isNaN(solarWm2) ? clearWm2 * (1 - 0.75 * pow(cover, 3.4)) : solarWm2;
    return new Sky(
        sinElevation > 0 ? max(0, solar) : 0,
        cover,
        (Double.isNaN(temperatureC) ? USUAL_TEMPERATURE_C : temperatureC) + ZERO_C_IN_K);
  }

  /** The sensible heat flux by day. It is not positive when the ground cools. */
  double heatFluxWm2() {
    double t2 = temperatureK * temperatureK;
    double netWm2 =
        ((1 - ALBEDO) * solarWm2
                + 5.31e-13 * t2 * t2 * t2
                - STEFAN_BOLTZMANN * t2 * t2
                + 60 * cloud)
            / 1.12;
    return solarWm2 > 0 ? (1 - GROUND_HEAT_SHARE) * netWm2 / (1 + 1 / BOWEN_RATIO) : 0;
  }

  /** The temperature scale of a cooling surface, K (van Ulden and Holtslag 1985). */
  double thetaStarK() {
    return 0.09 * (1 - 0.5 * cloud * cloud);
  }
}

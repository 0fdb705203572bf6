package org.portdust.portpuff.particle;

import static java.lang.Math.PI;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.portdust.meteo.Air;
import org.portdust.meteo.BoundaryLayer;
import org.portdust.meteo.SurfaceLayer;

/**
 * A grain of dust. Sizes are aerodynamic, so its density is that of water.
 *
 * @param diameterUm its aerodynamic diameter
 */
public record Particle(double diameterUm) {
  private static final double GRAVITY = 9.81;
  private static final double DENSITY_KG_M3 = 1000;

  /** Air at 20 °C and one atmosphere. */
  private static final double VISCOSITY_PA_S = 1.81e-5;

  private static final double KINEMATIC_VISCOSITY_M2_S = 1.5e-5;
  private static final double MEAN_FREE_PATH_UM = 0.066;
  private static final double THERMAL_ENERGY_J = 1.380649e-23 * 293.15;

  /**
   * Interception and diffusion catch this share of the grains that are too light to strike a drop.
   */
  private static final double LEAST_COLLECTION = 1e-3;

  /**
   * Stokes's law with Cunningham's slip, and Schiller and Naumann's drag beyond it: 1 + 0.15
   * Re^0.687.
   */
  public double settlingMs() {
    double diameterM = diameterUm * 1e-6;
    double stokesMs =
        DENSITY_KG_M3 * GRAVITY * diameterM * diameterM * slip() / (18 * VISCOSITY_PA_S);
    double speedMs = stokesMs;
    for (int i = 0; i < 8; i++) {
      speedMs = stokesMs / (1 + 0.15 * pow(speedMs * diameterM / KINEMATIC_VISCOSITY_M2_S, 0.687));
    }
    return speedMs;
  }

  /**
   * The dry deposition velocity by resistances, as CALPUFF has it: vg + 1 / (ra + rd + ra rd vg),
   * with rd = 1 / (u* (Sc^(-2/3) + 10^(-3/St))).
   */
  double depositionMs(double settlingMs, BoundaryLayer layer) {
    double ustar = layer.ustarMs();
    double aerodynamic =
        layer.surface().scalarShape(Air.WIND_HEIGHT_M) / (SurfaceLayer.VON_KARMAN * ustar);
    double diffusivity = THERMAL_ENERGY_J * slip() / (3 * PI * VISCOSITY_PA_S * diameterUm * 1e-6);
    double stokes = settlingMs * ustar * ustar / (GRAVITY * KINEMATIC_VISCOSITY_M2_S);
    double laminar =
        1
            / (ustar
                * (pow(KINEMATIC_VISCOSITY_M2_S / diffusivity, -2.0 / 3) + pow(10, -3 / stokes)));
    return settlingMs + 1 / (aerodynamic + laminar + aerodynamic * laminar * settlingMs);
  }

  /**
   * The share that rain takes each second, after Slinn (1984): E p / D, for drops of D = 0.7 mm
   * p^(1/4) that collect by impaction, E = ((St - S) / (St - S + 2/3))^(3/2).
   */
  double washoutPerS(double settlingMs, double rainMmH) {
    if (rainMmH <= 0) {
      return 0;
    }
    double dropM = 0.7e-3 * pow(rainMmH, 0.25);
    double dropMs = 130 * sqrt(dropM);
    double logReynolds = Math.log1p(dropM * dropMs / (2 * KINEMATIC_VISCOSITY_M2_S));
    double critical = (1.2 + logReynolds / 12) / (1 + logReynolds);
    double excess = max(0, 2 * settlingMs / GRAVITY * dropMs / dropM - critical);
    return max(LEAST_COLLECTION, pow(excess / (excess + 2.0 / 3), 1.5)) * rainMmH / 3.6e6 / dropM;
  }

  private double slip() {
    double knudsen = 2 * MEAN_FREE_PATH_UM / diameterUm;
    return 1 + knudsen * (1.257 + 0.4 * exp(-1.1 / knudsen));
  }
}

package org.portdust.meteo;

import static java.lang.Math.PI;
import static java.lang.Math.atan;
import static java.lang.Math.expm1;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.sqrt;

/**
 * Monin-Obukhov profiles: Paulson's (1970) when unstable, with Dyer's constant 16; van Ulden and
 * Holtslag's (1985) for the wind when stable, which stays sound above the Obukhov length.
 *
 * @param inverseObukhov one over the Obukhov length, 1/m
 */
public record SurfaceLayer(double roughnessM, double inverseObukhov) {
  public static final double VON_KARMAN = 0.4;

  /**
   * The profiles do not hold among the roughness elements, so lower heights count as this many
   * roughness lengths.
   */
  private static final double LOWEST_IN_ROUGHNESSES = 5;

  /** The wind at a height, in units of u* / k: ln(z / z0) - psi_m(z / L) + psi_m(z0 / L). */
  public double windShape(double heightM) {
    double z = max(heightM, LOWEST_IN_ROUGHNESSES * roughnessM);
    return log(z / roughnessM)
        - psiMomentum(z * inverseObukhov)
        + psiMomentum(roughnessM * inverseObukhov);
  }

  /**
   * The same for heat, or for dust: the resistance from a height to the ground in units of 1 / (k
   * u*).
   */
  public double scalarShape(double heightM) {
    double z = max(heightM, LOWEST_IN_ROUGHNESSES * roughnessM);
    return log(z / roughnessM) - psiHeat(z * inverseObukhov) + psiHeat(roughnessM * inverseObukhov);
  }

  /** The dimensionless gradient of a scalar, phi_h. */
  public double phiHeat(double heightM) {
    double zeta = heightM * inverseObukhov;
    return zeta < 0 ? 1 / sqrt(1 - 16 * zeta) : 1 + 5 * zeta;
  }

  public double ustarMs(double windMs, double heightM) {
    return VON_KARMAN * windMs / windShape(heightM);
  }

  private static double psiMomentum(double zeta) {
    if (zeta >= 0) {
      return 17 * expm1(-0.29 * zeta);
    }
    double x = sqrt(sqrt(1 - 16 * zeta));
    return log((1 + x) * (1 + x) * (1 + x * x) / 8) - 2 * atan(x) + PI / 2;
  }

  private static double psiHeat(double zeta) {
    return zeta >= 0 ? -5 * zeta : 2 * log((1 + sqrt(1 - 16 * zeta)) / 2);
  }
}

package org.portdust.portpuff.spread;

import static java.lang.Math.PI;
import static java.lang.Math.hypot;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import org.portdust.core.time.Interval;
import org.portdust.meteo.Air;
import org.portdust.meteo.BoundaryLayer;
import org.portdust.meteo.SurfaceLayer;

/**
 * Growth from the boundary layer's own scales.
 *
 * <p>Depth: d(sigma-z²)/dt = π K, with K = k u* z / phi_h(1.55 z / L) at the puff's mean height z.
 * At the ground that is van Ulden's (1978) dz/dt = k u* / phi_h. No puff deepens faster than
 * sigma-w, which is Taylor's limit for a young one aloft. It moves with the wind at 0.6 z, or at
 * its release height if that is higher.
 *
 * <p>Width: sigma-y = sigma-v t / (1 + 0.9 sqrt(t / T)) (Draxler 1976).
 */
final class SimilarityGrowth implements Growth {
  private static final Curve WIDTH = Curve.draxler(300);
  private static final double LEAST_SIGMA_V_MS = 0.2;
  private static final double GRADIENT_HEIGHT_RATIO = 1.55;
  private static final double TRANSPORT_HEIGHT_RATIO = 0.6;

  private final SurfaceLayer surface;
  private final double mixingHeightM;
  private final double diffusionMs;
  private final double sigmaVMs;
  private final double sigmaWMs;

  private final LogTable profile;

  SimilarityGrowth(Air air) {
    BoundaryLayer layer = air.layer();
    this.surface = layer.surface();
    this.mixingHeightM = layer.mixingHeightM();
    this.diffusionMs = PI / 2 * SurfaceLayer.VON_KARMAN * layer.ustarMs();
    this.sigmaWMs = hypot(1.3 * layer.ustarMs(), 0.6 * layer.wstarMs());
    double hourlyMs = hypot(1.9 * layer.ustarMs(), 0.6 * layer.wstarMs());
    this.sigmaVMs =
        max(
            LEAST_SIGMA_V_MS,
            air.sigmaVMs().orElse(hourlyMs * pow(air.averagingS() / Interval.HOUR_S, 0.2)));

    SurfaceLayer shape = surface;
    double at10 = surface.windShape(Air.WIND_HEIGHT_M);
    this.profile =
        new LogTable(
            heightM -> shape.windShape(heightM) / at10,
            0.25,
            max(Air.WIND_HEIGHT_M, mixingHeightM / 2));
  }

  @Override
  public double shareOfWind(double heightM, double sigmaZM) {
    return profile.at(max(heightM, TRANSPORT_HEIGHT_RATIO * meanHeightM(heightM, sigmaZM)));
  }

  @Override
  public double widthRateMs(double sigmaYM, double speedMs) {
    return WIDTH.rateMs(sigmaYM, sigmaVMs);
  }

  @Override
  public double depthRateMs(double sigmaZM, double heightM, double speedMs) {
    double z = meanHeightM(heightM, sigmaZM);
    return min(sigmaWMs, diffusionMs * z / (sigmaZM * surface.phiHeat(GRADIENT_HEIGHT_RATIO * z)));
  }

  @Override
  public double mixingHeightM() {
    return mixingHeightM;
  }

  @Override
  public boolean staysMixed() {
    return false;
  }

  /** Of a Gaussian that the ground reflects: exact for a ground release and for a high one. */
  private static double meanHeightM(double heightM, double sigmaZM) {
    return sqrt(heightM * heightM + 2 / PI * sigmaZM * sigmaZM);
  }
}

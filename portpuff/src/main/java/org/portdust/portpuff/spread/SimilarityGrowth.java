package org.portdust.portpuff.spread;

import static java.lang.Math.PI;
import static java.lang.Math.cbrt;
import static java.lang.Math.hypot;
import static java.lang.Math.log10;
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
 * <p>Depth: d(sigma-z²)/dt = π K, with K = k u* z / phi_h(z / L) at the puff's mean height z. At
 * the ground that is van Ulden's (1978) dz/dt = k u* / phi_h. No puff deepens faster than sigma-w,
 * which is Taylor's limit for a young one aloft. It moves with the wind at 0.6 z, or at its release
 * height if that is higher.
 *
 * <p>The large eddies that w* stands for take some ten minutes to turn over, so within a minute's
 * record a cloud near the ground feels only those of its own height, with sigma-w = 1.25 u* (1 - 3
 * z / L)^(1/3). That limit joins K's as in Taylor's formula, by adding to 1 / rate². It fades out
 * with the logarithm of the record's length, and is gone at ten minutes.
 *
 * <p>Width: sigma-y = sigma-v t / (1 + 0.9 sqrt(t / T)) (Draxler 1976), where T is the time that
 * the layer's ten-minute sigma-v takes to cross a tenth of the mixing height. A measured sigma-v is
 * taken as it is. A derived one is that of ten minutes: a shorter record leaves part of it to the
 * changes between records, and a longer one adds a slow meander.
 */
final class SimilarityGrowth implements Growth {
  /** Draxler's curve in units of sigma-v and T. */
  private static final Curve WIDTH = Curve.draxler(1);

  /** These two were fitted to Prairie Grass. */
  private static final double EDDY_IN_MIXING_HEIGHTS = 0.1;

  private static final double CONVECTIVE_SIGMA_V = 0.45;

  private static final double LEAST_SIGMA_V_MS = 0.2;
  private static final double LEAST_MEASURED_SIGMA_V_MS = 0.1;
  private static final double TURBULENCE_S = 600;
  private static final double HOURLY_MEANDER_MS = 0.3;
  private static final double MEANDER_TIME_S = 1000;
  private static final double TRANSPORT_HEIGHT_RATIO = 0.6;
  private static final double SMALLEST_M = 0.1;

  private final SurfaceLayer surface;
  private final double mixingHeightM;
  private final double diffusionMs;
  private final double sigmaVMs;
  private final double perEddyM;
  private final double sigmaWMs;
  private final double localWeight;
  private final double neutralSigmaWMs;
  private final LogTable profile;

  SimilarityGrowth(Air air) {
    BoundaryLayer layer = air.layer();
    this.surface = layer.surface();
    this.mixingHeightM = layer.mixingHeightM();
    this.diffusionMs = PI / 2 * SurfaceLayer.VON_KARMAN * layer.ustarMs();
    this.sigmaWMs = hypot(1.3 * layer.ustarMs(), 0.6 * layer.wstarMs());

    this.localWeight =
        air.averagingS() < TURBULENCE_S ? min(1, log10(TURBULENCE_S / air.averagingS())) : 0;
    this.neutralSigmaWMs = 1.25 * layer.ustarMs();

    double tenMinuteMs =
        max(LEAST_SIGMA_V_MS, hypot(1.9 * layer.ustarMs(), CONVECTIVE_SIGMA_V * layer.wstarMs()));
    double eddyS = EDDY_IN_MIXING_HEIGHTS * mixingHeightM / tenMinuteMs;
    // A vane that stands still in a calm has measured nothing.
    boolean measured = air.sigmaVMs().isPresent() && !air.wind().isCalm();
    double turbulentMs =
        measured
            ? max(LEAST_MEASURED_SIGMA_V_MS, air.sigmaVMs().getAsDouble())
            : tenMinuteMs * pow(min(1, air.averagingS() / TURBULENCE_S), 0.2);
    double meanderMs =
        measured
            ? 0
            : HOURLY_MEANDER_MS
                * sqrt(max(0, air.averagingS() - TURBULENCE_S) / (Interval.HOUR_S - TURBULENCE_S));
    this.sigmaVMs = hypot(turbulentMs, meanderMs);
    // The two diffusivities, each a variance times its own T, add up.
    this.perEddyM =
        sigmaVMs / (turbulentMs * turbulentMs * eddyS + meanderMs * meanderMs * MEANDER_TIME_S);

    SurfaceLayer shape = surface;
    double at10 = surface.windShape(Air.WIND_HEIGHT_M);
    this.profile =
        new LogTable(
            heightM -> shape.windShape(heightM) / at10,
            SMALLEST_M,
            max(Air.WIND_HEIGHT_M, mixingHeightM / 2));
  }

  @Override
  public double shareOfWind(double heightM, double sigmaZM) {
    double transportM = TRANSPORT_HEIGHT_RATIO * meanHeightM(heightM, sigmaZM);
    return profile.at(transportM > heightM ? transportM : heightM);
  }

  @Override
  public double widthRateMs(double sigmaYM, double speedMs) {
    return sigmaVMs * WIDTH.slopeAt(sigmaYM * perEddyM);
  }

  @Override
  public double depthRateMs(double sigmaZM, double heightM, double speedMs) {
    double z = meanHeightM(heightM, sigmaZM);
    double rateMs = diffusionMs * z / (sigmaZM * surface.phiHeat(z));
    if (localWeight > 0) {
      double localMs = neutralSigmaWMs * cbrt(1 + 3 * z * max(0, -surface.inverseObukhov()));
      rateMs *= localMs / sqrt(localWeight * rateMs * rateMs + localMs * localMs);
    }
    return rateMs < sigmaWMs ? rateMs : sigmaWMs;
  }

  @Override
  public double smallestM() {
    return SMALLEST_M;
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

package org.portdust.meteo.boundary;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import org.portdust.core.geo.LatLon;
import org.portdust.core.time.Interval;
import org.portdust.meteo.Air;
import org.portdust.meteo.BoundaryLayer;
import org.portdust.meteo.Stability;
import org.portdust.meteo.SurfaceLayer;

/**
 * Derives the boundary layer over a station, record by record. Measured values are kept, but for
 * the noise that {@link MeasuredFluxes} takes out.
 *
 * <p>The friction velocity u* and the Obukhov length L are found by iteration, from 1 / L = -k g H
 * / (ρ cp T u*³) under a heat flux H, and else k g θ* / (T u*²). {@link Sky} gives H and θ*.
 *
 * <p>The mixing height is the higher of {@link Convection}'s two, with the heat gained since dawn.
 */
public final class BoundaryLayerModel {

  private static final int ITERATIONS = 12;
  private static final int SPIN_UP_STEP_S = 900;

  // Judgements. A port's structures stir stable air, and eddies keep some wind even in a calm.

  static final double SHORTEST_STABLE_OBUKHOV_M = 5;
  static final double SHORTEST_UNSTABLE_OBUKHOV_M = 1;
  static final double LEAST_WIND_MS = 0.5;

  private final LatLon place;
  private final double usualRoughnessM;
  private final double anemometerM;
  private long reachedS = Long.MIN_VALUE;
  private double heatSinceDawnJm2;

  public BoundaryLayerModel(LatLon place, double roughnessM, double anemometerM) {
    this.place = place;
    this.usualRoughnessM = roughnessM;
    this.anemometerM = anemometerM;
  }

  /** The layer during the next record, which should last an hour at most. */
  public BoundaryLayer next(Interval interval, Measured measured) {
    return next(interval, measured, usualRoughnessM);
  }

  /** Likewise, for a record that has a roughness of its own. */
  public BoundaryLayer next(Interval interval, Measured measured, double roughnessM) {
    double sinElevation = Sun.sinElevation(place, interval.startS() + interval.seconds() / 2);
    Sky sky = Sky.of(sinElevation, measured.solarWm2(), measured.cloud(), measured.temperatureC());
    if (interval.startS() != reachedS) {
      heatSinceDawnJm2 = heatBefore(interval.startS(), sky.cloud(), measured.temperatureC());
    }
    double gainedJm2 = max(0, sky.heatFluxWm2()) * interval.seconds();
    double midwayJm2 = heatSinceDawnJm2 + gainedJm2 / 2;
    heatSinceDawnJm2 = sinElevation > 0 ? heatSinceDawnJm2 + gainedJm2 : 0;
    reachedS = interval.endS();

    SurfaceLayer surface = new SurfaceLayer(roughnessM, inverseObukhov(measured, sky, roughnessM));
    double ustarMs = ustarMs(measured, surface);
    if (!Double.isNaN(measured.ustarMs()) && !Double.isNaN(measured.obukhovM())) {
      MeasuredFluxes fluxes = MeasuredFluxes.screened(measured, anemometerM, roughnessM);
      surface = new SurfaceLayer(roughnessM, fluxes.inverseObukhov());
      ustarMs = fluxes.ustarMs();
    }
    double mixingHeightM = measured.mixingHeightM();
    if (Double.isNaN(mixingHeightM)) {
      double heatJm2 = surface.inverseObukhov() <= 0 ? midwayJm2 : 0;
      mixingHeightM =
          max(
              Convection.mechanicalDepthM(ustarMs),
              Convection.convectiveDepthM(heatJm2, Convection.GRADIENT_ALOFT_K_M));
    }

    Stability stability = stability(measured, surface, sky);
    return new BoundaryLayer(
        stability, mixingHeightM, ustarMs, surface.inverseObukhov(), roughnessM);
  }

  /** The wind at 10 m under a layer. */
  public double wind10Ms(double windMs, SurfaceLayer surface) {
    return anemometerM == Air.WIND_HEIGHT_M
        ? windMs
        : windMs * surface.windShape(Air.WIND_HEIGHT_M) / surface.windShape(anemometerM);
  }

  /** Estimates the heat since dawn under constant cloud, for a first record or one after a gap. */
  private double heatBefore(long second, double cloud, double temperatureC) {
    double heatJm2 = 0;
    for (long at = second - SPIN_UP_STEP_S / 2;
        at > second - Interval.DAY_S;
        at -= SPIN_UP_STEP_S) {
      double sinElevation = Sun.sinElevation(place, at);
      if (sinElevation <= 0) {
        break;
      }
      heatJm2 +=
          max(0, Sky.of(sinElevation, Double.NaN, cloud, temperatureC).heatFluxWm2())
              * SPIN_UP_STEP_S;
    }
    return heatJm2;
  }

  private double inverseObukhov(Measured measured, Sky sky, double roughnessM) {
    if (!Double.isNaN(measured.obukhovM())) {
      return BoundaryLayer.inverseOf(measured.obukhovM());
    }
    if (!Double.isNaN(measured.stabilityNumber())) {
      return PasquillClasses.inverseObukhov(
          Stability.numbered((int) measured.stabilityNumber()), roughnessM);
    }
    double buoyancy = SurfaceLayer.VON_KARMAN * Convection.GRAVITY_M_S2 / sky.temperatureK();
    double heatWm2 = sky.heatFluxWm2();
    double inverse = 0;
    for (int i = 0; i < ITERATIONS; i++) {
      double ustar = max(1e-3, ustarMs(measured, new SurfaceLayer(roughnessM, inverse)));
      double previous = inverse;
      inverse =
          heatWm2 > 0
              ? max(
                  -1 / SHORTEST_UNSTABLE_OBUKHOV_M,
                  -buoyancy * heatWm2 / (Sky.AIR_HEAT_CAPACITY * ustar * ustar * ustar))
              : min(1 / SHORTEST_STABLE_OBUKHOV_M, buoyancy * sky.thetaStarK() / (ustar * ustar));
      if (abs(inverse - previous) < 1e-3 * abs(inverse)) {
        break;
      }
    }
    return inverse;
  }

  private double ustarMs(Measured measured, SurfaceLayer surface) {
    return Double.isNaN(measured.ustarMs())
        ? surface.ustarMs(max(LEAST_WIND_MS, measured.windMs()), anemometerM)
        : measured.ustarMs();
  }

  private Stability stability(Measured measured, SurfaceLayer surface, Sky sky) {
    if (!Double.isNaN(measured.stabilityNumber())) {
      return Stability.numbered((int) measured.stabilityNumber());
    }
    return Double.isNaN(measured.obukhovM())
        ? PasquillClasses.of(wind10Ms(measured.windMs(), surface), sky)
        : PasquillClasses.nearest(surface.inverseObukhov(), surface.roughnessM());
  }
}

package org.portdust.meteo.boundary;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongFunction;
import org.portdust.core.time.Interval;
import org.portdust.meteo.Air;
import org.portdust.meteo.AlteredField;
import org.portdust.meteo.AlteredWeather;
import org.portdust.meteo.BoundaryLayer;
import org.portdust.meteo.Stability;
import org.portdust.meteo.SurfaceLayer;
import org.portdust.meteo.Weather;
import org.portdust.meteo.Wind;
import org.portdust.meteo.WindField;

/**
 * Some weather as it may really turn out: its wind comes early or late, turned, and stronger or
 * weaker, and the ground cools more or less at night.
 *
 * <p>The sun keeps its time. So the boundary layer is worked out again for the new wind, as {@link
 * BoundaryLayerModel} does it, with the record's own heat flux by day (1 / L goes as 1 / u*³) and
 * its own θ* by night (1 / L goes as θ* / u*²). A night with less wind is then more stable.
 */
public final class PerturbedWeather implements AlteredWeather {
  private static final int ITERATIONS = 20;
  private static final int MOST_RECORDS_KEPT = 20_000;

  /** Where L is at its floor, θ* is unknown, and is taken to be that of a half-covered sky. */
  private static final double USUAL_THETA_STAR_K = new Sky(0, 0.5, 0).thetaStarK();

  private final Weather weather;
  private final LongFunction<Perturbation> perturbationAt;
  private final Map<Long, WindField> known = new HashMap<>();

  /**
   * The errors of one record.
   *
   * @param delayS how much later than forecast the wind comes
   * @param turnDeg clockwise
   * @param coolingFactor multiplies the night's θ*
   * @param wind takes the place of the record's, where it is present
   */
  public record Perturbation(
      long delayS, double speedFactor, double turnDeg, double coolingFactor, Optional<Wind> wind) {}

  /**
   * @param perturbationAt gives that of the record that starts at a second
   */
  public PerturbedWeather(Weather weather, LongFunction<Perturbation> perturbationAt) {
    this.weather = weather;
    this.perturbationAt = perturbationAt;
  }

  @Override
  public Weather weather() {
    return weather;
  }

  @Override
  public synchronized List<WindField> during(Interval interval) {
    if (known.size() > MOST_RECORDS_KEPT) {
      known.clear();
    }
    return weather.during(interval).stream()
        .map(
            record ->
                record.cells() > 1
                    ? perturbed(record)
                    : known.computeIfAbsent(record.interval().startS(), none -> perturbed(record)))
        .toList();
  }

  private WindField perturbed(WindField record) {
    Interval interval = record.interval();
    Perturbation error = perturbationAt.apply(interval.startS());
    long earlierS = interval.startS() + interval.seconds() / 2 - error.delayS();
    WindField winds =
        interval.contains(earlierS)
            ? record
            : weather.during(new Interval(earlierS, earlierS + 1)).stream()
                .filter(other -> other.cells() == record.cells())
                .findFirst()
                .orElse(record);
    Field field = new Field(record, winds, error);
    return record.cells() > 1 ? field : new WindField.Uniform(interval, field.air(0));
  }

  /** One record's sky and rain under another's wind. */
  private record Field(WindField record, WindField winds, Perturbation error)
      implements AlteredField {
    @Override
    public Interval interval() {
      return record.interval();
    }

    @Override
    public Air air(int cell) {
      Air air = record.air(cell);
      Air moved = winds.air(cell);
      Wind wind = error.wind().orElseGet(() -> shifted(moved.wind()));
      double factor =
          error.wind().isPresent()
              ? stirringMs(wind) / stirringMs(moved.wind())
              : error.speedFactor();
      return new Air(
          wind,
          under(air.layer(), stirringMs(wind) / stirringMs(air.wind()), error.coolingFactor()),
          air.averagingS(),
          scaled(moved.sigmaVMs(), factor),
          air.rainMmH(),
          moved.aloft().map(layers -> layers.map(this::shifted)),
          scaled(moved.gustMs(), factor));
    }

    private Wind shifted(Wind wind) {
      return new Wind(error.speedFactor() * wind.speedMs(), wind.fromDeg() + error.turnDeg());
    }
  }

  private static double stirringMs(Wind wind) {
    return max(BoundaryLayerModel.LEAST_WIND_MS, wind.speedMs());
  }

  private static OptionalDouble scaled(OptionalDouble speedMs, double factor) {
    return speedMs.isPresent() ? OptionalDouble.of(factor * speedMs.getAsDouble()) : speedMs;
  }

  /** A layer under so many times its wind and, if it is stable, its θ*. */
  static BoundaryLayer under(BoundaryLayer own, double windFactor, double coolingFactor) {
    boolean isStable = own.inverseObukhov() > 0;
    if (windFactor == 1 && (coolingFactor == 1 || !isStable)) {
      return own;
    }
    double windMs =
        windFactor
            * own.ustarMs()
            * own.surface().windShape(Air.WIND_HEIGHT_M)
            / SurfaceLayer.VON_KARMAN;
    double mostStable = max(own.inverseObukhov(), 1 / BoundaryLayerModel.SHORTEST_STABLE_OBUKHOV_M);
    double cooling = coolingFactor * cooling(own);
    double inverse = 0;
    double ustarMs = 0;
    for (int i = 0; i < ITERATIONS; i++) {
      ustarMs = new SurfaceLayer(own.roughnessM(), inverse).ustarMs(windMs, Air.WIND_HEIGHT_M);
      inverse =
          isStable
              ? min(mostStable, cooling / (ustarMs * ustarMs))
              : max(
                  -1 / BoundaryLayerModel.SHORTEST_UNSTABLE_OBUKHOV_M,
                  own.inverseObukhov() * pow(own.ustarMs() / ustarMs, 3));
    }
    int classes =
        PasquillClasses.nearest(inverse, own.roughnessM()).number()
            - PasquillClasses.nearest(own.inverseObukhov(), own.roughnessM()).number();
    return new BoundaryLayer(
        Stability.numbered(own.stability().number() + classes),
        mixingHeightM(own, ustarMs),
        ustarMs,
        inverse,
        own.roughnessM());
  }

  /** k g θ* / T, which is u*² / L. */
  private static double cooling(BoundaryLayer layer) {
    double known = layer.inverseObukhov() * layer.ustarMs() * layer.ustarMs();
    double usual =
        SurfaceLayer.VON_KARMAN
            * Convection.GRAVITY_M_S2
            * USUAL_THETA_STAR_K
            / Convection.USUAL_TEMPERATURE_K;
    return layer.inverseObukhov() < 1 / BoundaryLayerModel.SHORTEST_STABLE_OBUKHOV_M
        ? known
        : max(known, usual);
  }

  /** A depth that the day's heat has made stays. One that friction has made follows u*. */
  private static double mixingHeightM(BoundaryLayer own, double ustarMs) {
    double frictionM = Convection.mechanicalDepthM(ustarMs);
    double ownFrictionM = Convection.mechanicalDepthM(own.ustarMs());
    if (own.mixingHeightM() > ownFrictionM) {
      return own.inverseObukhov() < 0
          ? max(own.mixingHeightM(), frictionM)
          : own.mixingHeightM() + frictionM - ownFrictionM;
    }
    return own.mixingHeightM() * frictionM / ownFrictionM;
  }
}

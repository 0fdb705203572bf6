package org.portdust.meteo.boundary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.portdust.core.time.Interval;
import org.portdust.meteo.Air;
import org.portdust.meteo.BoundaryLayer;
import org.portdust.meteo.Stability;
import org.portdust.meteo.SurfaceLayer;
import org.portdust.meteo.Weather;
import org.portdust.meteo.Wind;
import org.portdust.meteo.WindField;

class PerturbedWeatherTest {
  private static final double ROUGHNESS_M = 0.1;
  private static final BoundaryLayer NIGHT =
      new BoundaryLayer(Stability.E, 300, 0.3, 1 / 100.0, ROUGHNESS_M);
  private static final BoundaryLayer NOON =
      new BoundaryLayer(Stability.C, 1500, 0.4, -1 / 50.0, ROUGHNESS_M);

  /** Four hours, whose wind comes from 100°, 110°, 120° and 130° at 4 m/s. */
  private static final class Veering implements Weather {
    @Override
    public Interval span() {
      return new Interval(0, 4 * Interval.HOUR_S);
    }

    @Override
    public List<WindField> during(Interval interval) {
      return span().split(Interval.HOUR_S).stream()
          .filter(hour -> hour.overlapS(interval) > 0)
          .<WindField>map(
              hour ->
                  new WindField.Uniform(
                      hour,
                      new Air(
                          new Wind(4, 100 + 10.0 * hour.startS() / Interval.HOUR_S),
                          NIGHT,
                          3600,
                          OptionalDouble.empty(),
                          (double) hour.startS(),
                          Optional.empty(),
                          OptionalDouble.of(6))))
          .toList();
    }
  }

  @Test
  void theWindComesLateTurnedAndStrongerButTheRainKeepsItsTime() {
    Weather weather =
        new PerturbedWeather(
            new Veering(),
            second ->
                new PerturbedWeather.Perturbation(Interval.HOUR_S, 1.5, 5, 1, Optional.empty()));

    List<Air> hours = weather.during(weather.span()).stream().map(record -> record.air(0)).toList();

    // Before the first record there is none to take its place.
    assertThat(hours)
        .extracting(air -> air.wind().fromDeg())
        .containsExactly(105.0, 105.0, 115.0, 125.0);
    assertThat(hours).extracting(Air::rainMmH).containsExactly(0.0, 3600.0, 7200.0, 10_800.0);
    assertThat(hours.get(2).wind().speedMs()).isEqualTo(6);
    assertThat(hours.get(2).gustMs()).hasValue(9);
  }

  /** L is u*² T / (k g θ*), so u*² / L follows θ*. */
  @Test
  void aNightKeepsItsCoolingSoLessWindMakesItMoreStable() {
    BoundaryLayer calmer = PerturbedWeather.under(NIGHT, 0.9, 1);
    BoundaryLayer colder = PerturbedWeather.under(NIGHT, 1, 1.3);

    assertThat(calmer.inverseObukhov()).isGreaterThan(NIGHT.inverseObukhov());
    assertThat(calmer.mixingHeightM()).isLessThan(NIGHT.mixingHeightM());
    assertThat(windMs(calmer)).isCloseTo(0.9 * windMs(NIGHT), withinPercentage(0.1));
    assertThat(flux(calmer, 2)).isCloseTo(flux(NIGHT, 2), withinPercentage(0.1));
    assertThat(flux(colder, 2)).isCloseTo(1.3 * flux(NIGHT, 2), withinPercentage(0.1));
  }

  /** L is -u*³ ρ cp T / (k g H), so u*³ / L follows H. */
  @Test
  void aDayKeepsItsHeatFluxAndItsDepth() {
    BoundaryLayer windier = PerturbedWeather.under(NOON, 1.3, 2);

    assertThat(windMs(windier)).isCloseTo(1.3 * windMs(NOON), withinPercentage(0.1));
    assertThat(flux(windier, 3)).isCloseTo(flux(NOON, 3), withinPercentage(0.1));
    assertThat(windier.mixingHeightM()).isEqualTo(1500);
  }

  private static double windMs(BoundaryLayer layer) {
    return layer.ustarMs() * layer.surface().windShape(Air.WIND_HEIGHT_M) / SurfaceLayer.VON_KARMAN;
  }

  private static double flux(BoundaryLayer layer, int power) {
    return Math.pow(layer.ustarMs(), power) * layer.inverseObukhov();
  }
}

package org.portdust.emiport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portdust.core.emission.Pollutant.PM10;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.text.Digits;
import org.portdust.emiport.method.EmissionModel;
import org.portdust.testing.Inputs;

class ErosionTest {
  private static final String PILE =
      "'operation': 'wind-erosion', 'covered_pct': 50, 'hours': ['06:00-14:00']";

  private static double[] weights(Port port) {
    double[] grams = port.grams(PM10);
    double most = Arrays.stream(grams).max().orElseThrow();
    return IntStream.range(0, 24)
        .mapToDouble(hour -> Digits.rounded(grams[60 * hour] / most, 12))
        .toArray();
  }

  @Test
  void theCheckCase() {
    Port port = new Port(PILE).wind(hour -> 15);
    assertThat(port.total(PM10) / 1000).isCloseTo(421.9, within(0.05));
    assertThat(port.atNoon(PM10)).isCloseTo(502.2, within(0.05));
    assertThat(port.atNoon(Pollutant.SETTLEABLE) / port.atNoon(PM10))
        .isCloseTo(2.17 / 0.5, within(1e-9));
  }

  @Test
  void asPrintedItGivesThousandsOfTonnes() {
    Port port = new Port(PILE + ", 'moisture_pct': 2").wind(hour -> 15);
    port.model = EmissionModel.AS_PUBLISHED;
    assertThat(port.total(PM10) / 1e6).isCloseTo(4922, within(0.5));
  }

  @Test
  void table11() {
    assertThat(weights(new Port(PILE).wind(hour -> 15)))
        .containsExactly(
            1, 0.8, 0.6, 0.4, 0.2, 0, 1, 1, 1, 1, 1, 1, 1, 1, 1, 0.8, 0.6, 0.4, 0.2, 0, 0, 0, 0, 0);
  }

  @Test
  void table12() {
    assertThat(weights(new Port(PILE).wind(hour -> hour >= 2 && hour <= 9 ? 15 : 5)))
        .containsExactly(
            0, 0, 1, 0.8, 0.6, 0.4, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0);
  }

  @Test
  void anEpisodeRunsOnThroughMidnight() {
    Port port = new Port("'operation': 'wind-erosion'").wind(hour -> hour >= 22 ? 15 : 5);
    port.weatherSpan = Inputs.hours("2026-03-18T00:00+01:00", 72);
    double[] grams = port.grams(PM10);
    assertThat(new double[] {grams[0], grams[60], grams[120], grams[180]})
        .containsExactly(
            new double[] {421_875 / 60.0 / 2, 421_875 / 60.0 / 3, 421_875 / 60.0 / 6, 0},
            within(1e-6));
    port.period = Inputs.hours("2026-03-20T00:00+01:00", 24);
    assertThat(port.total(PM10)).isZero();
  }

  @Test
  void anHourEmitsTheSameWhateverThePeriod() {
    Port port = new Port(PILE).wind(hour -> 8 + hour / 2.0);
    double inWholeDay = port.atNoon(PM10);
    port.period = Inputs.hours("2026-03-19T12:00+01:00", 1);
    assertThat(port.grams(PM10)[0]).isPositive().isEqualTo(inWholeDay);
  }

  @Test
  void aWindbreakSlowsTheWindInBothTheThresholdAndThePotential() {
    assertThat(new Port(PILE + ", 'windbreak_factor': 0.75").wind(hour -> 20).total(PM10))
        .isCloseTo(421_875, within(1e-3));
    assertThat(new Port(PILE + ", 'windbreak_factor': 0.5").wind(hour -> 20).total(PM10)).isZero();
  }

  @Test
  void aWetPileDoesNotErode() {
    assertThat(new Port(PILE + ", 'moisture_pct': 10.5").wind(hour -> 15).total(PM10)).isZero();
    assertThat(new Port(PILE + ", 'moisture_pct': 10").wind(hour -> 15).total(PM10))
        .isCloseTo(421_875, within(1e-3));
  }

  @Test
  void aPolygonErodesByItsArea() {
    Port port = new Port(PILE).wind(hour -> 15);
    port.shape =
        new GeometryFactory()
            .createPolygon(
                new Coordinate[] {
                  new Coordinate(0, 0),
                  new Coordinate(250, 0),
                  new Coordinate(0, 250),
                  new Coordinate(0, 0)
                });
    assertThat(port.total(PM10)).isCloseTo(421_875 / 2.0, within(1e-3));
    assertThat(port.emissions().emitters())
        .hasSizeBetween(10, 24)
        .allMatch(emitter -> emitter.position().x() + emitter.position().y() < 250);
  }
}

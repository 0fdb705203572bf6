package org.portdust.emiport;

import static java.lang.Math.PI;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.portdust.core.emission.Pollutant.PM10;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.GeometryFactory;
import org.portdust.core.input.Findings;
import org.portdust.emiport.activity.Windbreak;
import org.portdust.testing.Inputs;

class GustsAndShelterTest {
  private static final String FLAT =
      "'operation': 'gust-erosion', 'area_m2': 670, 'threshold_ustar_ms': 0.54";
  private static final GeometryFactory SHAPES = new GeometryFactory();

  /** AP-42's second example. */
  @Test
  void aFlatSurfaceGivesItsStockOnce() {
    for (int recordS : new int[] {3600, 600}) {
      Port port = gusty(FLAT, hour -> 14.6);
      port.recordS = recordS;
      assertThat(port.total(PM10) / 1000).isCloseTo(3.0, within(0.05));
      assertThat(port.atNoon(PM10)).isZero();
    }
  }

  @Test
  void onlyARiseLiftsMoreUntilThePileIsWorked() {
    double stock = gusty(FLAT, hour -> 14.6).total(PM10);
    assertThat(gusty(FLAT, hour -> hour == 9 ? 14.6 : 11 + hour % 3).total(PM10))
        .isCloseTo(stock, within(1e-6));
    assertThat(gusty(FLAT + ", 'hours': '06:00-07:00'", hour -> 14.6).total(PM10))
        .isCloseTo(2 * stock, within(1e-6));
  }

  @Test
  void anHourIsTheSameWhateverThePeriod() {
    Port port = gusty(FLAT + ", 'hours': '03:00-04:00'", hour -> hour == 1 ? 30 : 8 + hour / 2.0);
    double inWholeDay = port.atNoon(PM10);
    port.period = Inputs.hours("2026-03-19T12:00+01:00", 1);
    assertThat(port.grams(PM10)[0]).isPositive().isCloseTo(inWholeDay, within(1e-9));
  }

  @Test
  void aConeHasThreeFaces() {
    Port port =
        gusty(
            "'operation': 'gust-erosion', 'pile_radius_m': 4, 'pile_height_m': 3, 'threshold_ustar_ms': 1",
            hour -> 20);
    double gramsPerM2 = 0.48 * (58 * 0.04 + 25 * 0.2) + 0.12 * (58 * 0.64 + 25 * 0.8);
    assertThat(port.total(PM10)).isCloseTo(0.5 * gramsPerM2 * PI * 4 * 5, within(1e-6));
  }

  @Test
  void withoutGustsTheFactorIsUsedAndNamed() {
    Port port = new Port(FLAT + ", 'gust_factor': 1.46").wind(hour -> 10);
    assertThat(port.total(PM10) / 1000).isCloseTo(3.0, within(0.05));
    assertThat(Inputs.notes(port.findings)).contains("1.46 times the wind");
  }

  @Test
  void rainHoldsBothErosions() {
    Port gusts = gusty(FLAT, hour -> hour == 5 ? 14.6 : 3);
    gusts.rainMmH = hour -> hour == 5 ? 1 : 0;
    assertThat(gusts.total(PM10)).isZero();
    Port emiport = new Port("'operation': 'wind-erosion', 'hours': '06:00-14:00'").wind(hour -> 15);
    emiport.rainMmH = hour -> hour == 12 ? 1 : 0;
    assertThat(emiport.total(PM10) / 1000).isCloseTo(421.875 * 13 / 14, within(1e-6));
  }

  /** A screen 10 m high, 200 m long, and 50 m west of the source. */
  @ParameterizedTest
  @CsvSource({"270, 10, true", "240, 10, true", "90, 10, false", "210, 10, false", "270, 5, false"})
  void aWindbreakSheltersOnlyItsLeeWithinItsReach(
      double fromDeg, double heightM, boolean sheltered) {
    Port port = new Port("'operation': 'handling', 'tonnes_per_day': 1000");
    double open = port.total(PM10);
    port.windbreaks = List.of(screen(350_950, heightM));
    port.fromDeg = fromDeg;
    assertThat(port.total(PM10) / open).isCloseTo(sheltered ? pow(0.5, 1.3) : 1, within(1e-9));
  }

  @Test
  void aSourceAboveTheScreenIsNotSheltered() {
    Port port = new Port("'operation': 'handling', 'tonnes_per_day': 1000, 'height_m': 12");
    double open = port.total(PM10);
    port.windbreaks = List.of(screen(350_990, 10));
    assertThat(port.total(PM10)).isEqualTo(open);
  }

  @Test
  void halfAYardInTheLeeGivesHalfTheDust() {
    for (String operation : List.of("wind-erosion", "gust-erosion")) {
      Port port = new Port("'operation': '" + operation + "'").wind(hour -> 15);
      port.shape = SHAPES.toGeometry(new Envelope(351_000, 351_080, 4_551_280, 4_551_320));
      double open = port.total(PM10);
      port.windbreaks = List.of(screen(350_950, 10));
      assertThat(port.total(PM10) / open).isCloseTo(0.5, within(1e-9));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "'operation': 'handling', 'tonnes_per_day': 1 | 1",
        "'operation': 'gust-erosion', 'area_m2': 100 | 1",
        "'operation': 'wind-erosion' | 1",
        "'operation': 'handling', 'tonnes_per_day': 1, 'height_m': 12 | 2",
        "'operation': 'measured', 'rate_g_min': 1 | 2"
      })
  void aWindbreakThatSheltersNothingIsWarnedOf(String keys, int idle) {
    Port port = new Port(keys);
    port.windbreaks = List.of(screen(350_950, 10), screen(350_000, 10));
    Findings findings = new Findings();
    port.reader().reviewWindbreaks(List.of(port.source()), findings);
    assertThat(findings.warnings()).hasSize(idle);
    assertThat(Inputs.notes(findings)).contains("Windbreak 2 of the list shelters nothing");
  }

  private static Windbreak screen(double x, double heightM) {
    return Windbreak.read(
        SHAPES.createLineString(
            new Coordinate[] {new Coordinate(x, 4_551_200), new Coordinate(x, 4_551_400)}),
        Inputs.fields("'height_m': " + heightM, new Findings()));
  }

  private static Port gusty(String keys, IntToDoubleFunction gustMs) {
    Port port = new Port(keys);
    port.gustMs = record -> OptionalDouble.of(gustMs.applyAsDouble(record));
    return port;
  }
}

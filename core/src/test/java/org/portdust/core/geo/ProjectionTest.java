package org.portdust.core.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portdust.testing.Inputs;

class ProjectionTest {
  @Test
  void aSouthernZoneHasItsFalseNorthing() {
    Point point = Projection.of("EPSG:32760", Inputs.HERE).project(new LatLon(-38.92, 178.4));
    assertThat(point.x()).isCloseTo(621_367, within(1.0));
    assertThat(point.y()).isCloseTo(5_691_169, within(1.0));
  }

  @Test
  void trueNorthIsNotGridNorth() {
    Projection zone31 = Projection.of("epsg:25831", Inputs.HERE);
    assertThat(zone31.trueNorthDeg(zone31.project(new LatLon(43, 0.1))))
        .isCloseTo(1.98, within(0.005));
  }

  @Test
  void theOldSpanishDatumLiesSome200MetresAway() {
    LatLon tarragona = new LatLon(41.1, 1.22);
    Point etrs89 = Projection.of("25831", Inputs.HERE).project(tarragona);
    Point ed50 = Projection.of("23031", Inputs.HERE).project(tarragona);
    assertThat(ed50.x() - etrs89.x()).isCloseTo(94, within(6.0));
    assertThat(ed50.y() - etrs89.y()).isCloseTo(204, within(6.0));
  }

  @ParameterizedTest
  @CsvSource({
    "EPSG:4326,not a UTM",
    "EPSG:3857,not a UTM",
    "EPSG:2236,not a UTM",
    "EPSG:99999,not a known",
    "UTM31,not a known"
  })
  void otherSystemsAreRefused(String code, String cause) {
    assertThatThrownBy(() -> Projection.of(code, Inputs.HERE)).hasMessageContaining(cause);
  }

  @Test
  void theFirstCellsCentreIsHalfACellFromTheCorner() {
    assertThat(new Grid(500_000, 4_800_000, 3, 2, 100).centreOf(0))
        .isEqualTo(new Point(500_050, 4_800_050));
  }
}

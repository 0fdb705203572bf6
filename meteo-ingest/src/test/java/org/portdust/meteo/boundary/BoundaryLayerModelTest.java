package org.portdust.meteo.boundary;

import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.log;
import static java.lang.Math.toDegrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portdust.core.geo.LatLon;
import org.portdust.meteo.BoundaryLayer;
import org.portdust.meteo.Stability;
import org.portdust.testing.Inputs;

class BoundaryLayerModelTest {
  private static final LatLon TARRAGONA = new LatLon(41.1, 1.2);
  private static final double NONE = Double.NaN;

  private static BoundaryLayer at(String time, double windMs, double cloud) {
    return new BoundaryLayerModel(TARRAGONA, 0.1, 10)
        .next(Inputs.hours(time, 1), new Measured(windMs, 20, cloud, NONE, NONE, NONE, NONE, NONE));
  }

  @Test
  void theSolsticeSunStandsAt90MinusLatitudePlusTheTilt() {
    assertThat(toDegrees(asin(Sun.sinElevation(TARRAGONA, Inputs.seconds("2026-06-21T11:57Z")))))
        .isCloseTo(90 - 41.1 + 23.44, within(0.05));
  }

  @ParameterizedTest
  @CsvSource({
    "2026-06-21T11:30Z,1.5,0,A",
    "2026-06-21T11:30Z,4,0,B",
    "2026-12-21T11:30Z,4,0,C",
    "2026-06-21T11:30Z,12,0,D",
    "2026-06-21T01:00Z,1.5,0,F",
    "2026-06-21T01:00Z,4,0,E",
    "2026-06-21T01:00Z,4,0.7,D",
    "2026-06-21T01:00Z,1.5,1,D"
  })
  void classesFollowPasquillsTable(String time, double windMs, double cloud, Stability expected) {
    assertThat(at(time, windMs, cloud).stability()).isEqualTo(expected);
  }

  @Test
  void aGaleIsNeutralAndFollowsTheLogLaw() {
    BoundaryLayer layer = at("2026-06-21T01:00Z", 15, 1);
    assertThat(layer.ustarMs()).isCloseTo(0.4 * 15 / log(100), withinPercentage(1));
    assertThat(abs(1 / layer.inverseObukhov())).isGreaterThan(1000);
  }

  @Test
  void theMixedLayerGrowsThroughASunnyDayAndIsTheSameWhereverTheFileStarts() {
    BoundaryLayerModel model = new BoundaryLayerModel(TARRAGONA, 0.1, 10);
    double[] heights =
        Inputs.hours("2026-06-21T00:00Z", 24).split(3600).stream()
            .mapToDouble(
                hour ->
                    model
                        .next(hour, new Measured(2, 20, 0, NONE, NONE, NONE, NONE, NONE))
                        .mixingHeightM())
            .toArray();
    assertThat(heights[1]).isLessThan(150);
    assertThat(Arrays.copyOfRange(heights, 6, 17)).isSorted();
    assertThat(heights[15])
        .isBetween(1200.0, 2500.0)
        .isCloseTo(at("2026-06-21T15:00Z", 2, 0).mixingHeightM(), withinPercentage(1));
    assertThat(heights[22]).isLessThan(150);
  }

  @Test
  void whatTheStationGivesIsKept() {
    BoundaryLayer layer =
        new BoundaryLayerModel(TARRAGONA, 0.1, 10)
            .next(
                Inputs.hours("2026-06-21T11:00Z", 1),
                new Measured(2, NONE, NONE, NONE, NONE, 120, 0.1, 14));
    assertThat(layer).isEqualTo(new BoundaryLayer(Stability.F, 120, 0.1, 1 / 14.0, 0.1));
  }

  @Test
  void aDeadCalmHasAFiniteLayer() {
    for (String time : List.of("2026-06-21T11:00Z", "2026-06-21T01:00Z")) {
      BoundaryLayer layer = at(time, 0, 0);
      assertThat(layer.ustarMs() + layer.wstarMs() + layer.inverseObukhov() + layer.mixingHeightM())
          .isFinite()
          .isPositive();
    }
  }
}

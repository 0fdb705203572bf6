package org.portdust.meteo.gridded;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.portdust.core.geo.LatLon;

class MeshTest {
  @Test
  void aWindAlongATurnedGridIsBroughtToTrueNorth() {
    double turn = toRadians(30);
    Mesh mesh =
        new Mesh(
            3,
            3,
            (column, row) ->
                new LatLon(
                    60 + 0.01 * (column * sin(turn) + row * cos(turn)),
                    0.02 * (column * cos(turn) - row * sin(turn))));
    // The grid's x axis points 30 degrees north of east, so a wind along it comes from 240.
    assertThat(Mesh.onEarth(5, 0, mesh.turnAt(new Mesh.Spot(1, 1))).fromDeg())
        .isCloseTo(240, within(0.05));
  }
}

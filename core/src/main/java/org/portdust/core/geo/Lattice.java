package org.portdust.core.geo;

import java.util.ArrayList;
import java.util.List;

/**
 * Nine places from which a page, knowing no projection, can interpolate between a grid's metres and
 * degrees.
 *
 * @param places at the grid's corners, the middles of its sides and its centre: west to east, then
 *     south to north
 */
public record Lattice(
    String crs, double west, double south, double east, double north, List<LatLon> places) {
  public static Lattice of(Projection projection, Grid grid) {
    double halfWidthM = (grid.xMax() - grid.xMin()) / 2;
    double halfHeightM = (grid.yMax() - grid.yMin()) / 2;
    List<LatLon> places = new ArrayList<>();
    for (int row = 0; row < 3; row++) {
      for (int column = 0; column < 3; column++) {
        places.add(
            projection.unproject(
                new Point(grid.xMin() + column * halfWidthM, grid.yMin() + row * halfHeightM)));
      }
    }
    return new Lattice(
        projection.code(), grid.xMin(), grid.yMin(), grid.xMax(), grid.yMax(), places);
  }
}

package org.portdust.meteo;

import java.time.ZoneId;
import org.portdust.core.geo.Grid;
import org.portdust.core.geo.LatLon;
import org.portdust.core.geo.Projection;

/**
 * The place that weather is wanted for.
 *
 * @param grid the area that the weather must serve
 */
public record Site(Projection projection, Grid grid, ZoneId zone, double roughnessM) {
  public LatLon place() {
    return projection.unproject(grid.centre());
  }
}

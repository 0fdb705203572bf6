package org.portdust.core.geo;

import static java.lang.Math.hypot;

/** A place in the site's projection, in metres east and north. */
public record Point(double x, double y) {
  public double distanceM(Point other) {
    return hypot(x - other.x, y - other.y);
  }
}

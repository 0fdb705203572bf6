package org.portdust.emiport.activity;

import static java.lang.Math.cos;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.portdust.core.geo.Point;
import org.portdust.core.input.Range;
import org.portdust.core.tree.Fields;
import org.portdust.meteo.Wind;

/**
 * A porous screen. It slows the wind at a place if the wind has crossed it within its reach.
 *
 * @param windFactor the share of the wind that is left behind it
 * @param reachM measured along the wind
 */
public record Windbreak(Geometry line, double heightM, double windFactor, double reachM) {
  /** The weaker end of the Basque guide's 20 to 50 %. EMIPORT gives 0.2 for the best of screens. */
  private static final double USUAL_WIND_FACTOR = 0.5;

  /** EMIPORT (2004), above equation 8. */
  private static final double USUAL_REACH_HEIGHTS = 9;

  /** Reads and finishes the keys of a windbreak along a line or round a polygon. */
  public static Windbreak read(Geometry shape, Fields fields) {
    if (shape.getDimension() == 0 && !fields.has("line") && !fields.has("polygon")) {
      fields.require("line");
    }
    double heightM = fields.require("height_m").number("height_m", new Range(0.1, 100)).orElse(1);
    Windbreak windbreak =
        new Windbreak(
            shape.getDimension() == 2 ? shape.getBoundary() : shape,
            heightM,
            fields.number("wind_factor", Range.FRACTION, USUAL_WIND_FACTOR),
            heightM * fields.number("reach_heights", new Range(1, 30), USUAL_REACH_HEIGHTS));
    fields.finish();
    return windbreak;
  }

  /** Whether some wind would put a place in its lee. */
  public boolean reaches(Point place) {
    return line.isWithinDistance(
        line.getFactory().createPoint(new Coordinate(place.x(), place.y())), reachM);
  }

  public boolean shelters(Point place, Wind wind) {
    double from = toRadians(wind.fromDeg());
    Coordinate[] upwind = {
      new Coordinate(place.x(), place.y()),
      new Coordinate(place.x() + reachM * sin(from), place.y() + reachM * cos(from))
    };
    return line.intersects(line.getFactory().createLineString(upwind));
  }
}

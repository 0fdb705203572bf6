package org.portdust.meteo.gridded;

import static java.lang.Math.atan2;
import static java.lang.Math.cos;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.Optional;
import org.portdust.core.geo.LatLon;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.meteo.Wind;

/** Where a grid's nodes are. */
record Mesh(int nx, int ny, Positions positions) {
  /** A grid of one node stands for this far around it. */
  private static final double LONE_NODE_REACH_KM = 30;

  /** Gives a node's place. */
  interface Positions {
    LatLon at(int column, int row);
  }

  /** A node, by its indices. */
  record Spot(int column, int row) {}

  LatLon at(Spot node) {
    LatLon place = positions.at(node.column(), node.row());
    return new LatLon(place.latitudeDeg(), Math.IEEEremainder(place.longitudeDeg(), 360));
  }

  /** The node nearest to a place, or the one at the centre. A place off the grid is refused. */
  Spot nearest(Optional<LatLon> wanted, Location file) {
    Spot centre = new Spot(nx / 2, ny / 2);
    Spot best = wanted.map(this::closestTo).orElse(centre);
    double reachKm =
        nx * ny == 1
            ? LONE_NODE_REACH_KM
            : max(
                at(best).distanceKm(at(beside(best, 1, 0))),
                at(best).distanceKm(at(beside(best, 0, 1))));
    if (!LatLon.LATITUDES.contains(at(best).latitudeDeg())
        || !Double.isFinite(at(best).longitudeDeg())) {
      throw new InputException(file, Message.of("file.damaged"));
    }
    if (wanted.isPresent() && !(at(best).distanceKm(wanted.get()) <= reachKm)) {
      throw new InputException(
          file,
          Message.of(
              "weather.place-outside",
              Digits.rounded(at(centre).latitudeDeg(), 5),
              Digits.rounded(at(centre).longitudeDeg(), 5)));
    }
    return best;
  }

  /** The angle from east to the grid's x axis, anticlockwise, in radians. */
  double turnAt(Spot node) {
    LatLon west = at(new Spot(max(0, node.column() - 1), node.row()));
    LatLon east = at(new Spot(min(nx - 1, node.column() + 1), node.row()));
    return atan2(
        east.latitudeDeg() - west.latitudeDeg(),
        Math.IEEEremainder(east.longitudeDeg() - west.longitudeDeg(), 360)
            * cos(toRadians(at(node).latitudeDeg())));
  }

  /** The wind from true north, given its components along axes that are turned by an angle. */
  static Wind onEarth(double u, double v, double turn) {
    return Wind.ofComponents(u * cos(turn) - v * sin(turn), u * sin(turn) + v * cos(turn));
  }

  private Spot closestTo(LatLon place) {
    double shrink = cos(toRadians(place.latitudeDeg()));
    Spot best = new Spot(0, 0);
    double least = Double.POSITIVE_INFINITY;
    for (int row = 0; row < ny; row++) {
      for (int column = 0; column < nx; column++) {
        LatLon node = positions.at(column, row);
        double north = node.latitudeDeg() - place.latitudeDeg();
        double turns = (node.longitudeDeg() - place.longitudeDeg()) / 360;
        double east = 360 * (turns - Math.rint(turns)) * shrink;
        if (north * north + east * east < least) {
          least = north * north + east * east;
          best = new Spot(column, row);
        }
      }
    }
    return best;
  }

  private Spot beside(Spot node, int columns, int rows) {
    return new Spot(
        node.column() + columns < nx ? node.column() + columns : max(0, node.column() - columns),
        node.row() + rows < ny ? node.row() + rows : max(0, node.row() - rows));
  }
}

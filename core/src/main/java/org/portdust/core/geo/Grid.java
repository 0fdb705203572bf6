package org.portdust.core.geo;

import static java.lang.Math.max;
import static java.lang.Math.min;

/**
 * Square cells from a south-west corner. A field holds a value for each: west to east, then south
 * to north.
 *
 * @param xMin the west edge, m
 * @param yMin the south edge, m
 */
public record Grid(double xMin, double yMin, int nx, int ny, double cellM) {
  public Grid {
    if (nx < 1 || ny < 1 || !(cellM > 0)) {
      throw new IllegalArgumentException("A grid needs cells, of some size");
    }
  }

  public double xMax() {
    return xMin + nx * cellM;
  }

  public double yMax() {
    return yMin + ny * cellM;
  }

  public int cells() {
    return nx * ny;
  }

  public double cellAreaM2() {
    return cellM * cellM;
  }

  public double centreX(int column) {
    return xMin + (column + 0.5) * cellM;
  }

  public double centreY(int row) {
    return yMin + (row + 0.5) * cellM;
  }

  public Point centre() {
    return new Point(xMin + nx * cellM / 2, yMin + ny * cellM / 2);
  }

  public Point centreOf(int cell) {
    return new Point(centreX(cell % nx), centreY(cell / nx));
  }

  public boolean contains(Point point) {
    return point.x() >= xMin && point.x() <= xMax() && point.y() >= yMin && point.y() <= yMax();
  }

  /** The cell that holds a place, or the nearest one if the place is outside. */
  public int cellAt(double x, double y) {
    int column = max(0, min(nx - 1, (int) ((x - xMin) / cellM)));
    int row = max(0, min(ny - 1, (int) ((y - yMin) / cellM)));
    return row * nx + column;
  }
}

package org.portdust.meteo.gridded;

import java.io.IOException;
import java.util.function.Supplier;
import org.portdust.core.time.Interval;
import ucar.nc2.grib.GdsHorizCoordSys;

/**
 * One field of a GRIB file of either edition, not yet unpacked.
 *
 * @param runS when its forecast started
 * @param gridId the same for fields on the same grid
 * @param alongGrid whether its wind components follow the grid's axes and not east and north
 */
record GribField(
    Kind kind,
    double heightM,
    long runS,
    long validS,
    long gridId,
    Supplier<GdsHorizCoordSys> grid,
    boolean alongGrid,
    Values values) {
  /** The flag in a grid's description that says so. */
  static final int ALONG_GRID = 0x08;

  /** What a field holds. */
  enum Kind {
    EAST,
    NORTH,
    SPEED,
    DIRECTION,
    TEMPERATURE_K,
    CLOUD_PCT,
    CLOUD_FRACTION
  }

  /** Unpacks the field. */
  interface Values {
    float[] read() throws IOException;
  }

  /** The seconds in a forecast's unit of time, which both editions number alike up to 12. */
  static long unitS(int code, int edition) throws IOException {
    return switch (code) {
      case 0 -> Interval.MINUTE_S;
      case 1 -> Interval.HOUR_S;
      case 2 -> Interval.DAY_S;
      case 10, 11, 12 -> (3L << (code - 10)) * Interval.HOUR_S;
      case 13 -> edition == 1 ? 15 * Interval.MINUTE_S : 1;
      case 14 -> 30 * Interval.MINUTE_S;
      case 254 -> 1;
      default -> throw new IOException("Unknown unit of time " + code);
    };
  }
}

package org.portdust.core.geo;

import static java.lang.Math.floor;
import static java.lang.Math.min;

import org.portdust.core.input.Range;

/** Proposes a projection for a place. */
public final class UtmZone {
  private static final Range ETRS89_LATITUDES = new Range(35, 84);
  private static final Range ETRS89_ZONES = new Range(29, 37);

  private UtmZone() {}

  /** The EPSG code of the place's UTM zone: on ETRS89 in and around Europe, else on WGS84. */
  public static String of(LatLon place) {
    int zone = min(60, (int) floor((place.longitudeDeg() + 180) / 6) + 1);
    boolean european =
        ETRS89_LATITUDES.contains(place.latitudeDeg()) && ETRS89_ZONES.contains(zone);
    return "EPSG:" + (zone + (european ? 25_800 : place.latitudeDeg() < 0 ? 32_700 : 32_600));
  }
}

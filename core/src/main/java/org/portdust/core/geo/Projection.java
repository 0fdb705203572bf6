package org.portdust.core.geo;

import static java.lang.Math.abs;
import static java.lang.Math.atan2;
import static java.lang.Math.sqrt;
import static java.lang.Math.toDegrees;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.locationtech.proj4j.BasicCoordinateTransform;
import org.locationtech.proj4j.CRSFactory;
import org.locationtech.proj4j.CoordinateReferenceSystem;
import org.locationtech.proj4j.CoordinateTransform;
import org.locationtech.proj4j.Proj4jException;
import org.locationtech.proj4j.ProjCoordinate;
import org.locationtech.proj4j.proj.ExtendedTransverseMercatorProjection;
import org.locationtech.proj4j.proj.TransverseMercatorProjection;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;

/**
 * A UTM zone or another transverse Mercator projection in metres, and its way to and from WGS84.
 */
public final class Projection {
  private static final Pattern EPSG = Pattern.compile("(?i)(?:EPSG\\s*:?\\s*)?(\\d{4,5})");
  private static final double MOST_KM_FROM_MERIDIAN = 1000;
  private static final double FARTHEST_NORTHING_M = 9.4e6;

  private final int epsg;
  private final CoordinateReferenceSystem system;
  private final CoordinateTransform fromWgs84;
  private final CoordinateTransform toWgs84;

  /**
   * The numbers that define the projection, for files that must state them.
   *
   * @param toWgs84 the datum's Helmert shift as WKT 1 writes it; empty where there is none
   */
  public record Definition(
      double originLatitudeDeg,
      double centralMeridianDeg,
      double scaleFactor,
      double falseEastingM,
      double falseNorthingM,
      double semiMajorAxisM,
      double inverseFlattening,
      String toWgs84) {}

  private Projection(int epsg, CoordinateReferenceSystem system) {
    CoordinateReferenceSystem wgs84 =
        new CRSFactory().createFromParameters("WGS84", "+proj=longlat +datum=WGS84");
    this.epsg = epsg;
    this.system = system;
    this.fromWgs84 = new BasicCoordinateTransform(wgs84, system);
    this.toWgs84 = new BasicCoordinateTransform(system, wgs84);
  }

  /** The projection with an EPSG code, such as {@code EPSG:25831}. */
  public static Projection of(String code, Location location) {
    Matcher number = EPSG.matcher(code);
    if (!number.matches()) {
      throw new InputException(location, Message.of("crs.unknown", code));
    }
    CoordinateReferenceSystem system;
    try {
      system = lookUp(Integer.parseInt(number.group(1)));
    } catch (Proj4jException | IllegalStateException e) {
      throw new InputException(location, Message.of("crs.unknown", code));
    }
    boolean transverse =
        system.getProjection() instanceof TransverseMercatorProjection
            || system.getProjection() instanceof ExtendedTransverseMercatorProjection;
    if (!transverse
        || system.getProjection().getFromMetres() != 1
        || system.getParameterString().contains("+axis=")
        || system.getParameterString().contains("+pm=")) {
      throw new InputException(location, Message.of("crs.not-utm", code));
    }
    return new Projection(Integer.parseInt(number.group(1)), system);
  }

  /**
   * Searching the EPSG list takes a tenth of a second, so the UTM zones of WGS84 and ETRS89 are
   * spelt out.
   */
  private static CoordinateReferenceSystem lookUp(int epsg) {
    int zone = epsg % 100;
    String rest =
        switch (epsg - zone) {
          case 32_600 -> "+datum=WGS84";
          case 32_700 -> "+south +datum=WGS84";
          case 25_800 -> zone >= 28 && zone <= 37 ? "+ellps=GRS80 +towgs84=0,0,0,0,0,0,0" : "";
          default -> "";
        };
    return rest.isEmpty() || zone < 1 || zone > 60
        ? new CRSFactory().createFromName("EPSG:" + epsg)
        : new CRSFactory()
            .createFromParameters(
                "EPSG:" + epsg, "+proj=utm +zone=" + zone + " " + rest + " +units=m +no_defs");
  }

  public int epsg() {
    return epsg;
  }

  public String code() {
    return "EPSG:" + epsg;
  }

  /** The point in this projection. Its coordinates are NaN where the projection does not reach. */
  public synchronized Point project(LatLon place) {
    ProjCoordinate point = transform(fromWgs84, place.longitudeDeg(), place.latitudeDeg());
    return new Point(point.x, point.y);
  }

  public synchronized LatLon unproject(Point point) {
    ProjCoordinate place = transform(toWgs84, point.x(), point.y());
    return new LatLon(place.y, place.x);
  }

  private static ProjCoordinate transform(CoordinateTransform transform, double x, double y) {
    try {
      return transform.transform(new ProjCoordinate(x, y), new ProjCoordinate());
    } catch (Proj4jException | IllegalStateException e) {
      return new ProjCoordinate(Double.NaN, Double.NaN);
    }
  }

  /** Whether distances there are true to about 1 %. */
  public boolean suits(Point point) {
    return abs(point.x() - system.getProjection().getFalseEasting()) <= MOST_KM_FROM_MERIDIAN * 1000
        && abs(point.y() - system.getProjection().getFalseNorthing()) <= FARTHEST_NORTHING_M;
  }

  /**
   * The grid bearing of true north: add it to a geographic direction to get the direction on the
   * grid.
   */
  public double trueNorthDeg(Point point) {
    LatLon here = unproject(point);
    Point from = project(here);
    Point north = project(new LatLon(here.latitudeDeg() + 1e-4, here.longitudeDeg()));
    return toDegrees(atan2(north.x() - from.x(), north.y() - from.y()));
  }

  public Definition definition() {
    var projection = system.getProjection();
    var ellipsoid = projection.getEllipsoid();
    String shift =
        Arrays.stream(system.getParameters())
            .filter(parameter -> parameter.startsWith("+towgs84="))
            .map(parameter -> parameter.substring("+towgs84=".length()))
            .findFirst()
            .orElse("");
    return new Definition(
        Digits.rounded(toDegrees(projection.getProjectionLatitude()), 12),
        Digits.rounded(toDegrees(projection.getProjectionLongitude()), 12),
        projection.getScaleFactor(),
        projection.getFalseEasting(),
        projection.getFalseNorthing(),
        ellipsoid.getA(),
        Digits.rounded(1 / (1 - sqrt(1 - ellipsoid.getEccentricitySquared())), 12),
        shift);
  }
}

package org.portdust.forecast.export;

import java.io.IOException;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineString;
import org.portdust.core.geo.LatLon;
import org.portdust.core.geo.Point;
import org.portdust.forecast.limits.Day;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.run.Totals;
import org.portdust.forecast.scenario.Scenario;

/**
 * maps/: for each day and pollutant, what its limit is held against, as a GeoTIFF and as contours
 * in GeoJSON.
 */
final class DailyMaps implements Export {
  /** Contours lie at these multiples of what the port may add before the limit is passed. */
  private static final double[] LEVELS = {0.1, 0.25, 0.5, 1, 2, 4};

  private final Scenario scenario;
  private final ResultFolder folder;

  DailyMaps(Scenario scenario, ResultFolder folder) {
    this.scenario = scenario;
    this.folder = folder;
  }

  @Override
  public boolean readsFields() {
    return true;
  }

  @Override
  public void day(Totals totals, Day day, List<Contribution> contributions) throws IOException {
    for (int p = 0; p < scenario.pollutants().size() && totals.coveredS() > 0; p++) {
      Limit limit = scenario.limits().on(day.date(), scenario.pollutants().get(p));
      float[] field = totals.judgedField(p, limit);
      String name =
          "maps/"
              + limit.pollutant().id().replace('.', '_')
              + (limit.isOnDeposit() ? "_deposition_" : "_")
              + day.date();
      GeoTiff.write(
          folder.file(name + ".tif"), field, scenario.grid(), scenario.site().projection());
      try (Json json = new Json(folder.writer(name + ".geojson"), false)) {
        json.object(
            () -> {
              json.text("type", "FeatureCollection");
              json.array(
                  "features",
                  () -> features(json, new Contours(scenario.grid(), field), limit, day));
            });
      }
    }
  }

  private void features(Json json, Contours contours, Limit limit, Day day) throws IOException {
    for (double multiple : LEVELS) {
      double level = multiple * limit.mapReference();
      List<LineString> lines = contours.at(level);
      if (lines.isEmpty()) {
        continue;
      }
      json.object(
          () -> {
            json.text("type", "Feature");
            json.object(
                "properties",
                () -> {
                  json.text("date", day.date().toString());
                  json.text("pollutant", limit.pollutant().id());
                  json.number("level", level);
                  json.text("unit", limit.unit());
                  json.flag("at_limit", multiple == 1 && limit.headroom().isPresent());
                });
            json.object(
                "geometry",
                () -> {
                  json.text("type", "MultiLineString");
                  json.array(
                      "coordinates",
                      lines,
                      line ->
                          json.array(
                              List.of(line.getCoordinates()), corner -> position(json, corner)));
                });
          });
    }
  }

  private void position(Json json, Coordinate corner) throws IOException {
    LatLon place = scenario.site().projection().unproject(new Point(corner.x, corner.y));
    json.array(
        List.of(place.longitudeDeg(), place.latitudeDeg()), degrees -> json.fixed(degrees, 6));
  }
}

package org.portdust.forecast.editing;

import static java.lang.Math.round;

import java.time.ZoneId;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.portdust.core.geo.LatLon;
import org.portdust.core.geo.Point;
import org.portdust.core.geo.Projection;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Range;
import org.portdust.core.text.Message;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.forecast.scenario.PlanSettings;
import org.portdust.forecast.scenario.TimeZoneFit;
import org.portdust.meteo.boundary.Town;

/** The scenario of a port that has only its place so far. */
public final class NewPort {
  private static final int CELLS = 40;
  private static final int CELL_M = 250;

  private NewPort() {}

  /**
   * From {@code name}, {@code crs}, {@code time_zone}, and the centre as {@code lat} and {@code
   * lon} or as {@code x} and {@code y}, with the town's {@code population} if it is known. Each
   * fault's location is its key.
   */
  public static String text(Node typed) {
    Findings findings = new Findings();
    Fields keys =
        new Fields("port", Trees.byKey(typed), findings).require("name", "crs", "time_zone");
    Optional<String> name = keys.text("name");
    Optional<Projection> crs = keys.parsed("crs", Projection::of);
    Optional<ZoneId> zone = keys.parsed("time_zone", Times::zone);
    boolean inMetres = keys.has("x") || keys.has("y");
    String north = inMetres ? "y" : "lat";
    String east = inMetres ? "x" : "lon";
    keys.require(north, east);
    OptionalDouble y = keys.number(north, inMetres ? new Range(10_000, 1e7) : LatLon.LATITUDES);
    OptionalDouble x = keys.number(east, inMetres ? new Range(10_000, 1e7) : LatLon.LONGITUDES);
    OptionalDouble population = keys.number("population", Town.POPULATIONS);
    keys.finish();
    findings.requireNoFaults();
    if (!inMetres) {
      TimeZoneFit.require(
          new LatLon(y.orElseThrow(), x.orElseThrow()), zone.orElseThrow(), keys.location(north));
    }
    Point centre =
        inMetres
            ? new Point(x.orElseThrow(), y.orElseThrow())
            : crs.orElseThrow().project(new LatLon(y.orElseThrow(), x.orElseThrow()));
    if (!crs.orElseThrow().suits(centre)) {
      throw new InputException(keys.location("crs"), Message.of("grid.off-zone", crs.get().code()));
    }
    if (inMetres) {
      TimeZoneFit.require(crs.get().unproject(centre), zone.orElseThrow(), keys.location("crs"));
    }
    return String.format(
        Locale.ROOT,
        """
        version: 1
        name: %s
        site: {crs: "%s", time_zone: "%s"%s}
        grid: {x_min: %d, y_min: %d, nx: %d, ny: %d, cell_m: %d}
        plan: {confidence_pct: %d}
        """,
        YamlWriter.flow(Trees.text(name.orElseThrow(), typed.location())),
        crs.get().code(),
        zone.orElseThrow().getId(),
        population.isPresent() ? ", population: " + round(population.getAsDouble()) : "",
        edgeM(centre.x()),
        edgeM(centre.y()),
        CELLS,
        CELLS,
        CELL_M,
        PlanSettings.USUAL_CONFIDENCE_PCT);
  }

  private static long edgeM(double centreM) {
    return (round(centreM / CELL_M) - CELLS / 2) * CELL_M;
  }
}

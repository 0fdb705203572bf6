package org.portdust.meteo.format;

import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import org.portdust.core.geo.LatLon;
import org.portdust.core.table.Table;
import org.portdust.core.text.Message;
import org.portdust.core.tree.JsonTree;
import org.portdust.core.tree.Node;
import org.portdust.meteo.station.Stamp;
import org.portdust.meteo.station.StationSeries;

/**
 * AEMET OpenData's hourly observations. {@code fint} is the hour's end, in UTC. Its daily climate
 * values are refused.
 */
final class AemetObservations implements Format {
  private static final Map<String, String> HEADINGS =
      Map.of(
          "idema",
          "station",
          "fint",
          "time",
          "vv",
          "wind speed (m/s)",
          "dv",
          "wind direction",
          "vmax",
          "gust (m/s)",
          "ta",
          "temperature (°C)",
          "prec",
          "rain (mm)",
          "stddv",
          "sigma theta");

  @Override
  public boolean recognises(Opening opening) {
    return opening.isJsonWith("fint") || opening.isJsonWith("fecha", "indicativo");
  }

  @Override
  public StationSeries read(WeatherRequest request) {
    Node all = JsonTree.parse(request.text());
    List<Node> hours = all.items().stream().filter(item -> !item.textOf("fint").isEmpty()).toList();
    if (hours.isEmpty()) {
      throw request.refusal(Message.of("weather.daily"));
    }
    String station =
        request.station(hours.stream().map(item -> item.textOf("idema")).distinct().toList());
    Node own =
        new Node.Sequence(
            all.location(),
            hours.stream().filter(item -> item.textOf("idema").equals(station)).toList());
    boolean hasCups =
        own.items().stream()
            .anyMatch(item -> item.get("vv").isPresent() && item.get("dv").isPresent());
    if (!hasCups
        && own.items().stream()
            .noneMatch(item -> item.get("vvu").isPresent() && item.get("dvu").isPresent())) {
      throw request.refusal(Message.of("weather.aemet-no-wind"));
    }
    // A station with only an ultrasonic anemometer ends its wind's keys in "u".
    Table table =
        MadeTable.ofObjects(
            own,
            key ->
                HEADINGS.getOrDefault(
                    !hasCups && key.matches("(vv|dv|vmax|stddv)u?")
                        ? (key.endsWith("u") ? key.substring(0, key.length() - 1) : "")
                        : key,
                    ""));
    Conventions conventions =
        Conventions.named("AEMET OpenData")
            .in(ZoneId.of("UTC"))
            .stamped(Stamp.END)
            .at(LatLon.parse(own.items().get(0).textOf("lat"), own.items().get(0).textOf("lon")));
    return TowerTable.withOwnHeadings(table, request).read(conventions);
  }
}

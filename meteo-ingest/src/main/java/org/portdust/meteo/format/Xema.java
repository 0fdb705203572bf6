package org.portdust.meteo.format;

import java.time.ZoneId;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.portdust.core.input.InputException;
import org.portdust.core.table.Table;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.DateOrder;
import org.portdust.core.tree.JsonTree;
import org.portdust.meteo.station.Stamp;
import org.portdust.meteo.station.StationSeries;

/**
 * Meteocat's XEMA open data, as CSV or JSON: a row for each station, variable and half hour,
 * stamped in UTC at its start.
 */
final class Xema implements Format {
  private static final List<String> COLUMNS =
      List.of("codi_estacio", "codi_variable", "data_lectura", "valor_lectura");

  /** An anemometer's height, and the codes of its speed, direction and gust. */
  private record Mast(int heightM, String speed, String direction, String gust) {}

  private static final List<Mast> MASTS =
      List.of(
          new Mast(10, "30", "31", "50"),
          new Mast(6, "48", "49", "53"),
          new Mast(2, "46", "47", "56"));

  /** The readings of one time, by variable, and the line of the first. */
  private record Moment(int line, Map<String, String> values) {}

  @Override
  public boolean recognises(Opening opening) {
    return opening.has("(?i)codi[_ ]variable") && opening.has("(?i)data[_ ]lectura");
  }

  @Override
  public StationSeries read(WeatherRequest request) {
    Table table =
        JsonTree.looksLikeJson(Opening.of(request.file()).text())
            ? MadeTable.ofObjects(JsonTree.parse(request.text()), key -> key)
            : Table.read(
                request.file(),
                heading -> COLUMNS.contains(Names.fold(heading)),
                request.findings());
    List<String> headings = table.headings().stream().map(Names::fold).toList();
    if (!headings.containsAll(COLUMNS.subList(1, COLUMNS.size()))) {
      throw new InputException(table.headerLocation(), Message.of("weather.xema-no-wind"));
    }

    List<String> stations =
        table.rows().map(row -> row.under(headings, "codi_estacio")).distinct().toList();
    String station =
        stations.isEmpty() || !headings.contains("codi_estacio") ? "" : request.station(stations);
    Map<String, Moment> moments = new LinkedHashMap<>();
    table
        .rows()
        .filter(
            row ->
                row.under(headings, "codi_estacio").equals(station)
                    && !row.under(headings, "codi_estat").equals("N"))
        .forEach(
            row ->
                moments
                    .computeIfAbsent(
                        row.under(headings, "data_lectura"),
                        time -> new Moment(row.line(), new HashMap<>()))
                    .values()
                    .put(
                        row.under(headings, "codi_variable"),
                        plain(row.under(headings, "valor_lectura"), table)));
    Mast mast =
        MASTS.stream()
            .filter(
                tried ->
                    moments.values().stream()
                        .anyMatch(
                            moment ->
                                moment.values().containsKey(tried.speed())
                                    && moment.values().containsKey(tried.direction())))
            .findFirst()
            .orElseThrow(() -> request.refusal(Message.of("weather.xema-no-wind")));
    MadeTable wide =
        new MadeTable(
            request.location(),
            List.of(
                "time",
                "wind speed " + mast.heightM() + " m (m/s)",
                "wind direction",
                "gust (m/s)",
                "temperature (°C)",
                "rain (mm)",
                "solar (W/m2)"));
    moments.forEach(
        (time, moment) ->
            wide.add(
                moment.line(),
                Stream.concat(
                        Stream.of(time),
                        Stream.of(mast.speed(), mast.direction(), mast.gust(), "32", "35", "36")
                            .map(code -> moment.values().getOrDefault(code, "")))
                    .toList()));
    return TowerTable.withOwnHeadings(wide.table(), request)
        .read(
            Conventions.named("Meteocat XEMA")
                .in(ZoneId.of("UTC"))
                .stamped(Stamp.START)
                .dated(DateOrder.DMY));
  }

  private static String plain(String text, Table table) {
    double value = table.mark().parse(text);
    return Double.isNaN(value) ? text : Digits.plain(value, 9);
  }
}

package org.portdust.forecast.readings;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portdust.core.table.Row;
import org.portdust.core.text.Message;
import org.portdust.core.time.DateOrder;
import org.portdust.core.time.Interval;
import org.portdust.core.time.TimeColumn;
import org.portdust.core.time.Times;

/**
 * The Spanish networks' exports, which spread a day's hours or a month's days along one row:
 * Catalonia's XVPCA, Madrid's and MITECO's.
 */
final class NetworkExports {
  /** The heading of an hour or a day. */
  static final String NUMBERED = "[hd]\\d\\d";

  private static final int HOURS = 24;
  private static final int MOST_DAYS = 31;
  private static final String STATION = "codi_eoi|punto_muestreo|estacion";

  private final MonitorFile file;
  private final ZoneId zone;
  private final Map<String, Optional<MonitorHeading>> columns = new HashMap<>();

  private NetworkExports(MonitorFile file) {
    this.file = file;
    this.zone = file.zone(Optional.empty(), file.column("h01").isEmpty());
    file.account.add(Message.of("account.zone", zone.getId()));
  }

  static boolean isOne(MonitorFile file) {
    return Stream.of(STATION, "data|fecha|mes", "[hd]01", "[hd]02")
        .allMatch(name -> file.column(name).isPresent());
  }

  static void read(MonitorFile file) {
    NetworkExports export = new NetworkExports(file);
    if (file.columns.pollutant.isEmpty()) {
      throw file.refusal(Message.of("observed.no-column", "magnitud"));
    }
    boolean hourly = file.column("h01").isPresent();
    String network =
        file.column("codi_eoi").isPresent()
            ? "XVPCA"
            : file.column("v01").isPresent() ? "Madrid" : "MITECO";
    file.account.layout(network + (hourly ? " H01-H24" : " D01-D31"));
    List<MonitorHeading> values = export.numbered(hourly ? "h" : "d", hourly ? HOURS : MOST_DAYS);
    for (Row row : file.rows()) {
      export
          .receptor(row)
          .ifPresent(
              receptor -> {
                if (hourly) {
                  export.addHours(receptor, row, values);
                } else {
                  export.addDays(receptor, row, values);
                }
              });
    }
  }

  /**
   * {@code h01} is the hour that ends at 01:00 by the official clock: XVPCA leaves {@code h02}
   * empty on the day when there is no 02:00.
   */
  private void addHours(int receptor, Row row, List<MonitorHeading> hours) {
    String written = cell(row, "data|fecha");
    LocalDate date = date(row, written.isEmpty() ? month(row) + whole(row, "dia") : written);
    for (int hour = 1; hour <= HOURS; hour++) {
      LocalDateTime end = date.atStartOfDay().plusHours(hour);
      if (!zone.getRules().getValidOffsets(end).isEmpty()) {
        long endS = end.atZone(zone).toEpochSecond();
        file.add(
            receptor,
            new Interval(endS - Interval.HOUR_S, endS),
            file.value(row, hours.get(hour - 1)),
            row);
      }
    }
  }

  private void addDays(int receptor, Row row, List<MonitorHeading> days) {
    LocalDate first = date(row, month(row) + 1);
    for (int day = 0; day < first.lengthOfMonth(); day++) {
      file.add(
          receptor, Interval.day(first.plusDays(day), zone), file.value(row, days.get(day)), row);
    }
  }

  /** A sampling point such as {@code 43148022_10_M} starts with its station's code. */
  private Optional<Integer> receptor(Row row) {
    String point = cell(row, "punto_muestreo");
    String code = point.isEmpty() ? cell(row, "codi_eoi") : point.split("_", -1)[0];
    String name = cell(row, "nom_estacio");
    Optional<Integer> receptor =
        Stream.of(point, code, name, cell(row, "estacion"))
            .filter(text -> !text.isEmpty())
            .flatMap(text -> file.receptors.findStation(text).stream())
            .findFirst();
    if (receptor.isEmpty()) {
      file.strangers.add(code.isEmpty() ? cell(row, "estacion") : (code + " " + name).strip());
    }
    return receptor;
  }

  private String month(Row row) {
    return whole(row, column("ano").isPresent() ? "ano" : "anno") + "-" + whole(row, "mes") + "-";
  }

  private long whole(Row row, String name) {
    return (long) file.table.mark().parse(row.text(required(name).column()));
  }

  private LocalDate date(Row row, String text) {
    TimeColumn date = new TimeColumn(file.table.headerLocation(), Optional.of(DateOrder.DMY));
    date.add(text, row.line());
    return Times.date(date.resolve(ZoneOffset.UTC)[0], ZoneOffset.UTC);
  }

  private List<MonitorHeading> numbered(String letter, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(number -> required(letter + (number < 10 ? "0" : "") + number))
        .toList();
  }

  private MonitorHeading required(String name) {
    return column(name).orElseThrow(() -> file.refusal(Message.of("observed.no-column", name)));
  }

  private String cell(Row row, String name) {
    return column(name).map(heading -> row.text(heading.column())).orElse("");
  }

  private Optional<MonitorHeading> column(String name) {
    return columns.computeIfAbsent(name, file::column);
  }
}

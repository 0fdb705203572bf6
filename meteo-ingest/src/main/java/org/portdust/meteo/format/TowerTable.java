package org.portdust.meteo.format;

import static java.lang.Math.min;
import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portdust.core.input.DecimalMark;
import org.portdust.core.input.InputException;
import org.portdust.core.table.Row;
import org.portdust.core.table.Table;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.TimeColumn;
import org.portdust.core.tree.Node;
import org.portdust.meteo.Wind;
import org.portdust.meteo.station.Origin;
import org.portdust.meteo.station.Quantity;
import org.portdust.meteo.station.Readings;
import org.portdust.meteo.station.Stamp;
import org.portdust.meteo.station.StationSeries;

/** Reads any table of a station's records, the plain weather table among them, by its headings. */
final class TowerTable {
  private static final int MOST_UNIT_ROWS = 3;
  private static final Set<Role> ONE_UNIT =
      EnumSet.of(Role.DIRECTION, Role.STABILITY, Role.SIGMA_THETA);

  private final Table table;
  private final WeatherRequest request;
  private final Map<Role, String> chosen;
  private final int unitRows;
  private final Layout layout;
  private final Map<Role, Unit> units = new EnumMap<>(Role.class);
  private final Readings readings;

  TowerTable(Table table, WeatherRequest request) {
    this(table, request, request.settings().columns());
  }

  private TowerTable(Table table, WeatherRequest request, Map<Role, String> chosen) {
    this.chosen = chosen;
    this.table = table;
    this.request = request;
    List<Row> below = table.rows().limit(MOST_UNIT_ROWS).takeWhile(TowerTable::isUnitRow).toList();
    this.unitRows = below.size();
    this.layout = new Layout(headings(table, below), table.headerLocation(), chosen);
    this.readings = new Readings(table.headerLocation().atLine(0));
  }

  /**
   * For a table whose headings a format made up, so that the user's choice of columns does not
   * apply.
   */
  static TowerTable withOwnHeadings(Table table, WeatherRequest request) {
    return new TowerTable(table, request, Map.of());
  }

  /**
   * Opens a file as a table whose header has weather's headings, or those that the settings name.
   */
  static Table open(WeatherRequest request) {
    return Table.read(request.file(), headingTest(request), request.findings());
  }

  static Predicate<String> headingTest(WeatherRequest request) {
    Collection<String> chosen = request.settings().columns().values();
    return name -> chosen.contains(name) || Heading.isKnown(name);
  }

  /** Whether this is the plain weather table, whose times start their intervals. */
  boolean isPlain() {
    return layout
        .column(Role.SPEED)
        .filter(heading -> Names.fold(heading.name()).equals(Role.SPEED.key()))
        .isPresent();
  }

  StationSeries read(Conventions conventions) {
    return read(conventions, read -> {});
  }

  /** Reads the rows; {@code adjust} may mend them once they have their times. */
  StationSeries read(Conventions conventions, Consumer<Readings> adjust) {
    Heading speed = layout.required(layout.has(Role.EAST) ? Role.EAST : Role.SPEED);
    layout.required(layout.has(Role.EAST) ? Role.NORTH : Role.DIRECTION);
    RowTimes rowTimes = new RowTimes(layout);
    TimeColumn times =
        new TimeColumn(
            table.headerLocation(), request.settings().dateOrder().or(conventions::dateOrder));
    Optional<String> station = station();
    forEachWhole(dataRows(station), row -> times.add(rowTimes.of(row), row.line()));
    if (times.size() == 0) {
      throw new InputException(table.headerLocation(), Message.of("weather.no-records"));
    }
    if (times.isDaily() && !isPlain()) {
      throw new InputException(table.headerLocation(), Message.of("weather.daily"));
    }
    Unit speedUnit = settleUnits(speed, conventions);
    Optional<ZoneId> zone =
        times.needsZone()
            ? Optional.of(
                request.zone(conventions.zone().or(rowTimes::zone), table.headerLocation()))
            : Optional.empty();
    PrimitiveIterator.OfLong stamps =
        Arrays.stream(times.resolve(zone.orElse(ZoneOffset.UTC))).iterator();
    forEachWhole(dataRows(station), row -> add(row, stamps.nextLong()));
    differenceRunningRain();
    adjust.accept(readings);
    Message clock =
        zone.or(conventions::zone)
            .map(id -> Message.of("clock.zone", id.getId()))
            .orElse(Message.of("clock.offsets"));
    Origin origin =
        new Origin(
            conventions.format(),
            speedUnit.id(),
            clock,
            stamp(conventions, rowTimes),
            speed.heightM(),
            conventions.place());
    return StationSeries.of(readings, origin, request.findings());
  }

  /**
   * Visits the rows, but for a last one that is shorter than all the others: a logger may be
   * writing it.
   */
  private void forEachWhole(Stream<Row> rows, Consumer<Row> visitor) {
    int fewestCells = Integer.MAX_VALUE;
    for (Iterator<Row> rest = rows.iterator(); rest.hasNext(); ) {
      Row row = rest.next();
      if (!rest.hasNext()
          && fewestCells != Integer.MAX_VALUE
          && row.cells().size() < min(fewestCells, table.headings().size())) {
        request.findings().warn(Message.of("weather.half-line", row.line()));
      } else {
        visitor.accept(row);
      }
      fewestCells = min(fewestCells, row.cells().size());
    }
  }

  private Stream<Row> dataRows(Optional<String> station) {
    Optional<Heading> stations = layout.column(Role.STATION);
    return table
        .rows()
        .skip(unitRows)
        .filter(
            row ->
                station.isEmpty()
                    || stations.isEmpty()
                    || row.text(stations.get().column()).equals(station.get()))
        .filter(row -> !Footers.isFooter(row));
  }

  private Optional<String> station() {
    return layout
        .column(Role.STATION)
        .map(
            heading ->
                table
                    .rows()
                    .skip(unitRows)
                    .filter(row -> !Footers.isFooter(row))
                    .map(row -> row.text(heading.column()))
                    .distinct()
                    .toList())
        .filter(stations -> !stations.isEmpty())
        .map(request::station);
  }

  private Unit settleUnits(Heading speed, Conventions conventions) {
    Unit speedUnit =
        request.speedUnit(
            speed.unit(Quantity.SPEED).or(conventions::speedUnit),
            table.headerLocation(),
            speed.name());
    for (Role role : Role.values()) {
      Optional<Heading> column = layout.column(role);
      if (column.isEmpty() || role.quantity().isEmpty()) {
        continue;
      }
      Quantity quantity = role.quantity().get();
      Optional<Unit> unit = column.get().unit(quantity);
      if (quantity == Quantity.SPEED || quantity == Quantity.GUST) {
        units.put(role, unit.orElse(speedUnit));
      } else if (unit.isPresent() || ONE_UNIT.contains(role) || chosen.containsKey(role)) {
        units.put(role, unit.orElse(Unit.AS_IS));
      } else {
        request.findings().assume(Message.of("weather.column-without-unit", column.get().name()));
      }
    }
    return speedUnit;
  }

  private void add(Row row, long stampS) {
    readings.add(stampS, row.line());
    for (Role role : units.keySet()) {
      if (role == Role.EAST) {
        readings.set(
            Wind.ofComponents(
                value(row, Role.EAST, Quantity.SPEED), value(row, Role.NORTH, Quantity.SPEED)));
      } else if (role != Role.NORTH) {
        Quantity quantity = role.quantity().orElseThrow();
        readings.set(quantity, value(row, role, quantity));
      }
    }
  }

  private double value(Row row, Role role, Quantity quantity) {
    Heading heading = layout.required(role);
    Node.Scalar cell =
        new Node.Scalar(table.location(row), row.text(heading.column()), table.mark());
    return Cell.read(cell, heading.name(), quantity, requireNonNull(units.get(role)));
  }

  private void differenceRunningRain() {
    Optional<Heading> rain = layout.column(Role.RAIN).filter(Heading::isRunningTotal);
    if (rain.isPresent() && units.containsKey(Role.RAIN) && readings.rainFallsOnlyAtResets()) {
      readings.differenceRain(true);
      request.findings().assume(Message.of("weather.running-rain", rain.get().name()));
    }
  }

  private Stamp stamp(Conventions conventions, RowTimes rowTimes) {
    Optional<Stamp> known = request.settings().stamp().or(conventions::stamp);
    if (known.isPresent()) {
      return known.get();
    }
    if (rowTimes.marksEnd()) {
      request.findings().assume(Message.of("weather.stamp-end"));
      return Stamp.END;
    }
    if (!isPlain()) {
      request.findings().assume(Message.of("weather.stamp-start"));
    }
    return Stamp.START;
  }

  /** A row under the header with no number or date in it gives units or kinds of value. */
  private static boolean isUnitRow(Row row) {
    return row.cells().stream()
        .noneMatch(cell -> !Double.isNaN(DecimalMark.POINT.parse(cell)) || TimeColumn.isTime(cell));
  }

  private static List<Heading> headings(Table table, List<Row> unitRows) {
    List<Heading> headings = new ArrayList<>();
    for (String name : table.headings()) {
      int column = headings.size();
      headings.add(
          new Heading(
              column,
              name,
              name
                  + unitRows.stream()
                      .map(row -> " " + row.text(column))
                      .collect(Collectors.joining())));
    }
    return headings;
  }
}

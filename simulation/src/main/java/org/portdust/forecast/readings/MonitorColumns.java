package org.portdust.forecast.readings;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portdust.core.table.ColumnChoices;
import org.portdust.core.table.Records;
import org.portdust.core.table.Row;

/**
 * The columns that say, row by row, whose reading it is, of what, and in which unit. They are known
 * by the settings, by what they hold, or by their headings, in that order.
 */
final class MonitorColumns {
  private static final int ROWS_SAMPLED = 5000;

  /** A shorter number that equals a receptor's id may as well be an hour or a flag. */
  private static final Pattern SHORT_NUMBER = Pattern.compile("[-\\d.,]{0,4}");

  private static final Pattern DECIMAL_OR_TIME =
      Pattern.compile("[-\\d]+[.,]\\d+|\\d[^:]*\\d:\\d\\d.*");

  final Optional<MonitorHeading> station;
  final Optional<MonitorHeading> pollutant;
  final Optional<MonitorHeading> unit;

  private final List<MonitorHeading> headings;
  private final List<MonitorHeading> units;
  private final List<Row> sample;

  MonitorColumns(
      Records records,
      List<MonitorHeading> headings,
      ColumnChoices choices,
      ReceptorLookup receptors) {
    this.headings =
        headings.stream().filter(heading -> receptors.find(heading.name()).isEmpty()).toList();
    this.units =
        choices.find("unit", records).isPresent()
            ? List.of()
            : this.headings.stream()
                .filter(heading -> heading.is(MonitorHeading.UNITS + "|(units?|unidad)_\\d+"))
                .toList();
    this.sample = records.rows().limit(ROWS_SAMPLED).toList();
    Function<String, Optional<MonitorHeading>> chosen =
        key -> choices.find(key, records).map(label -> headings.get(label.column()));
    Predicate<String> isReceptor = cell -> receptors.findStation(cell).isPresent();
    this.station =
        chosen
            .apply("station")
            .or(() -> chosen.apply("receptor"))
            .or(
                () ->
                    first(
                        heading ->
                            heading.is(MonitorHeading.STATION)
                                && cells(heading).anyMatch(isReceptor)))
            .or(() -> first(heading -> words(heading).anyMatch(isReceptor)))
            .or(() -> first(heading -> heading.is(MonitorHeading.STATION)))
            .filter(any -> !choices.isOff("station") && !choices.isOff("receptor"));
    Predicate<MonitorHeading> namesPollutants =
        heading ->
            !station.equals(Optional.of(heading))
                && holds(heading, cell -> !PollutantName.all(cell).isEmpty());
    this.pollutant =
        chosen
            .apply("pollutant")
            .or(() -> first(namesPollutants.and(heading -> heading.is(MonitorHeading.POLLUTANT))))
            .or(() -> first(heading -> heading.is(MonitorHeading.POLLUTANT)))
            .or(() -> first(namesPollutants))
            .filter(any -> !choices.isOff("pollutant"));
    this.unit =
        chosen
            .apply("unit")
            .or(() -> first(heading -> heading.is(MonitorHeading.UNITS)))
            .or(
                () ->
                    first(
                        heading -> holds(heading, cell -> !MonitorHeading.unitIn(cell).isEmpty())))
            .filter(any -> !choices.isOff("unit"));
  }

  /** The unit of a row's reading. Where each reading has a column of units, that follows it. */
  String unitOf(MonitorHeading value, Row row) {
    if (unit.isEmpty()) {
      return "";
    }
    for (MonitorHeading own : units) {
      if (own.column() > value.column()) {
        return row.text(own.column());
      }
    }
    return row.text(unit.get().column());
  }

  /** Whether a column is one of the three. */
  boolean has(int column) {
    return Stream.of(station, pollutant, unit)
        .flatMap(Optional::stream)
        .anyMatch(heading -> heading.column() == column);
  }

  /** Whether a column has numbers, as one of readings does. */
  boolean hasNumbers(MonitorHeading heading) {
    return cells(heading).anyMatch(Row::isNumber);
  }

  private Optional<MonitorHeading> first(Predicate<MonitorHeading> test) {
    return headings.stream().filter(test).findFirst();
  }

  /** Whether it has few different texts, and one of them passes a test. */
  private boolean holds(MonitorHeading heading, Predicate<String> test) {
    return words(heading).limit(50).anyMatch(cell -> cell.length() < 60 && test.test(cell))
        && !heading.is(
            "notes?|notas?|comments?|observaciones|.*(method|metodo|instrument|process).*");
  }

  private Stream<String> words(MonitorHeading heading) {
    return cells(heading)
        .filter(
            cell ->
                !SHORT_NUMBER.matcher(cell).matches() && !DECIMAL_OR_TIME.matcher(cell).matches());
  }

  private Stream<String> cells(MonitorHeading heading) {
    return sample.stream().map(row -> row.text(heading.column())).distinct();
  }
}

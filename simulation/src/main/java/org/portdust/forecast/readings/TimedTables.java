package org.portdust.forecast.readings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.table.ColumnChoices;
import org.portdust.core.table.ColumnLabel;
import org.portdust.core.table.Row;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Interval;
import org.portdust.core.time.TableTimes;

/**
 * The layouts with a time in each row: a column for each monitor, a row for each monitor (as the
 * EEA and OpenAQ export), or one instrument's export (as SINCA's).
 */
final class TimedTables {
  /** Words beside a pollutant's name that leave it the plain reading. */
  private static final String PLAIN =
      "((conc\\w*|value|valor|mass|masa|avg|average|mean|medi[ao]|hourly|horari[ao]|daily|diari[ao]|measured|particul[a-z]*|matter|aerosol)(_|$))*";

  private static final String NO_PLAIN_MEAN =
      "(.*_)?(running|rolling|moving|movil|nowcast|aqi|ica|imeca|index|indice|max|maxim[oa]|maximum|min|minim[oa]|minimum|counts?)(?<!\\d_min)(_.*)?";

  /** SINCA's three columns, the most trusted first. */
  private static final List<String> SINCA =
      List.of("registros_validados", "registros_preliminares", "registros_no_validados");

  private final MonitorFile file;
  private final List<Row> rows;
  private final List<MonitorHeading> free = new ArrayList<>();

  TimedTables(MonitorFile file) {
    this.file = file;
    this.rows = file.rows();
  }

  void read() {
    TableTimes times = file.times(rows.stream());
    for (MonitorHeading heading : file.headings) {
      int column = heading.column();
      if (times.uses(column) || times.ends().filter(ends -> ends.uses(column)).isPresent()) {
        file.account.use(times.uses(column) ? "time" : "end", column);
      } else if (!file.columns.has(column) && !file.isFlag(heading)) {
        free.add(heading);
      }
    }
    Optional<MonitorHeading> chosen = chosenValues();
    List<MonitorHeading> ofReceptors =
        free.stream().filter(heading -> file.receptorOf(heading).isPresent()).toList();
    List<MonitorHeading> rivals = chosen.map(List::of).orElseGet(this::valueColumns);
    boolean hasOwnValues =
        chosen.isPresent() || rivals.stream().anyMatch(heading -> !ofReceptors.contains(heading));
    if (!ofReceptors.isEmpty()
        && chosen.isEmpty()
        && !(hasOwnValues
            && (file.statedOwner().isPresent() || file.columns.station.isPresent()))) {
      byColumn(ofReceptors);
    } else if (!rivals.isEmpty()) {
      if (rivals.size() > 1) {
        List<String> others = rivals.stream().skip(1).map(this::label).toList();
        file.network
            .findings()
            .warn(
                Message.of(
                    "observed.second-column",
                    file.name(),
                    label(rivals.get(0)),
                    Names.some(others)));
      }
      byRow(rivals.subList(0, 1));
    } else if (SizeChannels.areIn(file)) {
      byRow(SizeChannels.addingUp(file));
    } else {
      withNoNamedValues();
    }
  }

  private Optional<MonitorHeading> chosenValues() {
    ColumnChoices choices = file.settings.columns();
    return choices
        .find(file.pollutant.id(), file.records)
        .or(() -> choices.find("value", file.records))
        .map(label -> file.headings.get(label.column()));
  }

  /** The columns that could hold the readings, the likeliest first. */
  private List<MonitorHeading> valueColumns() {
    List<MonitorHeading> named =
        free.stream()
            .filter(heading -> heading.pollutants().equals(List.of(Optional.of(file.pollutant))))
            .sorted(
                Comparator.comparing(
                    heading -> !PollutantName.removedFrom(heading.name()).matches(PLAIN)))
            .toList();
    if (!named.isEmpty()) {
      return named;
    }
    Stream<MonitorHeading> sinca =
        SINCA.stream()
            .flatMap(name -> file.column(name).stream())
            .filter(
                heading -> rows.stream().anyMatch(row -> !row.text(heading.column()).isEmpty()));
    return Stream.concat(
            free.stream()
                .filter(
                    heading -> heading.is(MonitorHeading.VALUE) && heading.pollutants().isEmpty()),
            sinca)
        .toList();
  }

  private void withNoNamedValues() {
    List<String> pollutants =
        free.stream().filter(heading -> !heading.pollutants().isEmpty()).map(this::label).toList();
    List<MonitorHeading> numeric = free.stream().filter(file.columns::hasNumbers).toList();
    if (!pollutants.isEmpty()) {
      throw file.noPollutant(pollutants);
    }
    if (numeric.size() == 1
        && (file.statedOwner().isPresent() || file.columns.station.isPresent())) {
      byRow(numeric);
    } else {
      Message seen = Names.some(ColumnLabel.names(file.records.labels()));
      throw file.refusal(Message.of("observed.no-values", seen, Names.some(file.receptors.ids())));
    }
  }

  private void byColumn(List<MonitorHeading> ofReceptors) {
    List<MonitorHeading> ours = ofReceptors.stream().filter(this::mayBeOfPollutant).toList();
    if (ours.isEmpty()) {
      throw file.noPollutant(ofReceptors.stream().map(this::label).toList());
    }
    List<Interval> intervals = ReadingIntervals.of(file, rows);
    ours.forEach(
        heading -> add(file.receptorOf(heading).orElseThrow(), rows, intervals, List.of(heading)));
    free.stream()
        .filter(heading -> !ofReceptors.contains(heading) && !heading.name().isEmpty())
        .forEach(heading -> file.strangers.add(heading.name()));
  }

  /** A receptor may itself be called like a pollutant. */
  private boolean mayBeOfPollutant(MonitorHeading heading) {
    List<Optional<Pollutant>> named =
        heading
            .texts()
            .filter(text -> file.receptors.find(text).isEmpty())
            .flatMap(text -> PollutantName.all(text).stream())
            .toList();
    // Under a station that spans several columns, one that names no pollutant may be its wind.
    boolean underStation =
        file.receptors.find(heading.name()).isEmpty()
            && !file.records.labels().get(heading.column()).above().isEmpty();
    return named.isEmpty()
        ? !underStation || heading.is(MonitorHeading.VALUE + "|")
        : named.contains(Optional.of(file.pollutant));
  }

  /**
   * The readings are the sum of some columns, and each row is its station's or the file's owner's.
   */
  private void byRow(List<MonitorHeading> summed) {
    Map<String, List<Row>> byStation = new LinkedHashMap<>();
    for (Row row : rows) {
      String name = file.columns.station.map(heading -> row.text(heading.column())).orElse("");
      byStation.computeIfAbsent(name, none -> new ArrayList<>()).add(row);
    }
    boolean isOwners =
        file.columns.station.isEmpty() || (file.statedOwner().isPresent() && byStation.size() == 1);
    byStation.forEach(
        (name, own) -> {
          Optional<Integer> receptor =
              isOwners ? Optional.of(file.owner()) : file.receptors.findStation(name);
          receptor
              .filter(found -> file.statedOwner().stream().allMatch(found::equals))
              .ifPresentOrElse(
                  found -> add(found, own, ReadingIntervals.of(file, own), summed),
                  () -> file.strangers.add(name));
        });
  }

  private void add(
      int receptor, List<Row> own, List<Interval> intervals, List<MonitorHeading> summed) {
    boolean isOwnColumn = summed.size() == 1 && file.receptorOf(summed.get(0)).isPresent();
    summed.forEach(
        heading ->
            file.account.use(
                isOwnColumn ? file.receptors.ids().get(receptor) : "value", heading.column()));
    if (!isOwnColumn && summed.get(0).is(NO_PLAIN_MEAN)) {
      file.network
          .findings()
          .warn(Message.of("observed.no-plain-mean", file.name(), label(summed.get(0))));
    }
    for (int i = 0; i < own.size(); i++) {
      double ugM3 = 0;
      for (MonitorHeading heading : summed) {
        ugM3 += file.value(own.get(i), heading);
      }
      file.add(receptor, intervals.get(i), ugM3, own.get(i));
    }
  }

  private String label(MonitorHeading heading) {
    return file.records.labels().get(heading.column()).full();
  }
}

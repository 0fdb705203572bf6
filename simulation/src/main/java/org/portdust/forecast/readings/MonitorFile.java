package org.portdust.forecast.readings;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Range;
import org.portdust.core.table.ColumnChoices;
import org.portdust.core.table.ColumnLabel;
import org.portdust.core.table.Records;
import org.portdust.core.table.Row;
import org.portdust.core.table.Table;
import org.portdust.core.table.ValidityFlags;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Interval;
import org.portdust.core.time.TableTimes;
import org.portdust.core.time.TimeHeading;
import org.portdust.portpuff.inverse.Sample;

/** One file of observations as a layout reads it, and where its readings go. */
final class MonitorFile {
  /** Noise may take a reading below zero. From here down it is a logger's code for none. */
  private static final double FILL_UP_TO = -99;

  private static final Range READINGS_UG_M3 = new Range(FILL_UP_TO, 1e9);

  final Table table;
  final Records records;
  final List<MonitorHeading> headings;
  final MonitorColumns columns;
  final MonitorNetwork network;

  /** Whether it is one of a stream of files, and so may hold a single time. */
  final boolean isArriving;

  final ObservationSettings settings;
  final Pollutant pollutant;
  final ReceptorLookup receptors;
  final MonitorAccount account;
  final List<MonitorNetwork.Entry> entries = new ArrayList<>();

  /** The names in the file that are no receptor's. */
  final Set<String> strangers = new LinkedHashSet<>();

  /** Whether any cell was a known monitor's, even an empty one. */
  boolean namesAMonitor;

  private final Path file;
  private final Optional<Integer> owner;
  private final int tornLine;
  private final ValidityFlags flags;
  private final Map<String, Double> factors = new HashMap<>();

  /**
   * Opens a file.
   *
   * @param owner the receptor whose file the user says that it is
   * @param tornLine a line to leave out; 0 for none
   */
  MonitorFile(
      Path file,
      Optional<Integer> owner,
      MonitorNetwork network,
      boolean isArriving,
      int tornLine) {
    this.settings = network.settings();
    this.receptors = network.lookup;

    ColumnChoices choices = settings.columns();
    this.table =
        Table.read(
            file,
            text -> choices.names(text) || isKnown(MonitorHeading.of(text), receptors),
            network.findings());
    this.records = new Records(table, network.findings());
    this.headings = records.labels().stream().map(MonitorHeading::of).toList();
    this.columns = new MonitorColumns(records, headings, choices, receptors);
    this.file = file;
    this.owner = owner;
    this.network = network;
    this.pollutant = network.pollutant();
    this.isArriving = isArriving;
    this.tornLine = tornLine;
    IntPredicate isFree =
        column ->
            !columns.has(column)
                && receptors.find(headings.get(column).name()).isEmpty()
                && !records.isDated(column);
    this.flags = new ValidityFlags(records, isFree, choices, settings.validFlags());
    this.account = new MonitorAccount(records);
    columns.station.ifPresent(heading -> account.use("station", heading.column()));
    columns.pollutant.ifPresent(heading -> account.use("pollutant", heading.column()));
    columns.unit.ifPresent(heading -> account.use("unit", heading.column()));
    headings.stream()
        .filter(this::isFlag)
        .forEach(heading -> account.use("flag", heading.column()));
  }

  String name() {
    return String.valueOf(file.getFileName());
  }

  /** The rows of the pollutant, where the rows name theirs. */
  List<Row> rows() {
    if (records.rows().allMatch(row -> row.line() == tornLine)) {
      throw refusal(Message.of("observed.no-rows"));
    }
    Map<String, Boolean> isOurs = new LinkedHashMap<>();
    Predicate<Row> ofPollutant =
        columns
            .pollutant
            .<Predicate<Row>>map(
                heading ->
                    row ->
                        isOurs.computeIfAbsent(
                            row.text(heading.column()),
                            cell ->
                                PollutantName.inColumn(cell, heading)
                                    .equals(Optional.of(pollutant))))
            .orElse(row -> true);
    List<Row> rows =
        records.rows().filter(row -> row.line() != tornLine).filter(ofPollutant).toList();
    if (rows.isEmpty()) {
      throw noPollutant(isOurs.keySet());
    }
    return rows;
  }

  boolean hasKnownHeading() {
    return headings.stream().anyMatch(heading -> isKnown(heading, receptors));
  }

  InputException noPollutant(Collection<String> named) {
    return refusal(Message.of("observed.no-pollutant", pollutant.label(), Names.some(named)));
  }

  boolean isFlag(MonitorHeading heading) {
    return flags.has(heading.column());
  }

  /** Finds the time of some rows, among the columns that are no receptor's. */
  TableTimes times(Stream<Row> rows) {
    List<String> texts =
        records.labels().stream()
            .map(
                label ->
                    receptors.find(headings.get(label.column()).name()).isPresent()
                            || columns.has(label.column())
                        ? ""
                        : label.asTimeHeading())
            .toList();
    return TableTimes.find(
            table.headerLocation(),
            texts,
            rows.map(Row::cells),
            settings.columns().timeColumns(records))
        .orElseThrow(
            () ->
                refusal(
                    Message.of(
                        "observed.no-time", Names.some(ColumnLabel.names(records.labels())))));
  }

  /**
   * The receptor that a heading names, alone or with a pollutant. An id may itself end like a unit.
   */
  Optional<Integer> receptorOf(MonitorHeading heading) {
    return Stream.of(
            Stream.of(records.labels().get(heading.column()).name()),
            heading.texts(),
            heading.texts().map(PollutantName::removedFrom))
        .flatMap(names -> names)
        .filter(name -> !name.isEmpty())
        .flatMap(name -> receptors.find(name).stream())
        .findFirst();
  }

  Optional<MonitorHeading> column(String names) {
    return headings.stream().filter(heading -> heading.is(names)).findFirst();
  }

  Optional<Integer> statedOwner() {
    return owner;
  }

  /** The receptor of a file that holds one monitor's readings and does not say whose. */
  int owner() {
    if (owner.isPresent()) {
      return owner.get();
    }
    Message unknown = Message.of("observed.whose", name(), Names.some(receptors.ids()));
    int receptor = receptors.namedIn(file).orElseThrow(() -> refusal(unknown));
    assume("observed.taken-as", receptors.ids().get(receptor));
    return receptor;
  }

  /** Notes how something that the file leaves open was settled. */
  void assume(String key, Object detail) {
    network.findings().assume(Message.of(key, name(), detail));
  }

  /**
   * The zone of times that give no offset.
   *
   * @param ofLayout the zone that the file's publisher uses, where that is known
   */
  ZoneId zone(Optional<ZoneId> ofLayout, boolean daily) {
    // A date is the site's day, whatever a note says of hours.
    ZoneId zone =
        settings
            .zone()
            .or(() -> ofLayout)
            .or(() -> daily ? Optional.empty() : records.notedZone(network.findings()))
            .orElse(network.zone());
    assume("observed.zone", zone.getId());
    return zone;
  }

  /** A cell in µg/m³; NaN where it is missing, or is flagged as not valid. */
  double value(Row row, MonitorHeading heading) {
    String text = row.text(heading.column());
    double value = table.mark().parse(text);
    if (value <= FILL_UP_TO
        || (Double.isNaN(value) && Table.isMissing(text))
        || flags.rejects(row, heading.column())) {
      return Double.NaN;
    }
    if (!READINGS_UG_M3.contains(value)) {
      throw new InputException(
          table.location(row), READINGS_UG_M3.refusal(heading.name(), text, value));
    }
    String unit = heading.orIn(columns.unitOf(heading, row)).unit();
    return value * factors.computeIfAbsent(unit, named -> factor(named, row));
  }

  /** Takes a reading, unless it is missing, and puts its monitor's clock right. */
  void add(int receptor, Interval interval, double ugM3, Row row) {
    int offsetS = network.clockOffsetS(receptor);
    namesAMonitor = true;

    if (!Double.isNaN(ugM3)) {
      Interval corrected = new Interval(interval.startS() + offsetS, interval.endS() + offsetS);
      entries.add(
          new MonitorNetwork.Entry(receptor, new Sample(corrected, ugM3), table.location(row)));
    }
  }

  /** Says how the file was read, and what is doubtful in it. */
  void review() {
    flags.review(Message.of("table.list-valid-flags", settings.section()), network.findings());
    ReadingDoubts.review(this);
    network.findings().describe(table.headerLocation(), account.lines(this));
  }

  InputException refusal(Message message) {
    return new InputException(table.headerLocation(), message);
  }

  /** A unit that the column does not name is that of the settings, or of the file's notes. */
  private double factor(String named, Row row) {
    List<String> noted =
        records.notes().stream()
            .map(MonitorHeading::unitIn)
            .filter(unit -> unit.matches("(?iu)[uµμmn].*"))
            .toList();
    boolean notesAgree =
        noted.stream()
                .map(unit -> MonitorHeading.toUgM3(unit, table.location(row)))
                .distinct()
                .count()
            == 1;
    String unit = named.isEmpty() ? settings.unit().orElse(notesAgree ? noted.get(0) : "") : named;
    account.add(
        unit.isEmpty() ? Message.of("account.no-unit") : Message.of("account.reading-unit", unit));
    return MonitorHeading.toUgM3(unit, table.location(row));
  }

  private static boolean isKnown(MonitorHeading heading, ReceptorLookup receptors) {
    String others =
        String.join(
            "|",
            MonitorHeading.STATION,
            MonitorHeading.POLLUTANT,
            MonitorHeading.UNITS,
            MonitorHeading.VALUE,
            NetworkExports.NUMBERED);
    return heading.is(others)
        || new TimeHeading(heading.name()).part().isPresent()
        || receptors.find(heading.name()).isPresent()
        || (heading.name().length() < 12 && PollutantName.in(heading.name()).isPresent())
        || SizeChannels.isOne(heading);
  }
}

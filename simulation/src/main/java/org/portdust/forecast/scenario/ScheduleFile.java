package org.portdust.forecast.scenario;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.table.Row;
import org.portdust.core.table.Table;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Interval;
import org.portdust.core.time.TableTimes;
import org.portdust.core.time.TimeHeading;
import org.portdust.core.time.Times;
import org.portdust.emiport.Source;
import org.portdust.emiport.activity.Timetable;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.rules.WorkSchedule;

/** Reads a table with the columns of a plan's {@code schedule.csv}, also one edited by hand. */
public final class ScheduleFile {
  public static final String NAME = "schedule.csv";
  public static final String HEADER = "time,source,work_fraction,control";

  private static final String SOURCE = "source";
  private static final String FRACTION = "work_fraction";
  private static final String CONTROL = "control";
  private static final List<String> COLUMNS = List.of(SOURCE, FRACTION, CONTROL);

  private final Scenario scenario;
  private final Findings findings;
  private final Location file;
  private final Map<String, Source> sources = new LinkedHashMap<>();
  private final Map<String, NavigableMap<Long, WorkSchedule.Hour>> hours = new LinkedHashMap<>();
  private final Map<String, NavigableMap<Long, Location>> lines = new HashMap<>();

  /** Faults of single rows go to the findings, and such a row is left out. */
  private ScheduleFile(Path path, Scenario scenario, Findings findings) {
    this.scenario = scenario;
    this.findings = findings;
    this.file = Location.of(path);
    scenario.operations().sources().forEach(source -> sources.put(source.id(), source));
    Table table = Table.read(path, ScheduleFile::isHeading, findings);
    List<String> headings = table.headings().stream().map(Names::fold).toList();
    InputException lacking =
        new InputException(table.headerLocation(), Message.of("schedule.needs-columns"));
    if (Stream.of(SOURCE, FRACTION).anyMatch(name -> Collections.frequency(headings, name) != 1)) {
      throw lacking;
    }
    List<Row> rows = table.rows().toList();
    if (rows.isEmpty()) {
      return;
    }
    TableTimes times =
        TableTimes.find(
                table.headerLocation(),
                table.headings().stream()
                    .map(name -> COLUMNS.contains(Names.fold(name)) ? "" : name)
                    .toList(),
                rows.stream().map(Row::cells),
                Map.of())
            .orElseThrow(() -> lacking);
    rows.forEach(row -> times.add(row.cells(), row.line()));
    long[] seconds = times.seconds(Optional.empty(), this::siteZone, findings);
    if (!times.hasClocks()) {
      throw lacking;
    }
    long lateS = times.headedAsEnds() ? Interval.HOUR_S : 0;
    for (int i = 0; i < rows.size(); i++) {
      add(rows.get(i), headings, table, seconds[i] - lateS);
    }
    List<String> unused =
        IntStream.range(0, headings.size())
            .filter(column -> !times.uses(column) && !COLUMNS.contains(headings.get(column)))
            .mapToObj(table.headings()::get)
            .filter(name -> !name.isEmpty())
            .toList();
    if (!unused.isEmpty()) {
      findings.warn(Message.of("schedule.other-columns", file.name(), Names.some(unused)));
    }
  }

  /**
   * A scenario whose sources follow a file, in place of any adopted plan from the file's first hour
   * on. Every fault is in the one exception.
   */
  public static Scenario applied(Path path, Scenario scenario) {
    if (scenario.operations().sources().isEmpty()) {
      throw new InputException(Location.of(path), Message.of("schedule.not-on-files"));
    }
    ScheduleFile read = new ScheduleFile(path, scenario, scenario.findings());
    scenario.findings().requireNoFaults();
    WorkSchedule schedule = read.schedule();
    if (!schedule.touches(scenario.period())) {
      throw new InputException(
          read.file,
          Message.of(
              "schedule.other-period",
              read.brief(scenario.period().startS()),
              read.brief(scenario.period().endS())));
    }
    Interval span = schedule.spans().get(0);
    read.hours
        .keySet()
        .forEach(id -> read.requireNoGap(requireNonNull(read.sources.get(id)), span));
    scenario.findings().requireNoFaults();
    read.review(span);
    return scenario.following(
        WorkSchedule.joined(
            List.of(scenario.schedule().between(Long.MIN_VALUE, span.startS()), schedule)));
  }

  /**
   * A schedule that was kept. The scenario may have changed since, so rows that no longer fit it
   * are left out.
   */
  static WorkSchedule kept(Path path, Scenario scenario) {
    Findings findings = new Findings();
    ScheduleFile read = new ScheduleFile(path, scenario, findings);
    try {
      findings.requireNoFaults();
    } catch (InputException e) {
      Findings damage = new Findings();
      e.faults().stream()
          .filter(fault -> !fault.message().key().equals("value.unknown"))
          .forEach(fault -> damage.fault(fault.location(), fault.message()));
      damage.requireNoFaults();
    }
    return read.schedule();
  }

  private WorkSchedule schedule() {
    LongSummaryStatistics starts =
        hours.values().stream()
            .flatMap(own -> own.keySet().stream())
            .mapToLong(start -> start)
            .summaryStatistics();
    return starts.getCount() == 0
        ? WorkSchedule.NONE
        : new WorkSchedule(
            hours, List.of(new Interval(starts.getMin(), starts.getMax() + Interval.HOUR_S)));
  }

  private void add(Row row, List<String> headings, Table table, long startS) {
    Location line = table.location(row);
    String typed = row.under(headings, SOURCE);
    Source source = named(typed);
    if (source == null) {
      findings.fault(
          line,
          Message.of("value.unknown", SOURCE, typed, Names.suggestion(typed, sources.keySet())));
      return;
    }
    String text = row.under(headings, FRACTION);
    double fraction =
        text.endsWith("%")
            ? table.mark().parse(text.replace("%", "").strip()) / 100
            : table.mark().parse(text);
    if (!Range.FRACTION.contains(fraction)) {
      findings.fault(line, Message.of("schedule.bad-fraction", text));
      return;
    }
    NavigableMap<Long, Location> own = lines.computeIfAbsent(source.id(), none -> new TreeMap<>());
    Optional<Location> clash =
        own.subMap(startS - Interval.HOUR_S + 1, startS + Interval.HOUR_S).values().stream()
            .findFirst();
    if (clash.isPresent()) {
      findings.fault(line, Message.of("schedule.overlap", source.id(), clash.get().line()));
      return;
    }
    own.put(startS, line);
    hours
        .computeIfAbsent(source.id(), none -> new TreeMap<>())
        .put(
            startS,
            new WorkSchedule.Hour(fraction, controls(row.under(headings, CONTROL), source, line)));
  }

  /** Case and accents count only where they tell two sources apart. */
  private @Nullable Source named(String typed) {
    // Results put an apostrophe before a name that a spreadsheet would take for a formula.
    String id = sources.containsKey(typed) ? typed : typed.replaceFirst("^'", "");
    if (sources.containsKey(id)) {
      return sources.get(id);
    }
    List<Source> alike =
        sources.values().stream()
            .filter(source -> Names.fold(source.id()).equals(Names.fold(id)))
            .toList();
    return alike.size() == 1 ? alike.get(0) : null;
  }

  private List<Control> controls(String cell, Source source, Location line) {
    List<Control> known = scenario.operations().controls();
    List<Control> named = new ArrayList<>();
    for (String part : Table.isMissing(cell) ? new String[0] : cell.split("[,;|+]", -1)) {
      String name = part.strip();
      Optional<Control> control =
          known.stream()
              .filter(
                  one ->
                      Stream.concat(Stream.of(one.id()), one.otherNames().stream())
                          .map(Names::fold)
                          .anyMatch(Names.fold(name)::equals))
              .findFirst();
      if (control.isEmpty()) {
        findings.fault(
            line,
            Message.of(
                "value.unknown",
                CONTROL,
                name,
                Names.suggestion(name, known.stream().map(Control::id).toList())));
      } else {
        source.operation().warnIfOdd(control.get(), source.id(), findings);
        named.add(control.get());
      }
    }
    return named.stream().distinct().toList();
  }

  /** Within the file's span, each minute of a source's work must be in one of its rows. */
  private void requireNoGap(Source source, Interval span) {
    NavigableMap<Long, Location> own = requireNonNull(lines.get(source.id()));
    List<Long> starts = new ArrayList<>(own.keySet());
    starts.add(span.endS());
    long fromS = span.startS();
    for (long nextS : starts) {
      OptionalLong workS =
          fromS < nextS ? firstWorkS(source, new Interval(fromS, nextS)) : OptionalLong.empty();
      if (workS.isPresent()) {
        findings.fault(
            own.getOrDefault(nextS, own.lastEntry().getValue()),
            Message.of("schedule.gap", source.id(), brief(workS.getAsLong())));
      }
      fromS = nextS + Interval.HOUR_S;
    }
  }

  /** When a source's timetable first has work in the part of an interval that is run. */
  private OptionalLong firstWorkS(Source source, Interval interval) {
    for (Interval stretch : scenario.covered()) {
      if (stretch.overlapS(interval) > 0) {
        Interval part = stretch.within(interval);
        double[] pace = source.timetable().pace(part);
        for (int minute = 0; minute < pace.length; minute++) {
          if (pace[minute] > 0) {
            return OptionalLong.of(part.startS() + (long) minute * Interval.MINUTE_S);
          }
        }
      }
    }
    return OptionalLong.empty();
  }

  /** Says what the file leaves to the timetables, and what in it has no effect. */
  private void review(Interval span) {

    findings.assume(
        Message.of("schedule.followed", file.name(), brief(span.startS()), brief(span.endS())));
    if (!scenario.operations().rules().isEmpty()) {
      findings.warn(Message.of("schedule.without-rules"));
    }
    List<String> unnamed =
        sources.values().stream()
            .filter(
                source -> !hours.containsKey(source.id()) && firstWorkS(source, span).isPresent())
            .map(Source::id)
            .toList();
    if (!unnamed.isEmpty()) {
      findings.warn(Message.of("schedule.unnamed", file.name(), Names.some(unnamed)));
    }
    Interval period = scenario.period();
    for (Source source : sources.values()) {
      if ((period.startS() < span.startS()
              && firstWorkS(source, new Interval(period.startS(), span.startS())).isPresent())
          || (span.endS() < period.endS()
              && firstWorkS(source, new Interval(span.endS(), period.endS())).isPresent())) {
        findings.warn(
            Message.of("schedule.part", file.name(), brief(span.startS()), brief(span.endS())));
      }
      Timetable allowed =
          source.canCatchUp() ? source.timetable().prolonged(List.of()) : source.timetable();
      hours.getOrDefault(source.id(), Collections.emptyNavigableMap()).entrySet().stream()
          .filter(row -> row.getValue().fraction() > 0 && row.getValue().controls().isEmpty())
          .map(Map.Entry::getKey)
          .filter(
              startS ->
                  Arrays.stream(allowed.pace(new Interval(startS, startS + Interval.HOUR_S))).sum()
                      == 0)
          .findFirst()
          .ifPresent(
              startS ->
                  findings.warnOfFew(
                      file.name(), Message.of("schedule.no-work", source.id(), brief(startS))));
    }
  }

  private ZoneId siteZone() {
    findings.assume(Message.of("series.site-zone", file.name(), scenario.zone().getId()));
    return scenario.zone();
  }

  private String brief(long second) {
    return Times.brief(second, scenario.zone());
  }

  private static boolean isHeading(String text) {
    return COLUMNS.contains(Names.fold(text)) || new TimeHeading(text).part().isPresent();
  }
}

package org.portdust.forecast.readings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.portdust.core.input.Fault;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.portpuff.inverse.Sample;

/**
 * The readings that came by upload, by POST or from an address, in µg/m³ and with their clocks put
 * right. The last to arrive for a time counts.
 */
public final class KeptReadings {
  private static final List<String> HEADINGS =
      List.of("start", "end", "receptor", "pollutant", "concentration_ug_m3");
  private static final int DIGITS = 9;

  /** Whose readings, and of what. Those of a receptor that has left the scenario stay. */
  private record Subject(String receptor, String pollutant) {}

  private final MonthlyTables tables;

  public KeptReadings(MonitoringFolder folder) {
    this.tables = new MonthlyTables(folder.readings(), HEADINGS);
  }

  public boolean isEmpty() {
    return tables.files().isEmpty();
  }

  /** Those of a network's monitors, month by month. */
  public List<MonitorNetwork.Entry> read(MonitorNetwork network) {
    List<MonitorNetwork.Entry> entries = new ArrayList<>();
    Set<String> strangers = new TreeSet<>();
    for (Path file : tables.files()) {
      network.findings().used(file);
      for (MonthlyTables.Line line : tables.read(file)) {
        if (line.text(3).equals(network.pollutant().id())) {
          network
              .find(line.text(2))
              .ifPresentOrElse(
                  monitor ->
                      entries.add(new MonitorNetwork.Entry(monitor, sample(line), line.location())),
                  () -> strangers.add(line.text(2)));
        }
      }
    }
    if (!strangers.isEmpty()) {
      network.findings().warn(Message.of("observed.kept-strangers", Names.some(strangers)));
    }
    return entries;
  }

  /**
   * Reads a table in any layout that a file may have, and keeps its readings. If it is refused, as
   * one with no readings is, none is kept.
   *
   * @param name what messages call it. It may name the one monitor whose readings it holds.
   * @return the readings that it held
   */
  public List<MonitorNetwork.Entry> add(String name, byte[] table, MonitorNetwork network)
      throws IOException {
    List<MonitorNetwork.Entry> entries = parse(name, table, network);
    if (entries.isEmpty()) {
      throw new InputException(new Location(name, 0), Message.of("observed.nothing-arrived"));
    }
    Map<YearMonth, List<MonitorNetwork.Entry>> byMonth =
        entries.stream()
            .collect(
                Collectors.groupingBy(
                    entry ->
                        YearMonth.from(
                            Times.date(entry.sample().interval().startS(), network.zone()))));
    for (Map.Entry<YearMonth, List<MonitorNetwork.Entry>> month : byMonth.entrySet()) {
      tables.update(month.getKey(), kept -> merged(kept, month.getValue(), network));
    }
    return entries;
  }

  /** The reader takes files, so the table is one for a moment. */
  private List<MonitorNetwork.Entry> parse(String name, byte[] table, MonitorNetwork network)
      throws IOException {
    Path folder = Files.createTempDirectory("portdust");
    Path file =
        folder.resolve(
            name.replaceAll("[^\\p{L}\\p{N}._ -]|^\\.", "_").replaceFirst("(?<=^.{60}).+", ""));
    try {
      Files.write(file, table);
      return network.readArrived(file);
    } catch (InputException e) {
      Fault first = e.faults().get(0);
      throw new InputException(new Location(name, first.location().line()), first.message());
    } finally {
      network.findings().forgetFile(file);
      Files.deleteIfExists(file);
      Files.delete(folder);
    }
  }

  private static List<List<String>> merged(
      List<MonthlyTables.Line> kept, List<MonitorNetwork.Entry> fresh, MonitorNetwork network) {
    Map<Subject, SampleSeries> all = new LinkedHashMap<>();
    Function<Subject, SampleSeries> seriesOf =
        subject -> all.computeIfAbsent(subject, none -> new SampleSeries());
    kept.forEach(line -> seriesOf.apply(new Subject(line.text(2), line.text(3))).put(sample(line)));
    fresh.forEach(
        entry ->
            seriesOf
                .apply(new Subject(network.ids().get(entry.receptor()), network.pollutant().id()))
                .put(entry.sample()));
    List<List<String>> rows = new ArrayList<>();
    all.forEach(
        (subject, series) ->
            series
                .samples()
                .forEach(
                    sample ->
                        rows.add(
                            List.of(
                                Times.iso(sample.interval().startS(), network.zone()),
                                Times.iso(sample.interval().endS(), network.zone()),
                                MonthlyTables.cell(subject.receptor()),
                                subject.pollutant(),
                                Digits.plain(sample.ugM3(), DIGITS)))));
    return rows;
  }

  private static Sample sample(MonthlyTables.Line line) {
    long startS = line.parsed(0, OffsetDateTime::parse).toEpochSecond();
    long endS = line.parsed(1, OffsetDateTime::parse).toEpochSecond();
    if (endS <= startS || Double.isNaN(line.number(4))) {
      throw line.damaged();
    }
    return new Sample(new Interval(startS, endS), line.number(4));
  }
}

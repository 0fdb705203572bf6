package org.portdust.forecast.hindcast;

import static java.lang.Math.max;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.portdust.core.time.Times;
import org.portdust.forecast.export.CsvFile;
import org.portdust.forecast.learning.ReplayedPeriod;
import org.portdust.forecast.learning.ScoredDay;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.outlook.DayForecast;
import org.portdust.forecast.outlook.MonitorRecord;
import org.portdust.forecast.outlook.Outlook;
import org.portdust.forecast.readings.MonitoringFolder;
import org.portdust.forecast.readings.MonthlyTables;
import org.portdust.forecast.scenario.Scenario;

/**
 * The forecasts at the monitors as they were issued, which are kept beside their scenario so that
 * they can be scored when their days are measured.
 */
public final class IssuedForecasts {
  private static final List<String> HEADINGS =
      List.of(
          "issued",
          "scheduled",
          "date",
          "receptor",
          "pollutant",
          "lead_days",
          "forecast",
          "p10",
          "p90",
          "exceedance_probability",
          "port",
          "persistence",
          "constant");
  private static final int MONTHS_SCORED = 13;

  /** Who asked for a forecast. */
  public enum Occasion {
    /** It is the one that is scored for its day. */
    SCHEDULED,
    BY_HAND,
    /** Such forecasts come by the minute, so one is kept only if it is its day's first. */
    LIVE
  }

  private record Subject(LocalDate date, String receptor, int leadDays) {}

  private final Outlook outlook;
  private final ZoneId zone;
  private final MonthlyTables tables;

  /** For a scenario that has learned. */
  public IssuedForecasts(Scenario learned) {
    this.outlook = learned.limits().outlook().orElseThrow();
    this.zone = learned.zone();
    this.tables =
        new MonthlyTables(new MonitoringFolder(Path.of(learned.file().file())).issued(), HEADINGS);
  }

  /** Adds the scenario's forecast, of the day of its issue and the days after. */
  public void keep(Lights lights, Occasion occasion) throws IOException {
    LocalDate today = Times.date(outlook.issuedS(), zone);
    List<List<String>> fresh = new ArrayList<>();
    for (MonitorRecord monitor : outlook.monitors()) {
      lights
          .verdict()
          .readings()
          .filter(
              reading ->
                  reading.receptor().equals(monitor.receptor()) && !reading.date().isBefore(today))
          .forEach(
              reading ->
                  lights
                      .odds(reading)
                      .ifPresent(odds -> fresh.add(row(reading, odds, monitor, today, occasion))));
    }
    if (!fresh.isEmpty()) {
      tables.update(
          YearMonth.from(today),
          kept -> {
            boolean isRepeat =
                occasion == Occasion.LIVE
                    && kept.stream()
                        .anyMatch(
                            line ->
                                line.parsed(0, OffsetDateTime::parse).toLocalDate().equals(today));
            return Stream.concat(
                    kept.stream().map(MonthlyTables.Line::cells),
                    isRepeat ? Stream.empty() : fresh.stream())
                .toList();
          });
    }
  }

  /**
   * The last year's forecasts for the day itself and the day after, beside what has been measured
   * since. Of one day's forecasts, the scheduled one counts, or else the first.
   */
  public List<ScoredDay> scored() {
    Map<Subject, Double> measured = new HashMap<>();
    outlook
        .monitors()
        .forEach(
            monitor ->
                monitor
                    .recent()
                    .forEach(
                        day ->
                            measured.put(
                                new Subject(day.date(), monitor.receptor(), 0), day.measured())));
    List<Path> files = tables.files();
    List<MonthlyTables.Line> lines =
        files.stream()
            .skip(max(0, files.size() - MONTHS_SCORED))
            .flatMap(file -> tables.read(file).stream())
            .filter(
                line ->
                    line.text(4).equals(outlook.pollutant().id())
                        && line.number(5) < ReplayedPeriod.LEADS)
            .sorted(Comparator.comparing(line -> !line.text(1).equals("true")))
            .toList();
    Map<Subject, ScoredDay> days = new LinkedHashMap<>();
    for (MonthlyTables.Line line : lines) {
      Subject of =
          new Subject(line.parsed(2, LocalDate::parse), line.text(3), (int) line.number(5));
      days.putIfAbsent(
          of,
          new ScoredDay(
              of.date(),
              of.receptor(),
              of.leadDays(),
              measured.getOrDefault(new Subject(of.date(), of.receptor(), 0), Double.NaN),
              line.number(6),
              new DayForecast.Odds(line.number(7), line.number(8), line.number(9)),
              line.number(10),
              new ScoredDay.Baselines(line.number(11), line.number(12), Double.NaN)));
    }
    return List.copyOf(days.values());
  }

  private List<String> row(
      Reading reading,
      DayForecast.Odds odds,
      MonitorRecord monitor,
      LocalDate today,
      Occasion occasion) {
    return Stream.concat(
            Stream.of(
                Times.iso(outlook.issuedS(), zone),
                String.valueOf(occasion == Occasion.SCHEDULED),
                reading.date().toString(),
                MonthlyTables.cell(reading.receptor()),
                reading.pollutant().id()),
            DoubleStream.of(
                    (double) (reading.date().toEpochDay() - today.toEpochDay()),
                    reading.total(),
                    odds.p10(),
                    odds.p90(),
                    odds.chance(),
                    reading.value(),
                    monitor.lastDayUgM3(),
                    monitor.usualUgM3())
                .mapToObj(CsvFile::number))
        .toList();
  }
}

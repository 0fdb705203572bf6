package org.portdust.forecast.learning;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.forecast.outlook.DayForecast;
import org.portdust.forecast.outlook.MonitorRecord;
import org.portdust.forecast.outlook.Outlook;
import org.portdust.forecast.outlook.SourceFactor;
import org.portdust.forecast.readings.MonitorNetwork;
import org.portdust.forecast.readings.SampleSeries;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.WholeDays;

/** Turns a scenario that has readings into one that has learned from them. */
public final class Learning {

  /** A reading that was set aside is warned of for so long. */
  private static final int HOURS_WARNED_OF = 7 * 24;

  private static final int HOURS_UNTIL_SILENT = 36;

  /** The share of a run's progress that learning takes. */
  private static final double PROGRESS = 0.5;

  /** Work on a scenario that has learned. */
  public interface Work<T> {
    T on(Scenario learned, DoubleConsumer progress) throws IOException;
  }

  private final Scenario scenario;
  private final MonitorNetwork network;
  private final long issuedS;

  private Learning(Scenario scenario, long issuedS) {
    this.scenario = scenario;
    this.network = scenario.monitors();
    this.issuedS = issuedS;
  }

  /**
   * The moment of issue where none is given: the present if the period holds it, and else the
   * period's start.
   */
  public static long usualIssueS(Scenario scenario, long nowS) {
    return scenario.period().contains(nowS) ? nowS : WholeDays.asked(scenario).startS();
  }

  /**
   * As {@link #before(Scenario, long, int, DoubleConsumer, Work)}, at the usual moment of issue.
   */
  public static <T> T before(Scenario scenario, int threads, DoubleConsumer progress, Work<T> work)
      throws IOException {
    return before(
        scenario, usualIssueS(scenario, Instant.now().getEpochSecond()), threads, progress, work);
  }

  /**
   * Does some work on a scenario once it has learned from the readings up to a moment. One with no
   * readings, or that has learned already, is passed on as it is.
   *
   * @param progress is told the share done of both together
   */
  public static <T> T before(
      Scenario scenario, long issuedS, int threads, DoubleConsumer progress, Work<T> work)
      throws IOException {
    if (scenario.limits().outlook().isPresent() || !scenario.learns()) {
      return work.on(scenario, progress);
    }
    if (scenario.operations().sources().isEmpty()) {
      scenario.findings().warn(Message.of("learn.not-from-files"));
      return work.on(scenario, progress);
    }
    Scenario learned =
        new Learning(scenario, issuedS).learn(threads, done -> progress.accept(PROGRESS * done));
    return work.on(learned, done -> progress.accept(PROGRESS + (1 - PROGRESS) * done));
  }

  /** Reads a scenario's readings, only for their faults and warnings. */
  public static void check(Scenario scenario) {
    readings(scenario, scenario.monitors(), Long.MAX_VALUE);
  }

  /** A scenario's readings that were over at a moment. */
  static List<SampleSeries> readings(Scenario scenario, MonitorNetwork network, long untilS) {
    List<SampleSeries> readings = network.readAll(Path.of(scenario.file().file()));
    // The screening sets such readings aside, and says so itself.
    scenario.findings().forgetWarnings("observed.fault-code");
    readings.forEach(series -> series.cutAt(untilS));
    return readings;
  }

  private Scenario learn(int threads, DoubleConsumer progress) {
    ZoneId zone = scenario.zone();
    List<LocalDate> dates = scenario.period().dates(zone);
    LocalDate last = dates.get(dates.size() - 1);
    long untilS = min(issuedS, Interval.day(last, zone).endS());
    List<SampleSeries> readings = readings(scenario, network, untilS);
    if (readings.stream().allMatch(SampleSeries::isEmpty)) {
      return withNoReadings(dates);
    }
    History history =
        new History(scenario, network, readings, Times.date(untilS, zone), threads, progress);
    int issue = history.grid.hourOf(untilS);
    MonitorScreening.review(
        history, new HourGrid.Hours(issue - HOURS_WARNED_OF, issue), scenario.findings());
    // Late readings make a forecast like one that was issued when they stopped, so that is what is
    // replayed.
    int now = history.monitors.stream().mapToInt(monitor -> monitor.lastEnd(issue)).max().orElse(0);
    if (now == 0) {
      return withNoReadings(dates);
    }
    LocalDate today = history.grid.timeOf(now).toLocalDate();
    Replay replay =
        new Replay(
            history,
            history.grid.timeOf(now).toLocalTime(),
            (int) max(1, ChronoUnit.DAYS.between(today, last) + 1));
    MonitorYears years =
        new MonitorYears(history, issue, date -> scenario.limits().on(date, network.pollutant()));
    years.follow(replay, today);
    List<MonitorRecord> records =
        years.records(replay, Times.date(min(issuedS, scenario.period().endS() - 1), zone));
    Map<LocalDate, Outlook.Places> days = new TreeMap<>();
    for (LocalDate date : dates) {
      Map<String, DayForecast> monitored = new HashMap<>();
      for (int m = 0; m < history.monitors.size(); m++) {
        monitored.put(history.monitors.get(m).id, replay.forecast(m, date));
      }
      days.put(
          date,
          new Outlook.Places(monitored, replay.forecast(replay.elsewhere, date), pastShare(date)));
    }
    reviewSilence(history, issue);
    Lessons lessons = new Lessons(scenario, history, replay);
    return learned(days, lessons.lines(), lessons.factors, records);
  }

  private void reviewSilence(History history, int issue) {
    for (HourlyReadings monitor : history.monitors) {
      int end = monitor.lastEnd(issue);
      if (end > 0 && end < issue - HOURS_UNTIL_SILENT) {
        scenario
            .findings()
            .warn(
                Message.of(
                    "learn.silent",
                    monitor.id,
                    Times.brief(history.grid.secondOf(end), scenario.zone())));
      }
    }
    List<String> unread =
        network.stationIds().stream()
            .filter(id -> history.monitors.stream().noneMatch(monitor -> monitor.id.equals(id)))
            .toList();
    if (!unread.isEmpty()) {
      scenario.findings().warn(Message.of("learn.no-station", Names.some(unread)));
    }
  }

  /** The stated background stands, with wide odds. */
  private Scenario withNoReadings(List<LocalDate> dates) {
    Map<LocalDate, Outlook.Places> days = new TreeMap<>();
    dates.forEach(
        date ->
            days.put(
                date,
                new Outlook.Places(
                    Map.of(),
                    ReplayedDay.unlearned(scenario.limits().on(date, network.pollutant())),
                    pastShare(date))));
    Message none = Message.of("learn.no-readings", Times.brief(issuedS, scenario.zone()));
    scenario.findings().warn(none);
    if (days.values().stream().anyMatch(day -> day.elsewhere().background() == 0)) {
      scenario.findings().warn(Message.of("limits.no-background", network.pollutant().label()));
    }
    return learned(
        days,
        List.of(none),
        scenario.operations().sources().stream().map(FactorFit::unlearned).toList(),
        List.of());
  }

  private double pastShare(LocalDate date) {
    Interval day = Interval.day(date, scenario.zone());
    return max(0, min(1, (double) (issuedS - day.startS()) / (double) day.seconds()));
  }

  private Scenario learned(
      Map<LocalDate, Outlook.Places> days,
      List<Message> lessons,
      List<SourceFactor> factors,
      List<MonitorRecord> records) {
    return scenario.learned(
        new Outlook(
            network.pollutant(),
            issuedS,
            network.settings().alertChance(),
            days,
            lessons,
            factors,
            records));
  }
}

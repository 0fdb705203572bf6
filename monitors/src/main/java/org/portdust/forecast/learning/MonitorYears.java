package org.portdust.forecast.learning;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.outlook.MonitorRecord;

/** Notes how each receptor's monitor has fared through the last year, as a replay goes by. */
final class MonitorYears {
  private static final int DAYS_KEPT = 366;

  private final HourGrid grid;
  private final int issue;
  private final Function<LocalDate, Limit> limitOn;
  private final List<HourlyReadings> monitors;
  private final List<List<MonitorRecord.PastDay>> days;

  /** For an issue at the start of some hour. The limits have each day's stated background. */
  MonitorYears(History history, int issue, Function<LocalDate, Limit> limitOn) {
    this.grid = history.grid;
    this.issue = issue;
    this.limitOn = limitOn;
    this.monitors = history.atReceptors();
    this.days =
        Stream.<List<MonitorRecord.PastDay>>generate(ArrayList::new)
            .limit(monitors.size())
            .toList();
  }

  /** Takes a replay up to its last day. */
  void follow(Replay replay, LocalDate last) {
    LocalDate issueDay = grid.timeOf(issue).toLocalDate();
    LocalDate first = Collections.max(List.of(grid.firstDay(), issueDay.minusDays(DAYS_KEPT)));
    for (LocalDate date = first;
        date.isBefore(issueDay) && !date.isAfter(last);
        date = date.plusDays(1)) {
      replay.advanceTo(date);
      for (int m = 0; m < monitors.size(); m++) {
        ReplayedDay day = ReplayedDay.of(replay, m, date, limitOn.apply(date));
        days.get(m)
            .add(
                new MonitorRecord.PastDay(
                    date,
                    monitors.get(m).mean(grid.hoursOf(date), issue),
                    day.total(),
                    day.odds().p10(),
                    day.odds().p90()));
      }
    }
    replay.advanceTo(last);
  }

  /**
   * Those of the monitors that have read anything, with the days over the limit in the year of a
   * date.
   */
  List<MonitorRecord> records(Replay replay, LocalDate inYear) {
    Limit limit = limitOn.apply(inYear);
    List<MonitorRecord> records = new ArrayList<>();
    for (int m = 0; m < monitors.size(); m++) {
      HourlyReadings monitor = monitors.get(m);
      double[] ofYear =
          days.get(m).stream()
              .filter(day -> day.date().getYear() == inYear.getYear())
              .mapToDouble(MonitorRecord.PastDay::measured)
              .filter(Double::isFinite)
              .toArray();
      if (replay.hasRead(m)) {
        records.add(
            new MonitorRecord(
                monitor.id,
                grid.secondOf(monitor.lastEnd(issue)),
                ofYear.length,
                (int) Arrays.stream(ofYear).filter(limit::isExceededBy).count(),
                monitor.lastDay(issue),
                monitor.meanBefore(issue),
                days.get(m)));
      }
    }
    return records;
  }
}

package org.portdust.forecast.learning;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.InputException;
import org.portdust.core.text.Message;
import org.portdust.forecast.outlook.SourceFactor;
import org.portdust.forecast.readings.MonitorNetwork;
import org.portdust.forecast.readings.SampleSeries;
import org.portdust.forecast.scenario.Scenario;

/**
 * Each day of a scenario's period at each monitor, as it would have been forecast on that day and
 * on the day before.
 *
 * @param lessons with {@code factors}, what had been learned by the last issue
 */
public record ReplayedPeriod(
    Pollutant pollutant,
    double alertChance,
    List<ScoredDay> days,
    List<Message> lessons,
    List<SourceFactor> factors) {
  /** The day itself, and the day before. */
  public static final int LEADS = 2;

  /**
   * Replays a scenario's period.
   *
   * @param clock the time of each day's issue
   * @param progress is told the share done
   */
  public static ReplayedPeriod of(
      Scenario scenario, LocalTime clock, int threads, DoubleConsumer progress) {
    if (!scenario.learns()) {
      throw new InputException(scenario.file(), Message.of("hindcast.no-readings"));
    }
    MonitorNetwork network = scenario.monitors();
    List<LocalDate> dates = scenario.period().dates(scenario.zone());
    LocalDate first = dates.get(0);
    LocalDate last = dates.get(dates.size() - 1);
    List<SampleSeries> readings = Learning.readings(scenario, network, scenario.period().endS());
    if (readings.stream()
        .limit(scenario.receptors().size())
        .allMatch(series -> Double.isNaN(series.mean(scenario.period(), 0)))) {
      throw new InputException(scenario.file(), Message.of("hindcast.none-in-period", first, last));
    }
    History history =
        new History(scenario, network, readings, first.minusDays(LEADS - 1), threads, progress);
    HourGrid grid = history.grid;
    MonitorScreening.review(
        history, new HourGrid.Hours(grid.hoursOf(first).from(), grid.count()), scenario.findings());
    int placed = history.atReceptors().size();
    RidgeBaseline baseline = new RidgeBaseline(history, clock);
    List<ToDoubleFunction<LocalDate>> ridges =
        IntStream.range(0, placed * LEADS)
            .mapToObj(i -> baseline.fit(i / LEADS, i % LEADS, first.minusDays(LEADS - 1)))
            .toList();
    Replay replay = new Replay(history, clock, LEADS);
    List<ScoredDay> days = new ArrayList<>();
    for (LocalDate issue : first.minusDays(LEADS - 1).datesUntil(last.plusDays(1)).toList()) {
      replay.advanceTo(issue);
      int now = replay.now();
      for (int m = 0; m < placed; m++) {
        HourlyReadings monitor = history.monitors.get(m);
        double persistence = monitor.lastDay(now);
        double constant = monitor.meanBefore(now);
        for (int lead = 0; lead < LEADS; lead++) {
          LocalDate date = issue.plusDays(lead);
          if (!date.isBefore(first) && !date.isAfter(last)) {
            ReplayedDay day =
                ReplayedDay.of(replay, m, date, scenario.limits().on(date, network.pollutant()));
            days.add(
                new ScoredDay(
                    date,
                    monitor.id,
                    lead,
                    monitor.mean(grid.hoursOf(date), grid.count()),
                    day.total(),
                    day.odds(),
                    day.port(),
                    new ScoredDay.Baselines(
                        persistence, constant, ridges.get(m * LEADS + lead).applyAsDouble(date))));
          }
        }
      }
    }
    days.sort(
        Comparator.comparing(ScoredDay::date)
            .thenComparing(day -> network.ids().indexOf(day.receptor()))
            .thenComparing(ScoredDay::leadDays));
    Lessons lessons = new Lessons(scenario, history, replay);
    return new ReplayedPeriod(
        network.pollutant(),
        network.settings().alertChance(),
        days,
        lessons.lines(),
        lessons.factors);
  }
}

package org.portdust.forecast.learning;

import static java.lang.Math.max;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.InputException;
import org.portdust.core.input.UnavailableException;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.forecast.readings.MonitoringFolder;
import org.portdust.forecast.run.Observer;
import org.portdust.forecast.run.Simulation;
import org.portdust.forecast.scenario.Output;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.portpuff.Receptor;
import org.portdust.portpuff.Slice;

/**
 * What each source gave at each monitor in each hour, and the weather. The scenario is run month by
 * month, with the work and the rules that it has for each.
 */
final class PastShares {
  /** A provider that has failed so often is not asked for older months. */
  private static final int MOST_FAILURES = 2;

  /**
   * The shares through a month, or a part of one.
   *
   * @param bySource by the id of each source that gave anything, µg/m³ by monitor and by hour from
   *     the first of these
   */
  record Stretch(HourGrid.Hours hours, Map<String, float[][]> bySource) {}

  final HourlyWeather weather;
  final List<Stretch> stretches = new ArrayList<>();

  private final Scenario scenario;
  private final Pollutant pollutant;
  private final List<Receptor> monitors;
  private final HourGrid grid;
  private final int threads;
  private final ShareCache cache;

  PastShares(
      Scenario scenario,
      Pollutant pollutant,
      List<Receptor> monitors,
      HourGrid grid,
      int threads,
      DoubleConsumer progress) {
    this.scenario = scenario;
    this.pollutant = pollutant;
    this.monitors = monitors;
    this.grid = grid;
    this.threads = threads;
    this.weather = new HourlyWeather(grid);
    this.cache =
        new ShareCache(
            new MonitoringFolder(Path.of(scenario.file().file())).cache(), scenario.findings());
    int periodStart = max(0, grid.hourOf(scenario.period().startS()));
    int failures = 0;
    for (int to = grid.count(); to > 0 && failures < MOST_FAILURES; ) {
      int monthStart =
          max(0, grid.hoursOf(grid.timeOf(to - 1).toLocalDate().withDayOfMonth(1)).from());
      HourGrid.Hours hours =
          new HourGrid.Hours(to > periodStart ? max(monthStart, periodStart) : monthStart, to);
      failures += add(hours, to <= periodStart) ? 0 : 1;
      progress.accept(1 - (double) hours.from() / grid.count());
      to = hours.from();
    }
  }

  /** Tells whether the weather could be had. */
  private boolean add(HourGrid.Hours hours, boolean isBeforePeriod) {
    Optional<Scenario> fetched;
    try {
      fetched = isBeforePeriod ? scenario.fetchedFor(grid.interval(hours)) : Optional.empty();
    } catch (UnavailableException e) {
      return lacking(hours, e.reason());
    } catch (InputException e) {
      return lacking(hours, e.faults().get(0).message());
    }
    try {
      run(fetched.orElse(scenario), hours);
    } finally {
      fetched.ifPresent(Scenario::close);
    }
    return true;
  }

  private boolean lacking(HourGrid.Hours hours, Message why) {
    scenario
        .findings()
        .warn(Message.of("learn.no-past-weather", YearMonth.from(grid.timeOf(hours.from())), why));
    return false;
  }

  private void run(Scenario whole, HourGrid.Hours hours) {
    ShareCache.Fingerprint inputs = new ShareCache.Fingerprint();
    List<Interval> covered =
        weather.fill(hours, whole.weather(), whole.grid().centre(), inputs::add);
    if (covered.isEmpty() || monitors.isEmpty()) {
      return;
    }
    Scenario part = atMonitors(whole, grid.interval(hours), covered);
    ZonedDateTime start = grid.timeOf(hours.from());
    boolean isWholeMonth =
        start.getDayOfMonth() == 1
            && start.plusMonths(1).toEpochSecond() == grid.secondOf(hours.to());
    Supplier<Map<String, float[][]>> dispersion = () -> disperse(part, hours);
    stretches.add(
        new Stretch(
            hours,
            isWholeMonth
                ? cache.get(YearMonth.from(start), inputs.finish(part), dispersion)
                : dispersion.get()));
  }

  private Scenario atMonitors(Scenario whole, Interval period, List<Interval> covered) {
    return new Scenario(
            whole.file(),
            whole.name(),
            whole.site(),
            period,
            covered,
            whole.weather(),
            List.of(pollutant),
            whole.sources(),
            whole.operations(),
            whole.emissions(),
            monitors,
            whole.monitoring(),
            whole.dispersion(),
            whole.limits(),
            whole.errors(),
            new Output(Interval.HOUR_S, Interval.HOUR_S, false),
            whole.land(),
            whole.settings(),
            whole.findings())
        // This works out the rules and the emissions for the other period, with findings of their
        // own.
        .under(whole.weather());
  }

  private Map<String, float[][]> disperse(Scenario part, HourGrid.Hours hours) {
    Map<String, float[][]> bySource = new TreeMap<>();
    try (EmissionSeries series = part.emissions().get()) {
      int inSeries = series.pollutants().indexOf(pollutant);
      List<String> ids = series.sourceIds();
      Observer byHour =
          new Observer() {
            @Override
            public boolean readsFields() {
              return false;
            }

            @Override
            public void slice(Slice slice) {
              int hour = grid.hourOf(slice.interval().startS()) - hours.from();
              for (int source = 0; source < ids.size(); source++) {
                for (int monitor = 0; monitor < monitors.size(); monitor++) {
                  double dose = slice.dose(monitor, inSeries, source);
                  if (dose > 0) {
                    bySource
                            .computeIfAbsent(
                                ids.get(source), none -> new float[monitors.size()][hours.count()])[
                            monitor][hour] +=
                        (float) (dose / Interval.HOUR_S);
                  }
                }
              }
            }
          };
      new Simulation(part, series, List.of(byHour)).judge(threads, done -> {});
    } catch (IOException e) {
      throw new IllegalStateException("The one observer writes nothing", e);
    }
    return bySource;
  }
}

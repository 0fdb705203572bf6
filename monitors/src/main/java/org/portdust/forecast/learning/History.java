package org.portdust.forecast.learning;

import static java.lang.Math.min;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.emiport.Source;
import org.portdust.forecast.limits.StatedBackground;
import org.portdust.forecast.readings.MonitorNetwork;
import org.portdust.forecast.readings.SampleSeries;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.portpuff.Receptor;
import org.portdust.portpuff.inverse.Sample;

/**
 * All that is learned from, hour by hour: readings, weather, each source's modelled share, and any
 * stated background.
 */
final class History {
  /** Readings are used from the start of the month so many years back. */
  private static final int YEARS_BACK = 3;

  /** The sources that give most at the monitors get a factor; any others stay as they are. */
  private static final int MOST_FACTORS = 40;

  final HourGrid grid;
  final HourlyWeather weather;

  /** Those with any reading. The receptors come first. */
  final List<HourlyReadings> monitors = new ArrayList<>();

  /** The ids of the sources that get a factor. */
  final List<String> learnedSources;

  /** By learned source, monitor and hour. An hour without weather has the mean of those with it. */
  final float[][][] shares;

  /** Likewise by monitor and hour, for all other sources together. */
  final float[][] otherShares;

  /** The series of a file or a provider, without its desert dust; NaN where there is none. */
  final double[] stated;

  final double[] desertDust;
  final Map<LocalDate, StatedBackground.Level> typedDays;

  /**
   * Gathers the history up to the end of a scenario's period.
   *
   * @param readings for each of the network's monitors
   * @param firstIssue the day of the first forecast that is wanted
   */
  History(
      Scenario scenario,
      MonitorNetwork network,
      List<SampleSeries> readings,
      LocalDate firstIssue,
      int threads,
      DoubleConsumer progress) {
    ZoneId zone = scenario.zone();
    LocalDate firstWanted =
        Collections.min(List.of(firstIssue, Times.date(scenario.period().startS(), zone)));
    LocalDate oldest = firstWanted.minusYears(YEARS_BACK).withDayOfMonth(1);
    long oldestS = Interval.day(oldest, zone).startS();
    List<List<Sample>> samples =
        readings.stream()
            .map(
                series ->
                    series.samples().stream()
                        .filter(sample -> sample.interval().startS() >= oldestS)
                        .toList())
            .toList();
    LocalDate first =
        samples.stream()
            .flatMap(own -> own.stream().limit(1))
            .map(sample -> Times.date(sample.interval().startS(), zone))
            .reduce(firstWanted, (one, other) -> one.isBefore(other) ? one : other);
    this.grid = HourGrid.of(first, Times.date(scenario.period().endS() - 1, zone), zone);
    List<Receptor> placed = new ArrayList<>();
    for (int r = 0; r < samples.size(); r++) {
      if (!samples.get(r).isEmpty()) {
        String id = network.ids().get(r);
        boolean isReceptor = r < scenario.receptors().size();
        monitors.add(
            new HourlyReadings(
                id, isReceptor, network.stationIds().contains(id), samples.get(r), grid));
        if (isReceptor) {
          placed.add(scenario.receptors().get(r));
        }
      }
    }
    PastShares past =
        new PastShares(scenario, network.pollutant(), placed, grid, threads, progress);
    this.weather = past.weather;
    this.learnedSources = largest(past.stretches, scenario.operations().sources());
    this.shares = new float[learnedSources.size()][monitors.size()][grid.count()];
    this.otherShares = new float[monitors.size()][grid.count()];
    past.stretches.forEach(this::take);
    for (int m = 0; m < placed.size(); m++) {
      for (float[][] source : shares) {
        complete(source[m], monitors.get(m));
      }
      complete(otherShares[m], monitors.get(m));
    }
    Optional<StatedBackground> background = scenario.limits().stated(network.pollutant());
    this.typedDays = background.map(StatedBackground::typed).orElse(Map.of());
    this.stated = grid.unknown();
    this.desertDust = new double[grid.count()];
    background.ifPresent(this::take);
    MonitorScreening.screen(this);
  }

  /** The first of the monitors: those that are receptors. */
  List<HourlyReadings> atReceptors() {
    return monitors.stream().filter(monitor -> monitor.isReceptor).toList();
  }

  /** The port's share as the scenario has it. */
  double share(int monitor, int hour) {
    double sum = otherShares[monitor][hour];
    for (float[][] source : shares) {
      sum += source[monitor][hour];
    }
    return sum;
  }

  /** The port's share with a factor on each learned source. */
  double share(int monitor, int hour, double[] factors) {
    double sum = otherShares[monitor][hour];
    for (int s = 0; s < shares.length; s++) {
      sum += factors[s] * shares[s][monitor][hour];
    }
    return sum;
  }

  /** Whether any monitor has read an hour. */
  boolean isRead(int hour, int now) {
    return monitors.stream().anyMatch(monitor -> !Double.isNaN(monitor.at(hour, now)));
  }

  private static List<String> largest(List<PastShares.Stretch> stretches, List<Source> sources) {
    Map<String, Double> sums = new HashMap<>();
    for (PastShares.Stretch stretch : stretches) {
      stretch
          .bySource()
          .forEach(
              (id, byMonitor) ->
                  sums.merge(
                      id,
                      Arrays.stream(byMonitor)
                          .mapToDouble(
                              row ->
                                  IntStream.range(0, row.length)
                                      .mapToDouble(hour -> row[hour])
                                      .sum())
                          .sum(),
                      Double::sum));
    }
    return sources.stream()
        .filter(source -> !source.isScaled())
        .map(Source::id)
        .filter(sums::containsKey)
        .sorted(Comparator.comparingDouble(id -> -sums.getOrDefault(id, 0.0)))
        .limit(MOST_FACTORS)
        .sorted()
        .toList();
  }

  private void take(PastShares.Stretch stretch) {
    stretch
        .bySource()
        .forEach(
            (id, byMonitor) -> {
              int learned = learnedSources.indexOf(id);
              float[][] sums = learned < 0 ? otherShares : shares[learned];
              for (int m = 0; m < byMonitor.length; m++) {
                for (int hour = 0; hour < byMonitor[m].length; hour++) {
                  sums[m][stretch.hours().from() + hour] += byMonitor[m][hour];
                }
              }
            });
  }

  private void take(StatedBackground background) {
    for (int hour = 0; hour < grid.count(); hour++) {
      Optional<StatedBackground.Level> level = background.inSeries(grid.intervalOf(hour));
      if (level.isPresent()) {
        desertDust[hour] = level.get().desertDustUgM3();
        stated[hour] = level.get().ugM3() - desertDust[hour];
      }
    }
  }

  /**
   * Fills the hours that have no weather, and evens a share out through each sample that lasts
   * several hours.
   */
  private void complete(float[] share, HourlyReadings monitor) {
    double mean =
        new HourGrid.Hours(0, grid.count())
            .meanOfAny(hour -> weather.isKnown(hour) ? share[hour] : Double.NaN);
    for (int hour = 0; hour < share.length && mean > 0; hour++) {
      share[hour] = weather.isKnown(hour) ? share[hour] : (float) mean;
    }
    for (int hour = 0; hour < share.length; hour++) {
      // An hour's sample that is off the clock's hours also ends in the next.
      int end = min(share.length, monitor.knownFrom[hour]);
      if (end > hour + 2) {
        Arrays.fill(
            share, hour, end, (float) new HourGrid.Hours(hour, end).meanOfAny(one -> share[one]));
        hour = end - 1;
      }
    }
  }
}

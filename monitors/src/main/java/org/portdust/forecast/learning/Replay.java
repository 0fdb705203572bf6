package org.portdust.forecast.learning;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.portdust.forecast.limits.StatedBackground;
import org.portdust.forecast.outlook.DayForecast;

/**
 * Lives through a history day by day. At one time of each day it learns from the readings so far,
 * issues a forecast, and scores the earlier ones whose hours are over. A morning's forecast is the
 * last step of such a replay, and a hindcast is many of them.
 *
 * <p>Places are numbered as the history's monitors, and then comes {@link #elsewhere}.
 */
final class Replay {
  /** The leads that are learned apart. Any later day is treated as the last of them. */
  private static final int MOST_LEADS = 4;

  /** The regressions are fitted every day for so long, and from then on every Monday. */
  private static final int DAYS_OF_DAILY_FITS = 90;

  /** A reading may be set aside, or a long sample end, so many hours later. */
  private static final int HOURS_UNSETTLED = 48;

  /**
   * When a factor has moved by this much, so many hours of background are worked out again with it.
   */
  private static final double NOTABLE_MOVE = 0.03;

  private static final int HOURS_REWORKED = 90 * 24;

  /**
   * The forecast of some hours that are not over: by place, their mean total and the port's part.
   */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record Pending(AreaBackground.Guess area, double[] totals, double[] ports) {}

  /**
   * Any place that has no monitor. It is like the background stations or, with none, like the area.
   */
  final int elsewhere;

  final FactorFit factorFit;
  final AreaBackground area;
  final List<LocalExcess> excesses = new ArrayList<>();

  private final History history;
  private final HourGrid grid;
  private final LocalTime clock;
  private final int leads;
  private final ErrorTracker[][] errors;
  private final List<Pending> pending = new ArrayList<>();

  /** By hour, the median over the monitors of their reading less the port's share. */
  private final double[] areaUgM3;

  private final double[] stationsUgM3;
  private final boolean[] hasRead;
  private double[] reworkedWith;
  private LocalDate today;
  private int now;
  private int daysLearned;

  Replay(History history, LocalTime clock, int leads) {
    this.history = history;
    this.grid = history.grid;
    this.clock = clock;
    this.leads = min(MOST_LEADS, leads);
    this.elsewhere = history.monitors.size();
    Predictors predictors = new Predictors(grid, history.weather);
    this.factorFit = new FactorFit(history, predictors);
    this.area = new AreaBackground(history, predictors, this.leads);
    this.errors = new ErrorTracker[elsewhere + 1][this.leads];
    int width = Predictors.width(predictors.ofMonitor);
    for (ErrorTracker[] byLead : errors) {
      excesses.add(new LocalExcess(predictors.ofMonitor, width));
      Arrays.setAll(byLead, ErrorTracker::new);
    }
    this.areaUgM3 = grid.unknown();
    this.stationsUgM3 = grid.unknown();
    this.hasRead = new boolean[elsewhere];
    this.reworkedWith = factorFit.factors();
    this.today = grid.firstDay().minusDays(1);
  }

  /** Issues each day's forecast, up to that of a date. */
  void advanceTo(LocalDate date) {
    while (today.isBefore(date)) {
      today = today.plusDays(1);
      learn(min(grid.count(), grid.hourOf(today, clock)));
      for (int lead = 0; lead < leads && hasLearned(); lead++) {
        HourGrid.Hours hours = toCome(today.plusDays(lead));
        if (hours.to() <= grid.count() && hours.count() > 0) {
          issue(hours, lead);
        }
      }
    }
  }

  /** The number of the first hour that is not over. */
  int now() {
    return now;
  }

  /** Whether there has been any reading. Until then there is nothing to forecast from. */
  boolean hasLearned() {
    return daysLearned > 0;
  }

  boolean hasRead(int monitor) {
    return hasRead[monitor];
  }

  /** The port's corrected share at a monitor, as the mean of a day. */
  double port(int monitor, LocalDate date) {
    return grid.hoursOf(date).mean(hour -> share(monitor, hour));
  }

  /** What is known of any day at a place, as of the last issue. */
  DayForecast forecast(int wanted, LocalDate date) {
    int place = wanted < elsewhere && hasRead[wanted] ? wanted : elsewhere;
    boolean isMonitored = place < elsewhere;
    HourGrid.Hours day = grid.hoursOf(date);
    int lead = (int) max(0, ChronoUnit.DAYS.between(today, date));
    DayForecast.PastErrors past = errors[place][min(lead, leads - 1)].errors();
    double whole = day.to() <= now ? day.mean(hour -> measured(place, hour)) : Double.NaN;
    if (!Double.isNaN(whole)) {
      double port = port(place, date);
      return new DayForecast(
          isMonitored ? whole - port : max(0, whole), whole, port, 0, isMonitored, past);
    }
    double background = 0;
    double measured = 0;
    double measuredPort = 0;
    int open = day.count();
    for (int hour = day.from(); hour < min(now, day.to()); hour++) {
      double ugM3 = measured(place, hour);
      if (Double.isNaN(ugM3)) {
        background +=
            max(
                0,
                (Double.isNaN(areaUgM3[hour]) ? area.expected(hour) : areaUgM3[hour])
                    + excesses.get(place).expected(hour, 0));
      } else {
        background += ugM3 - share(place, hour);
        measured += ugM3;
        measuredPort += share(place, hour);
        open--;
      }
    }
    HourGrid.Hours toCome = toCome(date);
    if (toCome.count() > 0) {
      background += toCome.count() * background(place, area.guess(toCome, lead), date, lead);
    }
    double hours = day.count();
    return new DayForecast(
        (isMonitored ? background : max(0, background)) / hours,
        measured / hours,
        measuredPort / hours,
        open / hours,
        isMonitored,
        past);
  }

  private void learn(int moment) {
    int before = now;
    now = moment;
    for (int m = 0; m < elsewhere; m++) {
      hasRead[m] = hasRead[m] || history.monitors.get(m).lastEnd(now) > 0;
    }
    if (IntStream.range(0, elsewhere).noneMatch(m -> hasRead[m])) {
      return;
    }
    boolean refits = daysLearned++ < DAYS_OF_DAILY_FITS || today.getDayOfWeek() == DayOfWeek.MONDAY;
    if (refits) {
      factorFit.learn(min(now, grid.hoursOf(today).from()), now);
    }
    double[] factors = factorFit.factors();
    boolean haveMoved =
        IntStream.range(0, factors.length)
            .anyMatch(
                s ->
                    abs(factors[s] - reworkedWith[s])
                        > NOTABLE_MOVE * min(1, reworkedWith[s] + factors[s]));
    reworkedWith = haveMoved ? factors : reworkedWith;
    for (int hour = max(0, before - (haveMoved ? HOURS_REWORKED : HOURS_UNSETTLED));
        hour < now;
        hour++) {
      split(hour);
    }
    area.moveTo(now, refits);
    excesses.forEach(excess -> excess.moveTo(now, refits));
    pending.stream().filter(this::isOver).forEach(this::score);
    pending.removeIf(this::isOver);
  }

  /**
   * Parts an hour's readings into the port's share, the area's background and each place's excess.
   */
  private void split(int hour) {
    double[] backgrounds = new double[elsewhere];
    double stations = 0;
    int stationCount = 0;
    for (int m = 0; m < elsewhere; m++) {
      backgrounds[m] = measured(m, hour) - share(m, hour);
      if (history.monitors.get(m).isStation && !Double.isNaN(backgrounds[m])) {
        stations += backgrounds[m];
        stationCount++;
      }
    }
    areaUgM3[hour] = Median.of(0, elsewhere, m -> backgrounds[m]);
    stationsUgM3[hour] = stations / stationCount;
    area.set(hour, areaUgM3[hour]);
    for (int place = 0; place <= elsewhere; place++) {
      excesses
          .get(place)
          .set(
              hour, (place < elsewhere ? backgrounds[place] : stationsUgM3[hour]) - areaUgM3[hour]);
    }
  }

  private void issue(HourGrid.Hours hours, int lead) {
    AreaBackground.Guess guess = area.guess(hours, lead);
    double[] ports = new double[elsewhere + 1];
    double[] totals = new double[elsewhere + 1];
    Arrays.setAll(ports, place -> hours.mean(hour -> share(place, hour)));
    Arrays.setAll(
        totals, place -> ports[place] + background(place, guess, today.plusDays(lead), lead));
    pending.add(new Pending(guess, totals, ports));
  }

  private boolean isOver(Pending issued) {
    return issued.area().hours().to() <= now;
  }

  private void score(Pending issued) {
    area.learn(issued.area());
    for (int place = 0; place <= elsewhere; place++) {
      int at = place;
      errors[place][issued.area().lead()].add(
          issued.area().hours().mean(hour -> measured(at, hour)),
          issued.totals()[place],
          issued.ports()[place]);
    }
  }

  /**
   * A place's mean background in the hours of a guess. A typed day's stands for that of a place
   * with no monitor.
   */
  private double background(int place, AreaBackground.Guess guess, LocalDate date, int lead) {
    IntToDoubleFunction excess =
        at -> guess.hours().mean(hour -> excesses.get(at).expected(hour, lead));
    StatedBackground.Level typed = history.typedDays.get(date);
    return max(
        0,
        (typed == null ? guess.ugM3() : typed.ugM3() - excess.applyAsDouble(elsewhere))
            + excess.applyAsDouble(place));
  }

  /** A monitor's reading or, elsewhere, the measured background. */
  private double measured(int place, int hour) {
    if (place < elsewhere) {
      return history.monitors.get(place).at(hour, now);
    }
    return Double.isNaN(stationsUgM3[hour])
        ? areaUgM3[hour] + excesses.get(elsewhere).expected(hour, 1)
        : stationsUgM3[hour];
  }

  private double share(int place, int hour) {
    return place < elsewhere ? history.share(place, hour, factorFit.factors()) : 0;
  }

  private HourGrid.Hours toCome(LocalDate date) {
    HourGrid.Hours day = grid.hoursOf(date);
    return new HourGrid.Hours(max(now, day.from()), day.to());
  }
}

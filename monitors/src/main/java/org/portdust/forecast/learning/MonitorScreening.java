package org.portdust.forecast.learning;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.portdust.core.input.Findings;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.core.time.Times;

/**
 * Sets aside the readings of a monitor that is stuck or wild. Each is judged only by what was known
 * at its time. The bounds are wide, because a true peak that is set aside hides an exceedance.
 */
final class MonitorScreening {
  /** So many hours of one value, from so many samples, are a stuck monitor. */
  private static final int STUCK_HOURS = 12;

  private static final int STUCK_SAMPLES = 6;

  /**
   * One reading is wild above this, if it is also far above what is expected. Fault codes start at
   * 985.
   */
  private static final double SPIKE_UG_M3 = 700;

  private static final double LOWEST_UG_M3 = -40;
  private static final double FAR_ABOVE = 5;

  private static final int DAY_HOURS = 24;

  /**
   * So many of a day's hours too high or too low, or with a jump, put a monitor in doubt; and so
   * many keep it there.
   */
  private static final int HOURS_OF_DRIFT = 13;

  private static final int HOURS_OF_JUMPS = 9;
  private static final int HOURS_OF_DOUBT = 4;

  /** An hour is too high if it is far above the other monitors, and this much more. */
  private static final double DRIFT_MARGIN_UG_M3 = 50;

  private static final double JUMP_UG_M3 = 100;

  /** It is too low if it is under the first of these, and the others are over the second. */
  private static final double DEAD_UG_M3 = 1;

  private static final double ALIVE_UG_M3 = 10;

  private final History history;

  /** By monitor and hour, the median of the other monitors. */
  private final double[][] others;

  private final int[] sameSince;
  private final List<Set<HourlyReadings.Flaw>> doubts = new ArrayList<>();

  private MonitorScreening(History history) {
    this.history = history;
    this.others = new double[history.monitors.size()][history.grid.count()];
    this.sameSince = new int[history.monitors.size()];
    history.monitors.forEach(monitor -> doubts.add(EnumSet.noneOf(HourlyReadings.Flaw.class)));
  }

  static void screen(History history) {
    MonitorScreening screening = new MonitorScreening(history);
    for (int hour = 0; hour < history.grid.count(); hour++) {
      for (int m = 0; m < history.monitors.size(); m++) {
        screening.judge(m, hour);
      }
    }
  }

  /** Warns of what was set aside in some hours, and notes how much was before them. */
  static void review(History history, HourGrid.Hours recent, Findings findings) {
    long earlier = 0;
    for (HourlyReadings monitor : history.monitors) {
      for (HourlyReadings.Flaw flaw : HourlyReadings.Flaw.values()) {
        earlier += monitor.flawed(new HourGrid.Hours(0, recent.from()), flaw).length;
        int[] hours = monitor.flawed(recent, flaw);
        if (hours.length > 0) {
          int last = hours[hours.length - 1];
          Message why =
              Message.of(
                  switch (flaw) {
                    case STUCK -> "learn.stuck";
                    case SPIKE -> "learn.spike";
                    case HIGH -> "learn.high";
                    case LOW -> "learn.low";
                    case ERRATIC -> "learn.erratic";
                  },
                  Digits.rounded(monitor.raw(last), 4));
          findings.warn(
              Message.of(
                  "learn.set-aside",
                  monitor.id,
                  why,
                  hours.length,
                  Times.brief(history.grid.secondOf(last + 1), history.grid.zone())));
        }
      }
    }
    if (earlier > 0) {
      findings.assume(Message.of("learn.set-aside-before", earlier));
    }
  }

  private void judge(int m, int hour) {
    HourlyReadings monitor = history.monitors.get(m);
    double ugM3 = monitor.raw(hour);
    int now = monitor.knownFrom[hour];
    others[m][hour] =
        Median.of(
            0,
            history.monitors.size(),
            other -> other == m ? Double.NaN : history.monitors.get(other).at(hour, hour + 1));
    if (Double.isNaN(ugM3)) {
      return;
    }
    if (ugM3 != monitor.raw(sameSince[m])) {
      sameSince[m] = hour;
    } else if (hour - sameSince[m] + 1 >= STUCK_HOURS) {
      setAsideIfStuck(monitor, sameSince[m], hour);
    }
    if (ugM3 < LOWEST_UG_M3 || (ugM3 > SPIKE_UG_M3 && ugM3 > FAR_ABOVE * expected(m, hour))) {
      monitor.setAside(hour, now, HourlyReadings.Flaw.SPIKE);
    }
    judgeDay(m, hour, HourlyReadings.Flaw.HIGH, HOURS_OF_DRIFT, one -> isHigh(m, one));
    judgeDay(m, hour, HourlyReadings.Flaw.LOW, HOURS_OF_DRIFT, one -> isLow(m, one));
    judgeDay(m, hour, HourlyReadings.Flaw.ERRATIC, HOURS_OF_JUMPS, one -> isJump(m, one));
  }

  private static void setAsideIfStuck(HourlyReadings monitor, int since, int hour) {
    int from = max(since, hour - STUCK_SAMPLES * DAY_HOURS);
    long samples =
        IntStream.rangeClosed(from, hour)
            .filter(one -> !Double.isNaN(monitor.raw(one)))
            .map(one -> monitor.knownFrom[one])
            .distinct()
            .count();
    for (int one = from; one <= hour && samples >= STUCK_SAMPLES; one++) {
      monitor.setAside(one, monitor.knownFrom[hour], HourlyReadings.Flaw.STUCK);
    }
  }

  /**
   * If so many of the last day's hours show a flaw, all from the first of them on are set aside,
   * since those that pass are no better. The monitor then stays in doubt until few do.
   */
  private void judgeDay(int m, int hour, HourlyReadings.Flaw flaw, int needed, IntPredicate shows) {
    boolean isInDoubt = doubts.get(m).contains(flaw);
    if (!isInDoubt && !shows.test(hour)) {
      return;
    }
    int[] showing =
        IntStream.rangeClosed(max(0, hour - DAY_HOURS + 1), hour).filter(shows).toArray();
    if (showing.length < (isInDoubt ? HOURS_OF_DOUBT : needed)) {
      doubts.get(m).remove(flaw);
      return;
    }
    doubts.get(m).add(flaw);
    HourlyReadings monitor = history.monitors.get(m);
    IntStream.rangeClosed(showing[0], hour)
        .forEach(one -> monitor.setAside(one, monitor.knownFrom[hour], flaw));
  }

  /**
   * Whether it has doubled or halved since the hour before, by much more than the port could
   * explain.
   */
  private boolean isJump(int m, int hour) {
    double now = history.monitors.get(m).raw(hour);
    double before = history.monitors.get(m).raw(max(0, hour - 1));
    double jump = abs(now - before);
    return jump > JUMP_UG_M3
        && 2 * jump > max(now, before)
        && jump > JUMP_UG_M3 + FAR_ABOVE * max(history.share(m, hour), history.share(m, hour - 1));
  }

  private boolean isHigh(int m, int hour) {
    double ugM3 = history.monitors.get(m).raw(hour);
    return ugM3 > DRIFT_MARGIN_UG_M3
        && ugM3 > DRIFT_MARGIN_UG_M3 + FAR_ABOVE * (others[m][hour] + history.share(m, hour));
  }

  private boolean isLow(int m, int hour) {
    return history.monitors.get(m).raw(hour) < DEAD_UG_M3 && others[m][hour] > ALIVE_UG_M3;
  }

  /**
   * The highest of the other monitors, its own last day and the stated background, with the port's
   * share.
   */
  private double expected(int m, int hour) {
    HourlyReadings monitor = history.monitors.get(m);
    double before = Median.of(max(0, hour - DAY_HOURS), hour, one -> monitor.at(one, hour));
    return history.share(m, hour)
        + DoubleStream.of(others[m][hour], before, history.stated[hour] + history.desertDust[hour])
            .filter(Double::isFinite)
            .max()
            .orElse(0);
  }
}

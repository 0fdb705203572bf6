package org.portdust.emiport.rules;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.portdust.core.time.Interval;
import org.portdust.emiport.Source;
import org.portdust.emiport.activity.Timetable;
import org.portdust.emiport.activity.Work;
import org.portdust.emiport.catalog.Alternatives;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.method.Operation;

/** One source's work under a {@link WorkSchedule}. */
final class ScheduledWork implements Work {
  private static final long OWED_FOR_S = 7L * Interval.DAY_S;

  final WorkSchedule schedule;

  private final Source source;
  private final Timetable allowed;
  private final Work usual;
  private final Alternatives alternatives;

  ScheduledWork(Source source, WorkSchedule schedule, Work usual, Alternatives alternatives) {
    this.source = source;
    this.allowed = source.timetable().prolonged(List.of());
    this.schedule = schedule;
    this.usual = usual;
    this.alternatives = alternatives;
  }

  @Override
  public double[] pace(Interval interval) {
    double[] pace = usual.pace(interval);
    if (!schedule.touches(interval)) {
      return pace;
    }
    double[] planned = source.timetable().pace(interval);
    double[] spare = allowed.pace(interval);
    List<Interval> spans = spansIn(interval);
    long hourS = Long.MIN_VALUE;
    boolean makesUp = false;
    for (int minute = 0; minute < pace.length; minute++) {
      long second = interval.startS() + (long) minute * Interval.MINUTE_S;
      Optional<Map.Entry<Long, WorkSchedule.Hour>> row = schedule.rowAt(source.id(), second);
      if (row.isEmpty()) {
        pace[minute] = holds(spans, second) ? planned[minute] : pace[minute];
        continue;
      }
      if (row.get().getKey() != hourS) {
        hourS = row.get().getKey();
        makesUp = source.canCatchUp() && minutesIn(source.timetable(), hourS) == 0;
      }
      pace[minute] = row.get().getValue().fraction() * (makesUp ? spare : planned)[minute];
    }
    return pace;
  }

  @Override
  public void control(Interval interval, double[][] grams) {
    double[][] ruled = new double[1][interval.minutes()];
    Arrays.fill(ruled[0], 1);
    usual.control(interval, ruled);
    List<Interval> spans = spansIn(interval);
    Map<List<Control>, Double> shares = new HashMap<>();
    for (int minute = 0; minute < interval.minutes(); minute++) {
      long second = interval.startS() + (long) minute * Interval.MINUTE_S;
      double share =
          holds(spans, second)
              ? shares.computeIfAbsent(
                  controlsAt(second), on -> alternatives.leftByAdding(source.controls(), on))
              : ruled[0][minute];
      for (double[] byMinute : grams) {
        byMinute[minute] *= share;
      }
    }
  }

  /** Absent if it changes nothing in the parts of a period that have weather. */
  Optional<Loss> loss(Interval period, List<Interval> covered) {
    double stopped = 0;
    double extra = 0;
    double controlled = 0;
    MinuteIndex minutes =
        new MinuteIndex(new Interval(period.startS() - OWED_FOR_S, period.endS()));
    BitSet madeUp = new BitSet();
    for (Interval hour :
        covered.stream().flatMap(part -> part.split(Interval.HOUR_S).stream()).toList()) {
      double[] planned = source.timetable().pace(hour);
      double[] pace = pace(hour);
      for (int minute = 0; minute < pace.length; minute++) {
        long second = hour.startS() + (long) minute * Interval.MINUTE_S;
        stopped += max(0, planned[minute] - pace[minute]);
        extra += max(0, pace[minute] - planned[minute]);
        madeUp.set(minutes.from(second), pace[minute] > planned[minute]);
        boolean givesDust = pace[minute] > 0 || source.operation().kind() == Operation.Kind.PILE;
        controlled += givesDust && !controlsAt(second).isEmpty() ? 1 : 0;
      }
    }
    if (stopped + extra + controlled == 0) {
      return Optional.empty();
    }
    Optional<Loss.Delay> delay = Optional.empty();
    if (source.canCatchUp()) {
      // Only the number of the lost minutes counts, and they all come before the ship's new end.
      BitSet lost = new BitSet();
      double slowed = madeUp.cardinality() - extra;
      lost.set(0, (int) round(owedMinutes(source, schedule, period.startS()) + stopped + slowed));
      delay = new CatchUp(source.timetable(), List.of(), minutes, lost, madeUp).delay(period);
    }
    return Optional.of(
        new Loss(
            source,
            stopped / 60,
            min(stopped, extra) / 60,
            controlled / 60,
            source.canCatchUp(),
            delay));
  }

  static double owedMinutes(Source source, WorkSchedule schedule, long second) {
    NavigableMap<Long, WorkSchedule.Hour> rows = schedule.hours().get(source.id());
    if (rows == null || !source.canCatchUp()) {
      return 0;
    }
    Timetable allowed = source.timetable().prolonged(List.of());
    double owed = 0;
    for (Map.Entry<Long, WorkSchedule.Hour> row :
        rows.subMap(second - OWED_FOR_S, second).entrySet()) {
      double planned = minutesIn(source.timetable(), row.getKey());
      double done =
          row.getValue().fraction() * (planned > 0 ? planned : minutesIn(allowed, row.getKey()));
      owed = max(0, owed + planned - done);
    }
    return owed;
  }

  private static double minutesIn(Timetable timetable, long hourS) {
    return Arrays.stream(timetable.pace(new Interval(hourS, hourS + Interval.HOUR_S))).sum();
  }

  private List<Control> controlsAt(long second) {
    return schedule.at(source.id(), second).map(WorkSchedule.Hour::controls).orElse(List.of());
  }

  private List<Interval> spansIn(Interval interval) {
    return schedule.spans().stream().filter(span -> span.overlapS(interval) > 0).toList();
  }

  private static boolean holds(List<Interval> spans, long second) {
    return spans.stream().anyMatch(span -> span.contains(second));
  }
}

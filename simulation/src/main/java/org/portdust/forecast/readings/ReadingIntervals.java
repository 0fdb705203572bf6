package org.portdust.forecast.readings;

import static java.lang.Math.abs;
import static java.lang.Math.max;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.table.Row;
import org.portdust.core.text.Message;
import org.portdust.core.time.DateOrder;
import org.portdust.core.time.Interval;
import org.portdust.core.time.TableTimes;
import org.portdust.core.time.TimeColumn;
import org.portdust.core.time.Times;

/** The interval that each of one monitor's rows stands for. */
final class ReadingIntervals {
  /** When the next row is more than this many usual steps away, readings are missing. */
  private static final double LONGEST_STEPS = 1.5;

  private static final int TEN_MINUTES_S = 600;

  /**
   * Fewer readings that arrive together may be scattered late ones, so none is taken to last over
   * an hour.
   */
  private static final int FEWEST_TIMES = 24;

  private ReadingIntervals() {}

  /** In the rows' own order. */
  static List<Interval> of(MonitorFile file, List<Row> rows) {
    try {
      return of(file, rows, file.settings.dateOrder());
    } catch (InputException e) {
      if (!TimeColumn.isDayOrMonth(e)) {
        throw e;
      }
      // A day's campaign seldom shows which number is the month, but only one way fits the period.
      Interval period = file.network.period();
      List<DateOrder> fitting =
          Stream.of(DateOrder.DMY, DateOrder.MDY)
              .filter(
                  order ->
                      of(file, rows, Optional.of(order)).stream()
                          .anyMatch(one -> one.overlapS(period) > 0))
              .toList();
      if (fitting.size() != 1) {
        throw e;
      }
      file.assume("observed.date-order", fitting.get(0).id());
      return of(file, rows, Optional.of(fitting.get(0)));
    }
  }

  private static List<Interval> of(MonitorFile file, List<Row> rows, Optional<DateOrder> order) {

    Findings findings = file.network.findings();
    TableTimes times = file.times(rows.stream());
    order.ifPresent(times::dated);
    rows.forEach(row -> times.add(row.cells(), row.line()));
    // The EEA's download service writes hours in UTC+1 all year, and does not say so.
    Optional<ZoneId> ofLayout =
        file.column("aggtype").filter(any -> !times.isDaily()).map(any -> ZoneId.of("UTC+01:00"));
    long[] seconds =
        times.seconds(file.settings.zone(), () -> file.zone(ofLayout, times.isDaily()), findings);
    Message clock =
        times
            .zone()
            .map(zone -> Message.of("clock.zone", zone.getId()))
            .orElse(Message.of("clock.offsets"));
    file.account.add(Message.of("account.zone", clock));
    Optional<List<Interval>> stated =
        times.ends().flatMap(ends -> upTo(ends, times, seconds, rows, file.network.zone()));
    if (stated.isPresent()) {
      return stated.get();
    }
    // OpenAQ documents the times of its present exports as ends.
    Optional<Boolean> ofOpenAq =
        file.column("datetimeutc|sensors_id")
            .flatMap(any -> file.column("location_id"))
            .filter(any -> !times.isDaily())
            .map(any -> true);
    Optional<Boolean> noted =
        Optional.of(true).filter(any -> !times.isDaily() && file.records.notesEnds());
    long[] sorted = Arrays.stream(seconds).distinct().sorted().toArray();
    // An hour's reading that arrives by itself at midnight is not the whole day's.
    boolean isDaily =
        times.isDaily() && !(file.isArriving && times.hasClocks() && sorted.length == 1);
    Optional<Boolean> setAsEnds = file.settings.stampsEnd().or(() -> ofOpenAq).or(() -> noted);
    boolean atEnd =
        (times.isDaily() && !isDaily)
            ? setAsEnds.orElse(times.headedAsEnds())
            : times.marksEnds(setAsEnds, findings);
    if (isDaily && times.zone().isPresent()) {
      ZoneId zone = times.zone().get();
      file.account.add(Message.of("account.daily"));
      return Arrays.stream(seconds)
          .mapToObj(at -> Interval.day(Times.date(at, zone), zone))
          .toList();
    }
    long usualS = isDaily ? Interval.DAY_S : usualStepS(sorted);
    if (file.isArriving
        && !isDaily
        && sorted.length < FEWEST_TIMES
        && (usualS == 0 || usualS > Interval.HOUR_S)) {
      usualS = Interval.HOUR_S;
    }
    if (usualS == 0) {
      throw new InputException(file.table.location(rows.get(0)), Message.of("observed.one-row"));
    }
    file.assume(atEnd ? "observed.stamps-end" : "observed.stamps-start", usualS);
    file.account.add(Message.of(atEnd ? "account.readings-end" : "account.readings-start", usualS));
    List<Interval> intervals = new ArrayList<>();
    for (long second : seconds) {
      int neighbour = Arrays.binarySearch(sorted, second) + (atEnd ? -1 : 1);
      long gapS =
          neighbour < 0 || neighbour == sorted.length ? usualS : abs(sorted[neighbour] - second);
      long lengthS = gapS > LONGEST_STEPS * (double) usualS ? usualS : gapS;
      intervals.add(
          atEnd ? new Interval(second - lengthS, second) : new Interval(second, second + lengthS));
    }
    return intervals;
  }

  /**
   * The intervals of rows that give their own ends; none if any end is missing or comes too soon.
   */
  private static Optional<List<Interval>> upTo(
      TableTimes ends, TableTimes starts, long[] startsS, List<Row> rows, ZoneId siteZone) {
    ZoneId zone = starts.zone().orElse(siteZone);
    Findings unheard = new Findings();

    Optional<long[]> read =
        unheard.attempt(
            () -> {
              rows.forEach(row -> ends.add(row.cells(), row.line()));
              return ends.seconds(Optional.empty(), () -> zone, unheard);
            });
    if (read.isEmpty()) {
      return Optional.empty();
    }
    long[] endsS = read.get();
    Set<Long> allStarts = Arrays.stream(startsS).boxed().collect(Collectors.toSet());
    // A last day is included, unless another reading starts on it.
    boolean lastDayIncluded =
        ends.isDaily()
            && IntStream.range(0, endsS.length)
                .noneMatch(i -> endsS[i] > startsS[i] && allStarts.contains(endsS[i]))
            && !ends.hasClocks();
    List<Interval> intervals = new ArrayList<>();
    for (int i = 0; i < endsS.length; i++) {
      long endS =
          lastDayIncluded ? Interval.day(Times.date(endsS[i], zone), zone).endS() : endsS[i];
      // 10:59 and 10:59:59 stand for 11:00, and an hour that ends at 00:00 ends the next day.
      long shortS = Math.floorMod(startsS[i] - endS, TEN_MINUTES_S);
      endS +=
          (shortS == 1 || shortS == Interval.MINUTE_S ? shortS : 0)
              + (endS < startsS[i] ? Interval.DAY_S : 0);
      if (endS <= startsS[i]) {
        return Optional.empty();
      }
      intervals.add(new Interval(startsS[i], endS));
    }
    return Optional.of(intervals);
  }

  /** The median step; 0 for one time alone. */
  private static long usualStepS(long[] sorted) {
    LongStream steps = IntStream.range(1, sorted.length).mapToLong(i -> sorted[i] - sorted[i - 1]);
    return steps.sorted().skip(max(0, sorted.length - 2) / 2).findFirst().orElse(0);
  }
}

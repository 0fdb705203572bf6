package org.portdust.emiport.activity;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.zone.ZoneRules;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.portdust.core.input.Range;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;

/** When a source is there (a ship's call, a pile's stay) and when, within that, it is worked. */
public final class Timetable implements Work {
  private static final Range CALL_DAYS = new Range(0.01, 36_500);
  private static final int WEEK_MINUTES = 7 * Shift.DAY_MINUTES;

  /** 1970-01-01 was a Thursday, three days after a Monday. */
  private static final int EPOCH_MINUTE_OF_WEEK = 3 * Shift.DAY_MINUTES;

  private static final List<String> WEEKDAYS =
      List.of(
          "mon", "tue", "wed", "thu", "fri", "sat", "sun", "lun", "mar", "mie", "jue", "vie", "sab",
          "dom");

  private final ZoneRules clock;
  private final long fromS;
  private final long untilS;
  private final Set<Integer> weekdays;
  private final List<Shift> catchUpHours;
  private final BitSet workedInWeek = new BitSet(WEEK_MINUTES);
  private final BitSet workedInDay = new BitSet(Shift.DAY_MINUTES);

  /**
   * Reads a source's {@code hours}, {@code from}, {@code until} and {@code days}. A date alone in
   * {@code until} includes that day.
   */
  public Timetable(Fields fields, ZoneId zone, boolean allDayByDefault) {
    this.clock = zone.getRules();
    Optional<Long> from =
        fields.parsed("from", (text, location) -> Times.parse(text, zone, location));
    Optional<Long> until =
        fields.parsed("until", (text, location) -> Times.parseEnd(text, zone, location));
    String days = fields.node("days").map(Node::text).orElse("");
    boolean daysIsLength = !days.isEmpty() && Character.isDigit(days.charAt(0));
    if (daysIsLength) {
      until = endOfCall(fields, from, zone);
    }
    this.fromS = from.orElse(Long.MIN_VALUE);
    this.untilS = until.orElse(Long.MAX_VALUE);
    if (untilS <= fromS) {
      fields.fault("until", Message.of("source.until-before-from"));
    }
    this.weekdays =
        daysIsLength || !fields.has("days") ? Set.of(0, 1, 2, 3, 4, 5, 6) : weekdays(fields);
    shifts(fields, allDayByDefault).forEach(this::add);
    this.catchUpHours = Shift.listed(fields, "catch_up_hours");
  }

  /**
   * EMIPORT's NH: the hours of a full working day, over which a day's trucks or tonnes are spread.
   */
  public double hoursPerDay() {
    return workedInDay.cardinality() / 60.0;
  }

  /** The hours worked from arrival to departure; empty unless both are known. */
  public OptionalDouble hoursInCall() {
    if (fromS == Long.MIN_VALUE || untilS == Long.MAX_VALUE) {
      return OptionalDouble.empty();
    }
    long minutes = 0;
    long second = Math.floorDiv(fromS, Interval.MINUTE_S) * Interval.MINUTE_S;
    for (; second < untilS; second += Interval.DAY_S) {
      minutes += round(Arrays.stream(pace(new Interval(second, second + Interval.DAY_S))).sum());
    }
    return OptionalDouble.of(minutes / 60.0);
  }

  public boolean isPresent(long second) {
    return second >= fromS && second < untilS;
  }

  /** When the source leaves, if it ever does. */
  public OptionalLong untilS() {
    return untilS == Long.MAX_VALUE ? OptionalLong.empty() : OptionalLong.of(untilS);
  }

  /** Whether it has any hours in which lost work could be made up. */
  public boolean canCatchUp() {
    return untilS != Long.MAX_VALUE || !catchUpHours.isEmpty();
  }

  /**
   * The same timetable with no end to the call, and with its {@code catch_up_hours} and some more
   * daily hours on its days.
   */
  public Timetable prolonged(List<Shift> overtime) {
    Timetable longer = new Timetable(this);
    overtime.forEach(longer::add);
    catchUpHours.forEach(longer::add);
    return longer;
  }

  private Timetable(Timetable other) {
    this.clock = other.clock;
    this.fromS = other.fromS;
    this.untilS = Long.MAX_VALUE;
    this.weekdays = other.weekdays;
    this.catchUpHours = other.catchUpHours;
    workedInWeek.or(other.workedInWeek);
    workedInDay.or(other.workedInDay);
  }

  @Override
  public double[] pace(Interval interval) {
    int firstOffsetS = offsetS(interval.startS());
    boolean clocksChange = firstOffsetS != offsetS(interval.endS());
    double[] pace = new double[interval.minutes()];
    for (int minute = 0; minute < pace.length; minute++) {
      long second = interval.startS() + (long) minute * Interval.MINUTE_S;
      long localS = second + (clocksChange ? offsetS(second) : firstOffsetS);
      long localMinute = Math.floorDiv(localS, Interval.MINUTE_S);
      int inWeek = Math.floorMod(localMinute + EPOCH_MINUTE_OF_WEEK, WEEK_MINUTES);
      pace[minute] = isPresent(second) && workedInWeek.get(inWeek) ? 1 : 0;
    }
    return pace;
  }

  private void add(Shift shift) {
    setWrapping(workedInDay, shift.startMinute(), shift.endMinute(), Shift.DAY_MINUTES);
    for (int weekday : weekdays) {
      int day = weekday * Shift.DAY_MINUTES;
      setWrapping(workedInWeek, day + shift.startMinute(), day + shift.endMinute(), WEEK_MINUTES);
    }
  }

  private static void setWrapping(BitSet minutes, int from, int to, int length) {
    minutes.set(from, min(to, length));
    minutes.set(0, max(0, to - length));
  }

  private int offsetS(long second) {
    return clock.getOffset(Instant.ofEpochSecond(second)).getTotalSeconds();
  }

  private static List<Shift> shifts(Fields fields, boolean allDayByDefault) {
    if (!fields.has("hours")) {
      fields.put("hours", allDayByDefault ? List.of("00:00-24:00") : List.of());
      return allDayByDefault ? List.of(new Shift(0, Shift.DAY_MINUTES)) : List.of();
    }
    return Shift.listed(fields, "hours");
  }

  private static Optional<Long> endOfCall(Fields fields, Optional<Long> from, ZoneId zone) {
    OptionalDouble days = fields.number("days", CALL_DAYS);
    if (!fields.has("from") || fields.has("until")) {
      fields.fault("days", Message.of("source.days-needs-from"));
    }
    long minutes = round(days.orElse(1) * Shift.DAY_MINUTES);
    return from.map(
        start ->
            LocalDateTime.ofInstant(Instant.ofEpochSecond(start), zone)
                .plusMinutes(minutes)
                .atZone(zone)
                .toEpochSecond());
  }

  /** Days or ranges of days, such as {@code mon-fri} or {@code sábado}; Monday is 0. */
  private static Set<Integer> weekdays(Fields fields) {
    Set<Integer> weekdays = new HashSet<>();
    for (Node.Scalar item : fields.list("days")) {
      int[] ends =
          Pattern.compile("_(a_|to_)?")
              .splitAsStream(Names.fold(item.text()))
              .mapToInt(name -> WEEKDAYS.indexOf(name.substring(0, min(3, name.length()))))
              .toArray();
      if (ends.length == 0 || ends.length > 2 || Arrays.stream(ends).anyMatch(day -> day < 0)) {
        fields.findings().fault(item.location(), Message.of("source.bad-day", item.text()));
        continue;
      }
      int length = Math.floorMod(ends[ends.length - 1] - ends[0], 7);
      IntStream.rangeClosed(0, length).forEach(day -> weekdays.add((ends[0] + day) % 7));
    }
    return weekdays;
  }
}

package org.portdust.core.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeSet;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;

/** Reads and writes single times and time zones. Times are seconds since 1970-01-01T00:00Z. */
public final class Times {
  private static final DateTimeFormatter ISO =
      DateTimeFormatter.ofPattern("uuuu-MM-dd'T'HH:mm:ssxxx", Locale.ROOT);
  private static final DateTimeFormatter SHORT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mmxxx", Locale.ROOT);

  /** Two-digit years from here on are of the twentieth century. */
  private static final int CENTURY_PIVOT = 70;

  private Times() {}

  /** A year that may be written with two digits, which stand for 1970 to 2069. */
  public static int fullYear(int year) {
    return year >= 100 ? year : year + (year < CENTURY_PIVOT ? 2000 : 1900);
  }

  /** Whether a text looks like a spreadsheet's count of days, for a date from 1982 to 2064. */
  public static boolean isSerial(String text) {
    return text.matches("[3-5]\\d{4}(?:[.,]\\d+)?");
  }

  /** ISO 8601 with the zone's offset. */
  public static String iso(long second, ZoneId zone) {
    return ISO.format(Instant.ofEpochSecond(second).atZone(zone));
  }

  /** To the minute, for a message. */
  public static String brief(long second, ZoneId zone) {
    return SHORT.format(Instant.ofEpochSecond(second).atZone(zone));
  }

  public static LocalDate date(long second, ZoneId zone) {
    return LocalDate.ofInstant(Instant.ofEpochSecond(second), zone);
  }

  /**
   * A zone by its region, such as {@code Europe/Madrid}, or by its offset, such as {@code UTC+1}.
   */
  public static ZoneId zone(String name, Location location) {
    try {
      return ZoneId.of(name);
    } catch (DateTimeException notExact) {
      try {
        return ZoneId.of(name.toUpperCase(Locale.ROOT).replace(" ", ""));
      } catch (DateTimeException e) {
        Message remedy =
            Names.nearest(name, new TreeSet<>(ZoneId.getAvailableZoneIds()))
                .map(near -> Message.of("name.nearest", near))
                .orElse(Message.of("time.zone-example"));
        throw new InputException(location, Message.of("time.unknown-zone", name, remedy));
      }
    }
  }

  /** The date in a text with no time of day but 00:00 or 24:00; empty for any other text. */
  public static Optional<LocalDate> wholeDay(String text, DateOrder order) {
    return WrittenTime.parse(text)
        .filter(time -> time.secondOfDay() % Interval.DAY_S == 0)
        // In "2014-01-15-16", the last number is no offset.
        .filter(time -> time.hasClock() || time.offset().stream().allMatch(ZoneOffset.UTC::equals))
        .flatMap(time -> time.as(order).map(at -> at.minusSeconds(time.secondOfDay())))
        .map(LocalDateTime::toLocalDate);
  }

  /** Whether a text is a date with no time of day. */
  public static boolean isDateAlone(String text) {
    return WrittenTime.parse(text).filter(time -> !time.hasClock()).isPresent();
  }

  /** A date with no time of day. */
  public static LocalDate parseDate(String text, Location location) {
    if (!isDateAlone(text)) {
      throw new InputException(location, Message.of("time.not-a-date", text));
    }
    ZoneOffset offset = WrittenTime.parse(text).flatMap(WrittenTime::offset).orElse(ZoneOffset.UTC);
    return date(parse(text, offset, location), offset);
  }

  /** A time of day, such as {@code 6:00}. */
  public static LocalTime parseClock(String text, Location location) {
    try {
      return LocalTime.parse(text, DateTimeFormatter.ofPattern("H:mm", Locale.ROOT));
    } catch (DateTimeException e) {
      throw new InputException(location, Message.of("serve.bad-time", text));
    }
  }

  /** As {@link #parse}, for the end of something: a date alone includes the whole of that day. */
  public static long parseEnd(String text, ZoneId zone, Location location) {
    long second = parse(text, zone, location);
    if (!isDateAlone(text)) {
      return second;
    }
    boolean hasOffset = WrittenTime.parse(text).flatMap(WrittenTime::offset).isPresent();
    return hasOffset
        ? second + Interval.DAY_S
        : date(second, zone).plusDays(1).atStartOfDay(zone).toEpochSecond();
  }

  /** One time, in the zone unless it has an offset. Refused if it could be two times, or none. */
  public static long parse(String text, ZoneId zone, Location location) {
    WrittenTime written =
        WrittenTime.parse(text)
            .orElseThrow(() -> new InputException(location, Message.of("time.unreadable", text)));
    List<LocalDateTime> readings = written.readings();
    if (readings.size() != 1) {
      throw new InputException(
          location, Message.of(readings.isEmpty() ? "time.unreadable" : "time.day-or-month", text));
    }
    LocalDateTime local = readings.get(0);
    if (!written.hasClock() && written.offset().isEmpty()) {
      return local.atZone(zone).toEpochSecond();
    }
    List<ZoneOffset> offsets =
        written.offset().map(List::of).orElseGet(() -> zone.getRules().getValidOffsets(local));
    if (offsets.isEmpty()) {
      throw new InputException(location, Message.of("time.skipped", text, zone));
    }
    if (offsets.size() > 1) {
      throw new InputException(
          location, Message.of("time.twice", text, zone, offsets.get(0), offsets.get(1)));
    }
    return local.toEpochSecond(offsets.get(0));
  }
}

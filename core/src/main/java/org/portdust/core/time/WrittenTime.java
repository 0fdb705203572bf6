package org.portdust.core.time;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.Year;
import java.time.ZoneOffset;
import java.time.temporal.ChronoField;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portdust.core.input.Range;
import org.portdust.core.text.Names;

/**
 * A date and time as written, before it is known which number is the day.
 *
 * @param order the order of the three numbers, where the text itself shows it
 * @param secondOfDay up to 86,400, which is the midnight that ends the day
 * @param hasClock false for a date alone
 */
record WrittenTime(
    int first,
    int second,
    int third,
    Optional<DateOrder> order,
    int secondOfDay,
    boolean hasClock,
    Optional<ZoneOffset> offset) {

  private static final Range YEARS = new Range(1900, 2200);
  private static final String MONTH_NAME = "\\p{L}{3,10}\\.?";
  private static final Pattern WEEKDAY =
      Pattern.compile(
          "^\\p{L}{3,10}\\.?,? (?=\\d{1,2}[-/. ](?:de )?(?:\\p{L}{3}|\\d{1,2}[-/.])|\\p{L}{3}|\\d{4}-)");
  private static final Pattern DATE =
      Pattern.compile(
          "(\\d{4})(\\d\\d)(\\d\\d)|(\\d{1,4}|"
              + MONTH_NAME
              + ")(?: de |[-/. ]+)(\\d{1,2}|"
              + MONTH_NAME
              + ")(?: de |[-/., ]+)(\\d{4}|\\d{1,2})(?!\\d)");
  private static final Pattern CLOCK =
      Pattern.compile(
          "(?i)[T_,: ]*(?:(\\d{1,2}?)(?:[:.h]?(\\d\\d)(?:[:.]?(\\d\\d)(?:[.,](\\d+))?)?)?\\s*(?:h|([ap])\\.? ?(?:m\\.?)?)?)?"
              + "\\s*(Z|UTC|GMT|CES?T)?\\s*([+-]\\d{1,2}(?::?\\d\\d)?)?");
  private static final Pattern EPOCH = Pattern.compile("(1\\d{9})(?:000)?");

  /** The first three letters of each month in English, Spanish, Catalan and Galician. */
  private static final List<String> MONTHS =
      List.of(
          "jan ene gen xan",
          "feb",
          "mar",
          "apr abr",
          "may mai",
          "jun xun",
          "jul xul",
          "aug ago",
          "sep set",
          "oct out",
          "nov",
          "dec dic des");

  private static final Optional<DateOrder> YEAR_FIRST = Optional.of(DateOrder.YMD);
  private static final Optional<ZoneOffset> IN_UTC = Optional.of(ZoneOffset.UTC);

  static Optional<WrittenTime> parse(String text) {
    return inFixedWidth(text).or(() -> inAnyForm(text));
  }

  /**
   * What loggers write by the million, read without a pattern: a ten-character date, HH:mm, perhaps
   * :ss, perhaps Z.
   */
  private static Optional<WrittenTime> inFixedWidth(String text) {
    int length = text.endsWith("Z") ? text.length() - 1 : text.length();
    if ((length != 16 && length != 19)
        || (text.charAt(10) != 'T' && text.charAt(10) != ' ')
        || text.charAt(13) != ':'
        || (length == 19 && text.charAt(16) != ':')) {
      return Optional.empty();
    }
    int firstMark = text.charAt(4) == '-' ? 4 : 2;
    if ("-/.".indexOf(text.charAt(firstMark)) < 0
        || text.charAt(firstMark + 3) != text.charAt(firstMark)) {
      return Optional.empty();
    }
    int first = digits(text, 0, firstMark);
    int second = digits(text, firstMark + 1, firstMark + 3);
    int third = digits(text, firstMark + 4, 10);
    int hour = digits(text, 11, 13);
    int minute = digits(text, 14, 16);
    int seconds = length == 19 ? digits(text, 17, 19) : 0;
    if ((first | second | third | hour | minute | seconds) < 0
        || hour > 23
        || minute > 59
        || seconds > 59) {
      return Optional.empty();
    }
    return Optional.of(
        new WrittenTime(
            first,
            second,
            third,
            firstMark == 4 ? YEAR_FIRST : Optional.empty(),
            (hour * 60 + minute) * 60 + seconds,
            true,
            length < text.length() ? IN_UTC : Optional.empty()));
  }

  /** The number, or -1 if a character is no digit. */
  private static int digits(String text, int from, int to) {
    int number = 0;
    for (int at = from; at < to && number >= 0; at++) {
      int digit = text.charAt(at) - '0';
      number = digit >= 0 && digit <= 9 ? 10 * number + digit : -1;
    }
    return number;
  }

  private static Optional<WrittenTime> inAnyForm(String text) {
    Matcher epoch = EPOCH.matcher(text);
    if (text.startsWith("1") && !text.startsWith("19") && epoch.matches()) {
      return parse(Instant.ofEpochSecond(Long.parseLong(epoch.group(1))).toString());
    }
    String bare =
        text.isEmpty() || Character.isDigit(text.charAt(0))
            ? text
            : WEEKDAY.matcher(text).replaceFirst("");
    Matcher date = DATE.matcher(bare);
    if (!date.lookingAt()) {
      return Optional.empty();
    }
    Matcher clock = CLOCK.matcher(bare).region(date.end(), bare.length());
    if (!clock.matches()) {
      return Optional.empty();
    }
    int group = date.group(1) != null ? 1 : 4;
    String first = date.group(group);
    String second = date.group(group + 1);
    try {
      return Optional.of(
          new WrittenTime(
              number(first),
              number(second),
              number(date.group(group + 2)),
              order(first, second),
              secondOfDay(clock),
              clock.group(1) != null,
              offset(clock)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  /** The time in one order of its numbers, if they make a date that way. */
  Optional<LocalDateTime> as(DateOrder tried) {
    return switch (order.orElse(tried)) {
      case DMY -> at(third, second, first);
      case MDY -> at(third, first, second);
      case YMD -> at(first, second, third);
    };
  }

  /** Every different time that the text could mean, taking a two-digit year to stand last. */
  List<LocalDateTime> readings() {
    return Stream.of(DateOrder.DMY, DateOrder.MDY)
        .flatMap(tried -> as(tried).stream())
        .distinct()
        .toList();
  }

  private Optional<LocalDateTime> at(int writtenYear, int month, int day) {
    int year = Times.fullYear(writtenYear);
    if (!YEARS.contains(year)
        || month < 1
        || month > 12
        || day < 1
        || day > Month.of(month).length(Year.isLeap(year))) {
      return Optional.empty();
    }
    return Optional.of(LocalDate.of(year, month, day).atStartOfDay().plusSeconds(secondOfDay));
  }

  private static Optional<DateOrder> order(String first, String second) {
    if (Character.isLetter(first.charAt(0))) {
      return Optional.of(DateOrder.MDY);
    }
    if (first.length() == 4) {
      return YEAR_FIRST;
    }
    return Character.isLetter(second.charAt(0)) ? Optional.of(DateOrder.DMY) : Optional.empty();
  }

  private static int number(String field) {
    if (Character.isDigit(field.charAt(0))) {
      return Integer.parseInt(field);
    }
    String name = Names.fold(field);
    for (int month = 0; month < MONTHS.size(); month++) {
      if (name.length() >= 3 && MONTHS.get(month).contains(name.substring(0, 3))) {
        return month + 1;
      }
    }
    throw new DateTimeException(field);
  }

  private static int secondOfDay(Matcher clock) {
    int hour = part(clock, 1);
    if (clock.group(5) != null) {
      ChronoField.HOUR_OF_AMPM.checkValidValue(hour == 12 ? 0 : hour);
      hour = hour % 12 + (clock.group(5).equalsIgnoreCase("p") ? 12 : 0);
    }
    int minute = ChronoField.MINUTE_OF_HOUR.checkValidIntValue(part(clock, 2));
    int second = ChronoField.SECOND_OF_MINUTE.checkValidIntValue(part(clock, 3));
    int rounding = clock.group(4) != null && clock.group(4).charAt(0) >= '5' ? 1 : 0;
    int total = hour * Interval.HOUR_S + minute * Interval.MINUTE_S + second + rounding;
    if (total > Interval.DAY_S) {
      throw new DateTimeException("past midnight");
    }
    return total;
  }

  private static int part(Matcher clock, int group) {
    return clock.group(group) == null ? 0 : Integer.parseInt(clock.group(group));
  }

  private static Optional<ZoneOffset> offset(Matcher clock) {
    String hours = clock.group(7);
    if (hours != null) {
      return Optional.of(
          ZoneOffset.of(
              hours.indexOf(':') == 2 ? hours.charAt(0) + "0" + hours.substring(1) : hours));
    }
    return Optional.ofNullable(clock.group(6))
        .map(
            name ->
                switch (name.toUpperCase(Locale.ROOT)) {
                  case "CET" -> ZoneOffset.ofHours(1);
                  case "CEST" -> ZoneOffset.ofHours(2);
                  default -> ZoneOffset.UTC;
                });
  }
}

package org.portdust.meteo.format;

import static java.lang.Math.min;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portdust.core.table.Row;
import org.portdust.core.time.TimeColumn;
import org.portdust.core.time.Times;

/** Puts a row's time together from one column or several. */
final class RowTimes {
  private static final Pattern WHOLE = Pattern.compile("(\\d{1,4})(?:[.,]0+)?");
  private static final Pattern AT_MIDNIGHT = Pattern.compile("[ T]0?0:00(:00)?$");
  private static final Pattern HOUR_24 = Pattern.compile("[ T]24(:?00)*$");
  private static final String SPREADSHEET_DAY_ZERO = "1899-12-3";

  private final Layout layout;
  private final List<Heading> used = new ArrayList<>();
  private boolean hasHour24;

  RowTimes(Layout layout) {
    this.layout = layout;
    Stream.of(Role.TIME, Role.DAY, Role.DAY_OF_YEAR, Role.HOUR)
        .flatMap(role -> layout.column(role).stream())
        .forEach(used::add);
    if (used.isEmpty()) {
      used.add(layout.required(Role.TIME));
    }
  }

  /** The time as one text. */
  String of(Row row) {
    String date = date(row);
    String clock = text(row, Role.HOUR);
    clock =
        clock.startsWith(SPREADSHEET_DAY_ZERO)
            ? clock.substring(min(clock.length(), "1899-12-30 ".length()))
            : clock;
    String time;
    if (date.isEmpty() || (clock.length() > "00:00:00".length() && TimeColumn.isTime(clock))) {
      time = clock;
    } else if (clock.isEmpty()) {
      time = date;
    } else {
      String day = date.indexOf(':') < 0 ? date : AT_MIDNIGHT.matcher(date).replaceFirst("");
      time = day.indexOf(':') > 0 ? date : day + " " + clock(clock, text(row, Role.MINUTE));
    }
    hasHour24 |=
        (time.contains(" 24") || time.contains("T24"))
            && time.length() > "2024 01 24".length()
            && HOUR_24.matcher(time).find();
    return time;
  }

  /** The zone that the headings name. */
  Optional<ZoneId> zone() {
    return used.stream().flatMap(heading -> heading.zone().stream()).findFirst();
  }

  /**
   * Whether a heading, or an hour 24 among the rows so far, shows that times end their intervals.
   */
  boolean marksEnd() {
    return hasHour24 || used.stream().anyMatch(Heading::marksEnd);
  }

  private String date(Row row) {
    if (layout.has(Role.TIME)) {
      return text(row, Role.TIME);
    }
    if (layout.has(Role.YEAR) && layout.has(Role.MONTH) && layout.has(Role.DAY)) {
      return year(row) + "-" + whole(text(row, Role.MONTH)) + "-" + whole(text(row, Role.DAY));
    }
    if (layout.has(Role.YEAR) && (layout.has(Role.DAY_OF_YEAR) || layout.has(Role.DAY))) {
      String day = whole(text(row, layout.has(Role.DAY_OF_YEAR) ? Role.DAY_OF_YEAR : Role.DAY));
      try {
        return LocalDate.ofYearDay(Integer.parseInt(year(row)), Integer.parseInt(day)).toString();
      } catch (NumberFormatException | DateTimeException e) {
        return year(row) + " " + day;
      }
    }
    return text(row, Role.DAY);
  }

  private String year(Row row) {
    String year = whole(text(row, Role.YEAR));
    return year.matches("\\d\\d?") ? String.valueOf(Times.fullYear(Integer.parseInt(year))) : year;
  }

  private static String clock(String hour, String minute) {
    if (hour.contains(":")) {
      return hour;
    }
    return minute.isEmpty()
        ? whole(hour)
        : whole(hour) + (whole(minute).length() < 2 ? ":0" : ":") + whole(minute);
  }

  private static String whole(String text) {
    Matcher number = WHOLE.matcher(text);
    return number.matches() ? number.group(1) : text;
  }

  private String text(Row row, Role role) {
    return layout.column(role).map(heading -> row.text(heading.column())).orElse("");
  }
}

package org.portdust.emiport.activity;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;

/** Some consecutive days, both ends included. */
public record Days(LocalDate first, LocalDate last) {
  public static Days of(YearMonth month) {
    return new Days(month.atDay(1), month.atEndOfMonth());
  }

  public int count() {
    return (int) (last.toEpochDay() - first.toEpochDay()) + 1;
  }

  public double hours() {
    return 24.0 * count();
  }

  /** The length in years, of which a leap year is one too. */
  public double years() {
    return last.getYear()
        - first.getYear()
        + (double) last.getDayOfYear() / last.lengthOfYear()
        - (first.getDayOfYear() - 1.0) / first.lengthOfYear();
  }

  /** The share of these days that lie within some others. */
  public double shareIn(Days other) {
    long shared =
        min(last.toEpochDay(), other.last.toEpochDay())
            - max(first.toEpochDay(), other.first.toEpochDay())
            + 1;
    return (double) max(0, shared) / count();
  }

  public List<LocalDate> dates() {
    return first.datesUntil(last.plusDays(1)).toList();
  }

  @Override
  public String toString() {
    return first.equals(last) ? first.toString() : first + "/" + last;
  }
}

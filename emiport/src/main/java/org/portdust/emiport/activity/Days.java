package org.portdust.emiport.activity;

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

  public List<LocalDate> dates() {
    return first.datesUntil(last.plusDays(1)).toList();
  }

  @Override
  public String toString() {
    return first.equals(last) ? first.toString() : first + "/" + last;
  }
}

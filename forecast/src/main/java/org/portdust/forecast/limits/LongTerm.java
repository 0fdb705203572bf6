package org.portdust.forecast.limits;

import static java.lang.Math.ceil;
import static java.lang.Math.max;

import java.time.YearMonth;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * One pollutant at one receptor over many days, with background. Only complete days count, but for
 * exceedances.
 *
 * @param totals the daily totals, lowest first
 * @param monthly the mean daily total in each month
 */
public record LongTerm(
    String receptor,
    Limit limit,
    List<Double> totals,
    int exceedanceDays,
    SortedMap<YearMonth, Double> monthly) {
  /** A mean is held against an annual limit when it has this many days: 90 % of a year. */
  private static final int DAYS_FOR_A_YEAR = 329;

  private static final int LONGEST_YEAR = 366;

  /** From one receptor's readings of one pollutant. */
  public static LongTerm of(List<Reading> readings) {
    List<Reading> complete = readings.stream().filter(Reading::isComplete).toList();
    return new LongTerm(
        readings.get(0).receptor(),
        readings.get(0).limit(),
        complete.stream().map(Reading::total).sorted().toList(),
        (int) readings.stream().filter(reading -> reading.status() == Status.EXCEEDED).count(),
        complete.stream()
            .collect(
                Collectors.groupingBy(
                    reading -> YearMonth.from(reading.date()),
                    TreeMap::new,
                    Collectors.averagingDouble(Reading::total))));
  }

  public double mean() {
    return totals.stream().mapToDouble(total -> total).average().orElse(Double.NaN);
  }

  /** By the nearest rank, so the 90.4th of a year is its 36th highest day. */
  public double percentile(double percent) {
    return totals.isEmpty()
        ? Double.NaN
        : totals.get(max(1, (int) ceil(percent / 100 * totals.size())) - 1);
  }

  public boolean isAYear() {
    return totals.size() >= DAYS_FOR_A_YEAR;
  }

  public boolean exceedsAnnualLimit() {
    return isAYear() && mean() > limit.annual().orElse(Double.POSITIVE_INFINITY);
  }

  /** The days allowed in a year, times the years begun. */
  public OptionalInt daysAllowed() {
    return limit.daysAllowed().stream()
        .map(days -> days * max(1, (totals.size() + LONGEST_YEAR - 1) / LONGEST_YEAR))
        .findFirst();
  }

  public boolean exceedsDaysAllowed() {
    return exceedanceDays > daysAllowed().orElse(Integer.MAX_VALUE);
  }
}

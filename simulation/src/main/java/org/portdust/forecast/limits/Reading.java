package org.portdust.forecast.limits;

import static java.lang.Math.round;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.geo.Point;
import org.portdust.core.text.Message;

/**
 * One pollutant at one place on one day.
 *
 * @param receptor its id, or {@link #WORST_CELL}
 * @param value the port's part: the mean over the hours run, or the deposit in them
 * @param coverage the share of the day that was run
 * @param blame the sources that gave most, largest first
 * @param peakS the start of the hour that gave most, where that is known
 */
public record Reading(
    LocalDate date,
    String receptor,
    Point place,
    Limit limit,
    double value,
    double coverage,
    List<Blame> blame,
    OptionalLong peakS) {
  /** What stands for the receptor's id in a scenario that has none. */
  public static final String WORST_CELL = "worst-cell";

  /**
   * Nearest to its limit first; readings without a limit last. Of two that are both exceeded, or
   * both near, a limit comes before a nuisance level.
   */
  public static final Comparator<Reading> WORST_FIRST = worstFirst(Reading::status);

  /** The share of its hours that a daily mean needs. */
  private static final double LEAST_COVERAGE = 0.75;

  private static final double NEAR_FROM = 0.8;

  static Comparator<Reading> worstFirst(Function<Reading, Status> status) {
    return Comparator.<Reading, Boolean>comparing(
            reading -> status.apply(reading) == Status.EXCEEDED)
        .thenComparing(
            reading ->
                status.apply(reading) == Status.EXCEEDED && !reading.limit().isNuisanceLevel())
        .thenComparing(Reading::isComplete)
        .thenComparing(
            reading -> status.apply(reading) == Status.NEAR && !reading.limit().isNuisanceLevel())
        .thenComparingDouble(Reading::shareOfLimit)
        .thenComparingDouble(reading -> reading.coverage() > 0 ? reading.value() : -1)
        .reversed();
  }

  public Pollutant pollutant() {
    return limit.pollutant();
  }

  public double total() {
    return value + limit.background();
  }

  public boolean isComplete() {
    return isComplete(coverage);
  }

  /** Whether so much of a day is enough for a daily mean. */
  public static boolean isComplete(double coverage) {
    return coverage >= LEAST_COVERAGE;
  }

  /**
   * Whether the hours that were run are above the limit, however few they are. On an incomplete day
   * this is stricter than {@link #status}, and a plan keeps to it.
   */
  public boolean isAboveLimit() {
    return coverage > 0 && limit.isExceededBy(total());
  }

  /** The total as a share of the daily limit; 0 where there is no limit or no value. */
  public double shareOfLimit() {
    return limit.daily().isPresent() && coverage > 0 ? total() / limit.daily().getAsDouble() : 0;
  }

  /**
   * An incomplete day is exceeded only if it would be so even with no dust from the port in its
   * other hours.
   */
  public Status status() {
    if (!isComplete()) {
      double atLeast = (limit.isOnDeposit() ? value : value * coverage) + limit.background();
      return limit.isExceededBy(atLeast) ? Status.EXCEEDED : Status.INCOMPLETE;
    }
    if (limit.daily().isEmpty()) {
      return Status.NO_LIMIT;
    }
    return isAboveLimit()
        ? Status.EXCEEDED
        : shareOfLimit() > NEAR_FROM ? Status.NEAR : Status.WITHIN;
  }

  /** Whether it gets a verdict although some hours of its day were not run. */
  boolean isJudgedOnPart() {
    return isComplete() && coverage < 1;
  }

  /** Its status in words, which tell a nuisance level from a limit. */
  public Message label() {
    Status status = status();
    return limit.isNuisanceLevel() && (status == Status.EXCEEDED || status == Status.NEAR)
        ? Message.of("status.nuisance." + status.id())
        : status.label();
  }

  /** The place as a sentence names it. */
  public Message where() {
    return receptor.equals(WORST_CELL)
        ? Message.of("verdict.cell", round(place.x()), round(place.y()))
        : Message.of("verdict.receptor", receptor);
  }
}

package org.portdust.forecast.limits;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.portdust.core.emission.Pollutant;

/**
 * What one pollutant is held to. Settleable dust is judged by its deposit in mg/m² a day; the
 * others by their mean concentration in µg/m³.
 *
 * @param daysAllowed how many days a year may pass the daily limit
 * @param background what is in the air without the port
 */
public record Limit(
    Pollutant pollutant,
    OptionalDouble daily,
    OptionalInt daysAllowed,
    OptionalDouble annual,
    double background) {
  public boolean isOnDeposit() {
    return pollutant == Pollutant.SETTLEABLE;
  }

  /** Whether the daily value is a level of nuisance, which no air quality law sets. */
  public boolean isNuisanceLevel() {
    return isOnDeposit();
  }

  /**
   * Whether a day's total, with its background, is above the daily limit. A concentration is first
   * rounded to the limit's precision, so 50.2 is not above 50 and 50.5 is.
   */
  public boolean isExceededBy(double total) {
    return daily.isPresent() && isAbove(total, daily.getAsDouble());
  }

  /** The total at which exceedances of the daily limit begin; infinite with no limit. */
  public double exceededFrom() {
    double level = daily.orElse(Double.POSITIVE_INFINITY);
    return daily.isEmpty() || isNuisanceLevel() ? level : Precision.firstAbove(level);
  }

  /** A day's total for a reader, rounded so that it is above the limit only if it exceeds it. */
  public double shown(double total) {
    return shown(total, daily);
  }

  double shown(double value, OptionalDouble limit) {
    double level = limit.orElse(Double.POSITIVE_INFINITY);
    return Precision.shown(value, level, isAbove(value, level));
  }

  boolean isAbove(double value, double level) {
    return isNuisanceLevel() ? value > level : Precision.isAbove(value, level);
  }

  Limit withBackground(double ugM3) {
    return new Limit(pollutant, daily, daysAllowed, annual, ugM3);
  }

  /** The unit as machine-read files write it. */
  public String unit() {
    return isOnDeposit() ? "mg/m2/day" : "ug/m3";
  }

  /** The unit of a day's value for a reader. */
  public String unitSymbol() {
    return isOnDeposit() ? "mg/m²" : "µg/m³";
  }

  /**
   * What the port may add before the daily limit is passed; absent if there is no limit or no room.
   */
  public OptionalDouble headroom() {
    return daily.isPresent() && daily.getAsDouble() > background
        ? OptionalDouble.of(daily.getAsDouble() - background)
        : OptionalDouble.empty();
  }

  /**
   * The value that maps and contours are scaled to: the headroom, else the limit, else PM10's usual
   * limit.
   */
  public double mapReference() {
    return headroom().orElse(daily.orElse(50));
  }
}

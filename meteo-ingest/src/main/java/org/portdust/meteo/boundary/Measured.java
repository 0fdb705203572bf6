package org.portdust.meteo.boundary;

/**
 * What a station gives for one record. Any value but the wind is NaN where the station does not
 * give it.
 *
 * @param windMs at the anemometer's height
 * @param stabilityNumber Pasquill's class, 1 to 6
 */
public record Measured(
    double windMs,
    double temperatureC,
    double cloud,
    double solarWm2,
    double stabilityNumber,
    double mixingHeightM,
    double ustarMs,
    double obukhovM) {
  public static Measured windAlone(double windMs) {
    return new Measured(
        windMs, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
  }
}

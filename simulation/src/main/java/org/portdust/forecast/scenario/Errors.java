package org.portdust.forecast.scenario;

import org.portdust.core.input.Range;
import org.portdust.core.tree.Fields;

/**
 * The errors that an ensemble draws from, each one standard deviation.
 *
 * @param emissionPct for the sources whose rate has no published ±
 * @param persistenceHours the time over which the wind's error changes
 */
public record Errors(
    double windSpeedPct,
    double windDirectionDeg,
    double emissionPct,
    double persistenceHours,
    int seed) {
  private static final String TIMING = "timing_error_hours";
  private static final String STABILITY = "night_stability_error_pct";

  /** A scenario's error in the time at which its wind changes. */
  public static double timingHours(Scenario scenario) {
    return scenario.settings().numberAt("ensemble", TIMING).orElse(0);
  }

  /** A scenario's error in how fast the ground cools at night. */
  public static double nightStabilityPct(Scenario scenario) {
    return scenario.settings().numberAt("ensemble", STABILITY).orElse(0);
  }

  static Errors read(Fields fields) {
    double speedPct = fields.number("wind_speed_error_pct", Range.PERCENT, 20);
    double directionDeg = fields.number("wind_direction_error_deg", new Range(0, 180), 20);
    // A wind that is said to be exact comes on time, and brings its own stability.
    fields.number(TIMING, new Range(0, 12), directionDeg > 0 ? 1 : 0);
    fields.number(STABILITY, new Range(0, 200), speedPct > 0 ? 30 : 0);
    Errors errors =
        new Errors(
            speedPct,
            directionDeg,
            fields.number("emission_error_pct", new Range(0, 300), 0),
            fields.number("persistence_hours", new Range(1, 10_000), 12),
            fields.wholeNumber("seed", new Range(0, Integer.MAX_VALUE), 1));
    fields.finish();
    return errors;
  }
}

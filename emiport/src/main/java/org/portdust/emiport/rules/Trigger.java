package org.portdust.emiport.rules;

import static java.lang.Math.max;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The wind in which a rule acts: from a record at or above one speed until a record below another.
 *
 * @param gustFactor present if the speeds are gusts: the gust over the mean, for weather that has
 *     no gusts
 * @param shortestS once it acts, it does so for at least this long
 */
public record Trigger(
    double atMs,
    double resumeBelowMs,
    OptionalDouble gustFactor,
    Optional<Sector> sector,
    int shortestS) {
  /** A mean wind at or above a speed, from any side. */
  static Trigger at(double speedMs) {
    return new Trigger(speedMs, speedMs, OptionalDouble.empty(), Optional.empty(), 0);
  }

  /** The same with another threshold. The speed for resuming keeps its distance below it. */
  Trigger movedTo(double speedMs) {
    return new Trigger(
        speedMs, max(0, speedMs - (atMs - resumeBelowMs)), gustFactor, sector, shortestS);
  }
}

package org.portdust.portpuff.particle;

import java.util.OptionalDouble;

/**
 * Whether and how dust leaves the air.
 *
 * @param fixedVelocityMs one dry deposition velocity for all sizes, which then do not sink
 */
public record Deposition(boolean enabled, OptionalDouble fixedVelocityMs) {

  public static final Deposition BY_SIZE = new Deposition(true, OptionalDouble.empty());
}

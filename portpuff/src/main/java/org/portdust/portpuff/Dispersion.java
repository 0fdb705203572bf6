package org.portdust.portpuff;

import org.portdust.core.input.Range;
import org.portdust.portpuff.particle.Deposition;
import org.portdust.portpuff.spread.Scheme;

/**
 * How the engine works.
 *
 * @param stepS the longest step of a young puff, and so the longest stretch of release that one
 *     puff starts with
 */
public record Dispersion(Scheme scheme, int stepS, Deposition deposition) {
  public static final Range STEPS_S = new Range(1, 60);
}

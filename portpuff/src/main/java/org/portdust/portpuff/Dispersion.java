package org.portdust.portpuff;

import org.portdust.core.input.Range;
import org.portdust.portpuff.particle.Deposition;
import org.portdust.portpuff.spread.Scheme;

/**
 * How the engine works.
 *
 * @param stepS the longest step of a young puff, and so the longest stretch of release that one
 *     puff starts with
 * @param cutsMapEdge whether a puff stops counting on the grid once its centre leaves it, as in
 *     CALPUFF. That makes the outer cells read low, and serves only to compare maps with CALPUFF's;
 *     receptors always get the whole puff.
 */
public record Dispersion(Scheme scheme, int stepS, Deposition deposition, boolean cutsMapEdge) {
  public static final Range STEPS_S = new Range(1, 60);
}

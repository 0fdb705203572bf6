package org.portdust.core.emission;

import org.portdust.core.geo.Point;

/**
 * A point that releases puffs. A line or an area is several of them.
 *
 * @param source the position of its source in {@link EmissionSeries#sourceIds}
 */
public record Emitter(int source, Point position, Release release) {}

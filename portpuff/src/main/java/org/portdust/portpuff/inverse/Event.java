package org.portdust.portpuff.inverse;

import org.portdust.core.time.Interval;
import org.portdust.meteo.Wind;

/**
 * A source's release that showed as a peak: a row of the report's Table 13.
 *
 * @param interval when it was released
 * @param agreement of the readings that it reached, above their background
 * @param highest the one among them that stood highest above its background
 * @param wind the mean at the source, at 10 m and from the north of the grid
 */
public record Event(
    int source, Interval interval, Mass mass, Agreement agreement, Pair highest, Wind wind) {}

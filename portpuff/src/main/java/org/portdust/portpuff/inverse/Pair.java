package org.portdust.portpuff.inverse;

import org.portdust.core.time.Interval;

/**
 * A reading beside the model's value for it, both with their background.
 *
 * @param monitor its position among the monitors
 */
public record Pair(
    int monitor,
    Interval interval,
    double observedUgM3,
    double modelledUgM3,
    double backgroundUgM3) {}

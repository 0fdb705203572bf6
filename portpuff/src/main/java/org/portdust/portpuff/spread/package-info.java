/**
 * How fast puffs travel and grow. Each scheme is a set of rates, so a puff keeps its size when the
 * weather changes.
 */
package org.portdust.portpuff.spread;

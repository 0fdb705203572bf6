/**
 * What a forecast has learned from the monitors: each day's background, the spread of its total,
 * and a factor on each source. The learning itself is in {@code forecast.learning}.
 */
package org.portdust.forecast.outlook;

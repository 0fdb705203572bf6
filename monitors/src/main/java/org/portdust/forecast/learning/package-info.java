/**
 * Learns from the monitors' past: a factor on each source, the background to come, and the size of
 * the errors. Start reading at {@code Learning}, then {@code Replay}. The method is in
 * docs/learning.md.
 */
package org.portdust.forecast.learning;

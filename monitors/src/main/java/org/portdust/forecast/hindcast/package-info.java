/**
 * Scores forecasts against what the monitors then read: those of a replayed period, and those that
 * the control room issued.
 */
package org.portdust.forecast.hindcast;

/**
 * Derives the boundary layer from what a station measures: wind, and perhaps sun, cloud and
 * temperature.
 */
package org.portdust.meteo.boundary;

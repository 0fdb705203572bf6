package org.portdust.meteo.gridded;

import org.portdust.core.geo.LatLon;
import org.portdust.meteo.station.Readings;

/**
 * The weather at one node of a gridded file, with directions from true north and times in UTC.
 *
 * @param format its name
 */
public record Extract(String format, Readings readings, double heightM, LatLon place) {}

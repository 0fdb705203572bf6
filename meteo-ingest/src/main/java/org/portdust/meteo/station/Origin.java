package org.portdust.meteo.station;

import java.util.Optional;
import java.util.OptionalDouble;
import org.portdust.core.geo.LatLon;
import org.portdust.core.text.Message;

/**
 * What a file turned out to be.
 *
 * @param speedUnit as it is written in a setting
 * @param clock the zone in which its times were read
 * @param heightM the anemometer's height, where the file gives it
 * @param place the station's position, where the file gives it
 */
public record Origin(
    Message format,
    String speedUnit,
    Message clock,
    Stamp stamp,
    OptionalDouble heightM,
    Optional<LatLon> place) {}

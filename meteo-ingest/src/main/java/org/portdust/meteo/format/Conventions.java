package org.portdust.meteo.format;

import java.time.ZoneId;
import java.util.Optional;
import org.portdust.core.geo.LatLon;
import org.portdust.core.text.Message;
import org.portdust.core.time.DateOrder;
import org.portdust.meteo.station.Stamp;

/**
 * What a known layout is known to mean, beyond what its headings say.
 *
 * @param zone the zone of its times, where the layout fixes it
 * @param stamp which end of an interval its times mark, where the layout fixes it
 */
record Conventions(
    Message format,
    Optional<ZoneId> zone,
    Optional<Stamp> stamp,
    Optional<DateOrder> dateOrder,
    Optional<Unit> speedUnit,
    Optional<LatLon> place) {
  static Conventions of(Message format) {
    return new Conventions(
        format,
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty(),
        Optional.empty());
  }

  /** Of a layout whose name is the same in every language. */
  static Conventions named(String name) {
    return of(Message.of("format.named", name));
  }

  Conventions in(ZoneId fixed) {
    return new Conventions(format, Optional.of(fixed), stamp, dateOrder, speedUnit, place);
  }

  Conventions stamped(Stamp fixed) {
    return new Conventions(format, zone, Optional.of(fixed), dateOrder, speedUnit, place);
  }

  Conventions dated(DateOrder fixed) {
    return new Conventions(format, zone, stamp, Optional.of(fixed), speedUnit, place);
  }

  Conventions measuredIn(Unit fixed) {
    return new Conventions(format, zone, stamp, dateOrder, Optional.of(fixed), place);
  }

  Conventions at(Optional<LatLon> station) {
    return new Conventions(format, zone, stamp, dateOrder, speedUnit, station);
  }
}

package org.portdust.meteo.format;

import org.portdust.core.time.DateOrder;
import org.portdust.meteo.station.Stamp;
import org.portdust.meteo.station.StationSeries;

/** Puertos del Estado's Portus export: tabs, GMT, and often waves and currents beside the wind. */
final class Portus implements Format {
  @Override
  public boolean recognises(Opening opening) {
    return opening.has("Fecha ?\\(GMT\\)") && opening.has("Valor nulo|0=N, ?90=E");
  }

  @Override
  public StationSeries read(WeatherRequest request) {
    return new TowerTable(TowerTable.open(request), request)
        .read(
            Conventions.named("Puertos del Estado Portus")
                .stamped(Stamp.START)
                .dated(DateOrder.DMY));
  }
}

package org.portdust.meteo.format;

import org.portdust.meteo.station.Stamp;
import org.portdust.meteo.station.StationSeries;

/**
 * Campbell Scientific's TOA5: four header lines, the third of units. A logger stamps a record as it
 * closes it.
 */
final class Toa5 implements Format {
  @Override
  public boolean recognises(Opening opening) {
    return opening.has("\\A\\s*\"?TOA5\\b");
  }

  @Override
  public StationSeries read(WeatherRequest request) {
    return new TowerTable(TowerTable.open(request), request)
        .read(Conventions.named("Campbell TOA5").stamped(Stamp.END));
  }
}

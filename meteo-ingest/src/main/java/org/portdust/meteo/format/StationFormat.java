package org.portdust.meteo.format;

import org.portdust.meteo.station.StationSeries;

/** A kind of file that gives one place's weather. */
interface StationFormat {
  /** Whether a file that opens with this text is of this format. */
  boolean recognises(String opening);

  StationSeries read(WeatherRequest request);
}

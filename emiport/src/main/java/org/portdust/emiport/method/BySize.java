package org.portdust.emiport.method;

import org.portdust.core.emission.Pollutant;

/** One row of a table of coefficients: a value for each cumulative size fraction. */
record BySize(double pm25, double pm10, double pm30, double pm100) {
  /** A tracer is released as PM10 is. */
  double of(Pollutant pollutant) {
    return switch (pollutant) {
      case PM2_5 -> pm25;
      case PM10, TRACER -> pm10;
      case TSP -> pm30;
      case SETTLEABLE -> pm100;
    };
  }

  BySize withPm25(double value) {
    return new BySize(value, pm10, pm30, pm100);
  }
}

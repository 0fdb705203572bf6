package org.portdust.emiport.catalog;

import java.util.List;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.text.Message;

/**
 * Every cumulative size fraction for which some source gives a factor, finest first. A forecast
 * carries four of them.
 */
public enum Size {
  PM2_5("pm2.5"),
  PM5("pm5"),
  PM10("pm10"),
  PM15("pm15"),
  TSP("tsp"),
  SETTLEABLE("settleable");

  public static final List<Size> ALL = List.of(values());

  private final String id;

  Size(String id) {
    this.id = id;
  }

  /** A tracer is released as PM10 is. */
  public static Size of(Pollutant pollutant) {
    return switch (pollutant) {
      case PM2_5 -> PM2_5;
      case PM10, TRACER -> PM10;
      case TSP -> TSP;
      case SETTLEABLE -> SETTLEABLE;
    };
  }

  public String id() {
    return id;
  }

  public Message label() {
    return Message.of("size." + id);
  }
}

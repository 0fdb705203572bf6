package org.portdust.emiport.method;

import org.portdust.core.emission.Release;
import org.portdust.core.text.Message;
import org.portdust.emiport.activity.Footprint;

/** Every operation: its name, its usual height and first size (Tables 5 and 6), and its method. */
public enum Operation {
  TRUCK_TRAFFIC("truck-traffic", 2, 100, 10),
  HANDLING("handling", 3, 3, 1.5),
  WIND_EROSION("wind-erosion", 2, 100, 10),
  SHIP_LOADING("ship-loading", 1, 1.5, 1),
  SHIP_UNLOADING("ship-unloading", 7, 4, 3),
  TRUCK_LOADING("truck-loading", 3, 2.5, 1.5),
  MEASURED("measured", 3, 3, 1.5);

  private final String id;
  private final double heightM;
  private final double sigmaYM;
  private final double sigmaZM;

  Operation(String id, double heightM, double sigmaYM, double sigmaZM) {
    this.id = id;
    this.heightM = heightM;
    this.sigmaYM = sigmaYM;
    this.sigmaZM = sigmaZM;
  }

  /** Reads the operation's own keys of a source. */
  public Method read(Definition source) {
    return switch (this) {
      case TRUCK_TRAFFIC -> TruckTraffic.read(source);
      case HANDLING -> Handling.read(source);
      case WIND_EROSION -> WindErosion.read(source);
      case SHIP_LOADING -> HadaOperation.read(source, id, "alfalfa");
      case SHIP_UNLOADING -> HadaOperation.read(source, id, "tapioca");
      case TRUCK_LOADING -> HadaOperation.read(source, id, "silicomanganese");
      case MEASURED -> MeasuredSource.read(source);
    };
  }

  public String id() {
    return id;
  }

  public Message label() {
    return Message.of("operation." + id);
  }

  /**
   * The usual release. A point's width stands for a whole cell of road or piles; a drawn shape has
   * its own width.
   */
  public Release usualRelease(Footprint footprint) {
    boolean standsForCell = this == TRUCK_TRAFFIC || this == WIND_EROSION;
    return new Release(heightM, standsForCell && !footprint.isPoint() ? 0 : sigmaYM, sigmaZM);
  }

  /** What rules and plans can do about an operation. */
  public enum Kind {
    /** Moves goods, and gives no dust while it stands. */
    HANDLING,
    /** Vehicles on a road, which stop only if a rule names them. */
    TRAFFIC,
    /** Gives dust even when nobody works it. */
    PILE
  }

  public Kind kind() {
    return switch (this) {
      case TRUCK_TRAFFIC -> Kind.TRAFFIC;
      case WIND_EROSION -> Kind.PILE;
      default -> Kind.HANDLING;
    };
  }

  /** A pile is left alone unless it is given hours; everything else works all day. */
  public boolean worksAllDayByDefault() {
    return kind() != Kind.PILE;
  }
}

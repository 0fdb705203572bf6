package org.portdust.emiport.method;

import java.util.Arrays;
import java.util.List;
import org.portdust.core.emission.Release;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Range;
import org.portdust.core.text.Message;
import org.portdust.emiport.activity.Footprint;
import org.portdust.emiport.catalog.BySize;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.catalog.Recipe;
import org.portdust.emiport.series.RateSeries;

/**
 * Every operation: its name, its usual height and first size, and its method. EMIPORT's six come
 * first, in the order of their codes and with the sizes of Tables 5 and 6.
 */
public enum Operation {
  TRUCK_TRAFFIC("truck-traffic", 2, 100, 10),
  HANDLING("handling", 3, 3, 1.5),
  WIND_EROSION("wind-erosion", 2, 100, 10),
  SHIP_LOADING("ship-loading", 1, 1.5, 1),
  SHIP_UNLOADING("ship-unloading", 7, 4, 3),
  TRUCK_LOADING("truck-loading", 3, 2.5, 1.5),
  MEASURED("measured", 3, 3, 1.5),
  GRAIN("grain", 3, 3, 1.5),
  PROCESSING("processing", 3, 3, 1.5),
  STORAGE("storage", 2, 10, 3),
  UNPAVED_ROAD("unpaved-road", 2, 100, 10),
  PAVED_ROAD("paved-road", 2, 100, 10),
  PAVED_ROAD_OLD("paved-road-old", 2, 100, 10),
  VAN_TRAFFIC("van-traffic", 2, 100, 10),
  GUST_EROSION("gust-erosion", 2, 10, 3),
  SHED_OPENING("shed-opening", 3, 3, 1.5);

  /** The hourly wind above which {@link #WIND_EROSION} lifts dust. */
  public static final double EROSION_THRESHOLD_MS = 10;

  // The US EPA's rule for haul roads, for a truck 2.5 m wide and 3 m high: its wake is 6 m wider
  // and 1.7 times as high, and each of those is 2.15 sigmas.
  private static final double TRUCK_SIGMA_Y_M = 4;
  private static final double TRUCK_SIGMA_Z_M = 2.4;

  private final String id;
  private final Release asPoint;

  Operation(String id, double heightM, double sigmaYM, double sigmaZM) {
    this.id = id;
    this.asPoint = new Release(heightM, sigmaYM, sigmaZM);
  }

  /** The operation of one of EMIPORT's codes, 1 to 6. */
  public static Operation ofCode(int code) {
    return List.of(values()).get(code - 1);
  }

  /** The operation of a row of the catalog. */
  public static Operation of(Recipe recipe) {
    return Arrays.stream(values())
        .filter(operation -> operation.id.equals(recipe.id()))
        .findFirst()
        .orElseThrow();
  }

  /** Whether a control's efficiency can be taken for it. A measured source may be anything. */
  public boolean takes(Control control) {
    return this == MEASURED || control.suits(id);
  }

  /** Warns of a control that is switched on at one of its sources, if it does not take it. */
  public void warnIfOdd(Control control, String sourceId, Findings findings) {
    if (!takes(control)) {
      findings.warn(
          Message.of("source.note", sourceId, Message.of("source.odd-control", control.id(), id)));
    }
  }

  /** Reads the operation's own keys of a source. */
  public Method read(Definition source) {
    return switch (this) {
      case TRUCK_TRAFFIC, UNPAVED_ROAD, PAVED_ROAD, PAVED_ROAD_OLD, VAN_TRAFFIC ->
          Traffic.read(source, this);
      case HANDLING -> Handling.read(source);
      case WIND_EROSION -> WindErosion.read(source);
      case SHIP_LOADING, SHIP_UNLOADING, TRUCK_LOADING -> HadaOperation.read(source, this);
      case MEASURED -> MeasuredSource.read(source);
      case GRAIN, PROCESSING -> FactorPerTonne.read(source, this);
      case STORAGE -> Storage.read(source);
      case GUST_EROSION -> GustErosion.read(source);
      case SHED_OPENING -> ShedOpening.read(source);
    };
  }

  /** Reads the operation's own columns of an inventory's row, and its controls. */
  public Estimate estimate(Entry row) {
    Estimate estimate =
        switch (this) {
          case TRUCK_TRAFFIC, UNPAVED_ROAD, PAVED_ROAD, PAVED_ROAD_OLD, VAN_TRAFFIC ->
              Traffic.estimate(row, this);
          case HANDLING -> Handling.estimate(row);
          case WIND_EROSION -> WindErosion.estimate(row);
          case SHIP_LOADING, SHIP_UNLOADING, TRUCK_LOADING -> HadaOperation.estimate(row, this);
          case MEASURED -> measured(row);
          case GRAIN, PROCESSING -> FactorPerTonne.estimate(row, this);
          case STORAGE -> Storage.estimate(row);
          case GUST_EROSION -> GustErosion.estimate(row);
          case SHED_OPENING -> ShedOpening.estimate(row);
        };
    double own = 1 - row.fields().number("control_pct", Range.PERCENT).orElse(0) / 100;
    return estimate.controlled(own * row.passing(this, row.catalog().controls(row.fields())));
  }

  /** In an inventory, a measured rate is of PM10. */
  private static Estimate measured(Entry row) {
    return new Estimate(
        BySize.pm10Alone(row.required("rate_g_min", RateSeries.RATES_G_MIN)),
        "g/min",
        row.hours().orElseGet(() -> 24 * row.days()) * 60 / 1000);
  }

  /** The share of a source's dust that gets past its reduction factor and some controls. */
  public double passing(Definition source, List<Control> controls) {
    return source.passing(this, controls);
  }

  public String id() {
    return id;
  }

  public Message label() {
    return Message.of("operation." + id);
  }

  /**
   * The usual release. A road or a pile that is given as a point is as wide as a whole cell; a
   * drawn shape has its own width, and a drawn road the size of a truck's wake.
   */
  public Release usualRelease(Footprint footprint) {
    if (footprint.isPoint()) {
      return asPoint;
    }
    return switch (kind()) {
      case HANDLING -> asPoint;
      case TRAFFIC -> new Release(asPoint.heightM(), TRUCK_SIGMA_Y_M, TRUCK_SIGMA_Z_M);
      case PILE -> new Release(asPoint.heightM(), 0, asPoint.sigmaZM());
    };
  }

  /** What rules and plans can do about an operation. */
  public enum Kind {
    /** Moves goods, and gives no dust while it is stopped. */
    HANDLING,
    /** Vehicles on a road, which stop only if a rule names them. */
    TRAFFIC,
    /** Gives dust even when nobody works it. */
    PILE
  }

  public Kind kind() {
    return switch (this) {
      case TRUCK_TRAFFIC, UNPAVED_ROAD, PAVED_ROAD, PAVED_ROAD_OLD, VAN_TRAFFIC -> Kind.TRAFFIC;
      case WIND_EROSION, GUST_EROSION, STORAGE -> Kind.PILE;
      default -> Kind.HANDLING;
    };
  }

  /** A pile is left alone unless it is given hours; everything else works all day. */
  public boolean worksAllDayByDefault() {
    return kind() != Kind.PILE;
  }
}

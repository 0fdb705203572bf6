package org.portdust.emiport.method;

import static java.lang.Math.pow;

import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.Range;
import org.portdust.emiport.activity.Footprint;

/**
 * Dust that trucks raise from a dusty surface: equations 1 and 2, with Table 7.
 *
 * <p>E = k (s / 12)^a (W / 3)^b / (M / 0.2)^c, in kg for each vehicle-kilometre.
 */
record TruckTraffic(
    double trucksPerMinute,
    double weightT,
    double tripKm,
    double siltPct,
    double moisturePct,
    double coveredPct)
    implements Method {
  private static final BySize K_KG_PER_KM = new BySize(0.107, 0.733, 2.819, 14.36);
  private static final double A = 0.8;
  private static final BySize B = new BySize(0.4, 0.4, 0.5, 0.8);
  private static final BySize C = new BySize(0.3, 0.3, 0.4, 0.7);

  /** The report's trip in and out of one 250 m cell. */
  private static final double CELL_TRIP_KM = 0.3;

  static Method read(Definition source) {
    source.fields().require("trucks_per_day");
    Footprint footprint = source.footprint();
    double thereAndBackKm =
        footprint.isLine() ? 2 * footprint.geometry().getLength() / 1000 : CELL_TRIP_KM;
    return new TruckTraffic(
        source.perWorkingMinute(source.amount("trucks_per_day", new Range(0, 100_000)).orElse(0)),
        source.orAssumed("truck_weight_t", new Range(0.5, 400), 24),
        source.orAssumed("trip_km", new Range(0, 100), thereAndBackKm),
        source.orAssumed("silt_pct", Range.PERCENT, 12),
        source.moisturePct(),
        source.orAssumed("covered_pct", Range.PERCENT, 50));
  }

  double kgPerVehicleKm(Pollutant size) {
    return K_KG_PER_KM.of(size)
        * pow(siltPct / 12, A)
        * pow(weightT / 3, B.of(size))
        / pow(moisturePct / 0.2, C.of(size));
  }

  @Override
  public Rates rates(Exposure exposure) {
    return exposure.whileWorked(
        size -> 1000 * trucksPerMinute * tripKm * kgPerVehicleKm(size) * coveredPct / 100);
  }
}

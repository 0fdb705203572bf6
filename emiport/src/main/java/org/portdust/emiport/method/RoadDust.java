package org.portdust.emiport.method;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.portdust.core.input.Range;
import org.portdust.emiport.catalog.BySize;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.catalog.FixedFactor;
import org.portdust.emiport.catalog.Material;
import org.portdust.emiport.catalog.Surface;

/**
 * The dust of one vehicle on one kilometre of dry road, by each of the road formulas.
 *
 * @param passing the share that watering leaves
 * @param relativeError the published ± as a share of the factor; 0 where there is none
 */
record RoadDust(BySize gramsPerKm, boolean paved, double passing, double relativeError) {
  private static final double SHORT_TON_T = 0.90718474;
  private static final Range WEIGHTS_T = new Range(0.5, 400);
  private static final double USUAL_WEIGHT_T = 24;

  /** The Basque guide's values for a plant's own roads and, paved, for a steelworks. */
  private static final double USUAL_SILT_PCT = 6.4;

  private static final double USUAL_SILT_G_M2 = 9.7;

  static RoadDust read(Given given, Operation operation) {
    return switch (operation) {
      case TRUCK_TRAFFIC -> new RoadDust(emiport(given), false, 1, 0);
      case UNPAVED_ROAD -> new RoadDust(unpaved(given), false, watered(given), 0);
      case VAN_TRAFFIC -> van(given);
      default -> new RoadDust(paved(given, operation == Operation.PAVED_ROAD_OLD), true, 1, 0);
    };
  }

  /** EMIPORT's equation 1, k (s / 12)^a (W / 3)^b / (M / 0.2)^c in kg, on the covered share. */
  private static BySize emiport(Given given) {
    Operation formula = Operation.TRUCK_TRAFFIC;
    double weightT = weightT(given, formula);
    double silt =
        given.checked(formula, "silt_pct", given.orAssumed("silt_pct", Range.PERCENT, 12));
    double moisture =
        given.checked(
            formula,
            "moisture_pct",
            given.orAssumed("moisture_pct", Material.MOISTURES_PCT, Given.DRY_MOISTURE_PCT));
    double covered = given.orAssumed("covered_pct", Range.PERCENT, 50) / 100;
    Catalog catalog = given.catalog();
    return BySize.from(
        size ->
            1000
                * covered
                * catalog.coefficient("traffic-k").of(size)
                * pow(silt / 12, catalog.coefficient("traffic-a").of(size))
                * pow(weightT / 3, catalog.coefficient("traffic-b").of(size))
                / pow(moisture / 0.2, catalog.coefficient("traffic-c").of(size)));
  }

  /** AP-42 13.2.2: k (s / 12)^a (W / 3)^b. */
  private static BySize unpaved(Given given) {
    Operation formula = Operation.UNPAVED_ROAD;
    double tons = tons(given, formula);
    double silt = silt(given, formula, "silt_pct", Range.PERCENT, Surface::siltPct, USUAL_SILT_PCT);
    Catalog catalog = given.catalog();
    return BySize.from(
        size ->
            catalog.coefficient("unpaved-k").of(size)
                * pow(silt / 12, catalog.coefficient("unpaved-a").of(size))
                * pow(tons / 3, catalog.coefficient("unpaved-b").of(size)));
  }

  /** AP-42 13.2.1: k sL^0.91 W^1.02 since 2011, and k (sL / 2)^0.65 (W / 3)^1.5 - C before. */
  private static BySize paved(Given given, boolean old) {
    Operation formula = Operation.PAVED_ROAD;
    double tons = tons(given, formula);
    double load =
        silt(given, formula, "silt_g_m2", Surface.LOADS_G_M2, Surface::siltGM2, USUAL_SILT_G_M2);
    Catalog catalog = given.catalog();
    if (!old) {
      return catalog.coefficient("paved-k").times(pow(load, 0.91) * pow(tons, 1.02));
    }
    BySize withExhaust =
        catalog.coefficient("paved-old-k").times(pow(load / 2, 0.65) * pow(tons / 3, 1.5));
    return BySize.from(
        size -> max(0, withExhaust.of(size) - catalog.coefficient("paved-old-c").of(size)));
  }

  /** HADA's van of 2.5 t, measured on coal dust: Table 21. */
  private static RoadDust van(Given given) {
    given.fields().require("material");
    Optional<FixedFactor> listed =
        given.catalog().process("van-" + given.material().map(Material::id).orElse("coal"));
    FixedFactor row = listed.or(() -> given.catalog().process("van-coal")).orElseThrow();
    double pm10 = row.factor().pm10();
    return new RoadDust(
        row.factor().times(1000 * (listed.isPresent() ? 1 : given.densityOver("coal"))),
        false,
        1,
        pm10 > 0 ? row.pm10PlusMinus() / pm10 : 0);
  }

  /**
   * The quarry sheet's efficiency, by the ratio of the road's moisture after watering to that
   * before. Its line would pass 100 %, so it is held at the end of its range.
   */
  private static double watered(Given given) {
    Operation formula = Operation.UNPAVED_ROAD;
    double ratio =
        min(
            given.catalog().fitted(formula.id(), "moisture_ratio").highest(),
            given.checked(
                formula,
                "moisture_ratio",
                given.fields().number("moisture_ratio", new Range(0, 1000), 1)));
    double efficiencyPct = ratio <= 1 ? 0 : ratio <= 2 ? 75 * ratio - 75 : 61.67 + 6.67 * ratio;
    return 1 - efficiencyPct / 100;
  }

  private static double weightT(Given given, Operation formula) {
    return given.checked(
        formula, "truck_weight_t", given.orAssumed("truck_weight_t", WEIGHTS_T, USUAL_WEIGHT_T));
  }

  /** AP-42's W is in short tons. The Spanish guides put in tonnes. */
  private static double tons(Given given, Operation formula) {
    return weightT(given, formula) / (given.model() == EmissionModel.CORRECTED ? SHORT_TON_T : 1);
  }

  private static double silt(
      Given given,
      Operation formula,
      String key,
      Range range,
      Function<Surface, OptionalDouble> typical,
      double usual) {
    Optional<Surface> surface =
        given.catalog().surface(given.fields(), kind -> typical.apply(kind).isPresent());
    return given.checked(
        formula,
        key,
        given.orAssumed(
            key, range, surface.map(kind -> typical.apply(kind).orElseThrow()).orElse(usual)));
  }
}

package org.portdust.emiport.method;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.text.Message;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.catalog.Material;
import org.portdust.emiport.catalog.MeasuredRate;

/**
 * An operation whose PM10 the HADA campaign measured: Tables 14, 17 and 19. A material without a
 * row takes the measured material's rate, scaled by density. Other fractions come from equation 3
 * where the tonnage and the moisture are known, and else from PM10 by the ratios of Table 8.
 */
record HadaOperation(
    MeasuredRate pm10, BySize multipliers, Optional<Handling> byTonnage, OptionalDouble pacedTonnes)
    implements Method {
  static Method read(Definition source, String operation, String measuredMaterial) {
    source.fields().require("material");
    OptionalDouble tonnesPerDay = source.amount("tonnes_per_day", Handling.TONNES_PER_DAY);
    OptionalDouble moisturePct = source.givenMoisturePct();
    Optional<Handling> byTonnage =
        tonnesPerDay.isPresent() && moisturePct.isPresent()
            ? Optional.of(
                Handling.of(source, tonnesPerDay.getAsDouble(), moisturePct.getAsDouble()))
            : Optional.empty();
    Catalog catalog = source.catalog();
    Material measured = catalog.material(measuredMaterial);
    Material material = source.material().orElse(measured);
    Optional<MeasuredRate> listed = catalog.rate(operation, material);
    if (listed.isEmpty()) {
      source
          .fields()
          .findings()
          .assume(
              Message.of("method.scaled-by-density", source.id(), material.id(), measuredMaterial));
    }
    MeasuredRate rate =
        listed.orElseGet(
            () ->
                catalog
                    .rate(operation, measured)
                    .orElseThrow()
                    .times(material.densityGCm3() / measured.densityGCm3()));
    return new HadaOperation(
        rate,
        DropEquation.multipliers(source.model()),
        byTonnage,
        tonnesPerDay.stream().map(source::perWorkingMinute).findFirst());
  }

  @Override
  public double relativeError() {
    return pm10.gramsPerMinute() > 0 ? pm10.plusMinus() / pm10.gramsPerMinute() : 0;
  }

  @Override
  public Rates rates(Exposure exposure) {
    List<Pollutant> sizes = exposure.pollutants();
    Rates byRatio =
        exposure.whileWorked(
            size -> pm10.gramsPerMinute() * (multipliers.of(size) / multipliers.pm10()));
    if (sizes.stream().allMatch(HadaOperation::isMeasured)) {
      return byRatio;
    }
    exposure
        .notes()
        .assume(
            byTonnage.isPresent() ? "method.fractions-by-tonnage" : "method.fractions-by-ratio",
            exposure.sourceId());
    return byTonnage
        .map(handling -> withMeasuredPm10(handling.rates(exposure), exposure))
        .orElse(byRatio);
  }

  /** Equation 3's fractions, held on their own side of the measured PM10. */
  private Rates withMeasuredPm10(Rates byEquation, Exposure exposure) {
    return (interval, grams) -> {
      byEquation.fill(interval, grams);
      double[] pace = exposure.work().pace(interval);
      for (int p = 0; p < grams.length; p++) {
        Pollutant size = exposure.pollutants().get(p);
        for (int minute = 0; minute < pace.length; minute++) {
          double measured = pace[minute] * pm10.gramsPerMinute();
          grams[p][minute] =
              isMeasured(size)
                  ? measured
                  : size == Pollutant.PM2_5
                      ? min(measured, grams[p][minute])
                      : max(measured, grams[p][minute]);
        }
      }
    };
  }

  private static boolean isMeasured(Pollutant size) {
    return size == Pollutant.PM10 || size == Pollutant.TRACER;
  }
}

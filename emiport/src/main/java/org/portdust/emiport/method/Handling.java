package org.portdust.emiport.method;

import java.util.OptionalDouble;
import org.portdust.core.input.Range;
import org.portdust.core.time.Interval;

/**
 * Loading, unloading and moving piles, by the tonne and with each minute's wind: equations 3 and 4.
 */
record Handling(double tonnesPerMinute, DropEquation drop, BySize multipliers) implements Method {
  static final Range TONNES_PER_DAY = new Range(0, 1e6);

  static Method read(Definition source) {
    source.fields().require("tonnes_per_day");
    return of(
        source, source.amount("tonnes_per_day", TONNES_PER_DAY).orElse(0), source.moisturePct());
  }

  static Handling of(Definition source, double tonnesPerDay, double moisturePct) {
    return new Handling(
        source.perWorkingMinute(tonnesPerDay),
        new DropEquation(moisturePct),
        DropEquation.multipliers(source.model()));
  }

  @Override
  public OptionalDouble pacedTonnes() {
    return OptionalDouble.of(tonnesPerMinute);
  }

  @Override
  public Rates rates(Exposure exposure) {
    double[] k = exposure.pollutants().stream().mapToDouble(multipliers::of).toArray();
    return (interval, grams) -> {
      double[] pace = exposure.work().pace(interval);
      double[] windMs = exposure.windMs(interval, Interval.MINUTE_S);
      double knownMs = 0;
      double gramsPerK = 0;
      for (int minute = 0; minute < pace.length; minute++) {
        if (pace[minute] == 0) {
          continue;
        }
        if (windMs[minute] != knownMs) {
          knownMs = windMs[minute];
          gramsPerK = 1000 * tonnesPerMinute * drop.kgPerTonne(1, knownMs);
        }
        if (knownMs > DropEquation.FITTED_UP_TO_MS) {
          exposure.notes().beyondFit(interval.startS() + (long) minute * Interval.MINUTE_S);
        }
        for (int p = 0; p < k.length; p++) {
          grams[p][minute] = pace[minute] * k[p] * gramsPerK;
        }
      }
    };
  }
}

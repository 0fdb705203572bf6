package org.portdust.forecast.export;

import java.io.IOException;
import java.util.List;
import org.portdust.forecast.outlook.SourceFactor;

/**
 * factors.csv: what the monitors say of each source's emission, and what the forecast multiplies it
 * by.
 */
public final class FactorsCsv {
  private FactorsCsv() {}

  public static void write(List<SourceFactor> factors, ResultFolder folder) throws IOException {
    try (CsvFile csv =
        new CsvFile(folder, "factors.csv", "source,factor,state,estimate,p10,p90,not_told_from")) {
      for (SourceFactor factor : factors) {
        csv.values(
            factor.source(),
            factor.applied(),
            factor.state().id(),
            factor.estimate(),
            factor.low(),
            factor.high(),
            String.join("; ", factor.alike()));
      }
    }
  }
}

package org.portdust.forecast.plan;

import java.io.IOException;
import java.util.List;
import org.portdust.emiport.rules.Loss;
import org.portdust.forecast.export.CsvFile;
import org.portdust.forecast.export.ResultFolder;

/**
 * The plan for one confidence, among those that are compared.
 *
 * @param chancePct how often it held, on members that it was not made from
 */
public record ConfidenceLevel(double confidencePct, double chancePct, List<Loss> losses) {
  static void write(List<ConfidenceLevel> levels, ResultFolder folder) throws IOException {
    try (CsvFile csv =
        new CsvFile(
            folder,
            "confidence.csv",
            "confidence_pct,held_pct,suspended_source_hours,tonnes_deferred,controlled_source_hours")) {
      for (ConfidenceLevel level : levels) {
        csv.values(
            level.confidencePct,
            level.chancePct,
            Loss.hoursOf(level.losses, Loss::stoppedHours),
            Loss.tonnesOf(level.losses, Loss::stoppedHours),
            Loss.hoursOf(level.losses, Loss::controlledHours));
      }
    }
  }
}

package org.portdust.emiport.inventory;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.portdust.core.table.Row;
import org.portdust.emiport.activity.Days;
import org.portdust.emiport.catalog.Sector;
import org.portdust.emiport.catalog.Size;
import org.portdust.emiport.method.Estimate;
import org.portdust.emiport.method.Operation;

/**
 * A row of an activity table, and its dust.
 *
 * @param activity the row's own name for what is done; else the process, or the operation
 * @param method the process if there is one, else the operation
 * @param material empty if the row names none
 * @param tonnes NaN if the row gives none
 * @param assumed the numbers that were used although the row lacks them, as {@code key=value}
 */
public record Line(
    Row row,
    Days period,
    String activity,
    Operation operation,
    String method,
    String material,
    double tonnes,
    Estimate estimate,
    String formula,
    String reference,
    String assumed,
    Optional<Sector> sector,
    OptionalDouble capacityTDay) {

  /** The fractions that its method gives. */
  public List<Size> sizes() {
    return Size.ALL.stream().filter(estimate.factor()::has).toList();
  }

  /** What is emitted for each tonne; NaN without tonnes. */
  public double gramsPerTonne(Size size) {
    return tonnes > 0 ? 1000 * estimate.emittedKg(size) / tonnes : Double.NaN;
  }
}

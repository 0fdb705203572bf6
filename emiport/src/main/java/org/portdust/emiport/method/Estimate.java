package org.portdust.emiport.method;

import java.util.Optional;
import org.portdust.emiport.catalog.BySize;
import org.portdust.emiport.catalog.Size;

/**
 * What a method makes of an inventory's row.
 *
 * @param factor for each size that the method gives, in {@code unit}
 * @param toKg what the factor is multiplied by to give the period's kilograms
 * @param passing the share that gets past the controls
 * @param reference where the factor comes from, if that is narrower than the operation's source
 */
public record Estimate(
    BySize factor, String unit, double toKg, double passing, Optional<String> reference) {
  Estimate(BySize factor, String unit, double toKg) {
    this(factor, unit, toKg, 1, Optional.empty());
  }

  public double uncontrolledKg(Size size) {
    return factor.of(size) * toKg;
  }

  public double emittedKg(Size size) {
    return uncontrolledKg(size) * passing;
  }

  Estimate controlled(double share) {
    return new Estimate(factor, unit, toKg, passing * share, reference);
  }

  Estimate citing(String source) {
    return new Estimate(factor, unit, toKg, passing, Optional.of(source));
  }
}

package org.portdust.emiport.catalog;

import java.util.List;

/**
 * A measure that removes a share of a source's dust.
 *
 * @param operations those for which its efficiency was published; none stands for all
 */
public record Control(
    String id, List<String> otherNames, double efficiencyPct, List<String> operations)
    implements Named {
  public boolean suits(String operation) {
    return operations.isEmpty() || operations.contains(operation);
  }
}

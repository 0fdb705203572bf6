package org.portdust.emiport.catalog;

import java.util.List;
import org.portdust.core.input.Range;
import org.portdust.core.text.Translated;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;

/**
 * A measure that removes a share of a source's dust.
 *
 * @param operations those for which its efficiency was published; none stands for all
 */
public record Control(
    String id, List<String> otherNames, double efficiencyPct, List<String> operations)
    implements Named {

  static Control read(CatalogTable.Label label, Fields row) {
    return new Control(
        label.id(),
        label.otherNames(),
        row.require("efficiency_pct").number("efficiency_pct", Range.PERCENT).orElse(0),
        row.list("operations").stream().map(Node::text).toList());
  }

  /** The efficiency that an emission with and without controls shows. */
  public static double efficiencyPct(double uncontrolled, double controlled) {
    return 100 * (1 - controlled / uncontrolled);
  }

  /** What people call it. Its first other name is the Spanish one. */
  public Translated name() {
    return new Translated(id.replace('-', ' '), otherNames.isEmpty() ? id : otherNames.get(0));
  }

  public boolean suits(String operation) {
    return operations.isEmpty() || operations.contains(operation);
  }
}

package org.portdust.core.table;

import java.util.function.Consumer;
import org.portdust.core.input.Findings;
import org.portdust.core.input.TextFile;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;

/**
 * A table of the {@code config} folder, which ships in the jar. Its rows are read as a scenario's
 * own rows are.
 */
public final class ConfigTable {
  private ConfigTable() {}

  /** {@code config/NAME.csv}. */
  public static Table table(String name) {
    return Table.of(
        TextFile.resource("/org/portdust/config/" + name + ".csv"), "reference"::equals);
  }

  /** Hands each row of {@code config/NAME.csv} to the reader. */
  public static void read(String name, Consumer<Fields> reader) {
    Findings findings = new Findings();
    for (Node row : table(name).asNodes()) {
      reader.accept(new Fields(name, row, findings));
    }
    findings.requireNoFaults();
  }
}

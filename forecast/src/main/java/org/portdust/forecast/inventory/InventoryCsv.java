package org.portdust.forecast.inventory;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Names;
import org.portdust.emiport.catalog.Size;
import org.portdust.emiport.inventory.Header;
import org.portdust.emiport.inventory.Inventory;
import org.portdust.emiport.inventory.Line;
import org.portdust.emiport.method.Estimate;
import org.portdust.forecast.export.CsvFile;
import org.portdust.forecast.export.ResultFolder;

/** inventory.csv: each row of the table, once for every fraction that its method gives. */
final class InventoryCsv {
  private static final List<String> OWN =
      List.of(
          "pollutant",
          "factor",
          "unit",
          "uncontrolled_kg",
          "emitted_kg",
          "reference",
          "g_per_t",
          "formula",
          "assumed");

  /** Enough to keep a site's kilograms to the gram. */
  private static final int DIGITS = 10;

  private InventoryCsv() {}

  /** The table's headings; one that a result also has is prefixed. */
  static List<String> inputNames(Header header) {
    return header.names().stream()
        .map(name -> OWN.contains(Names.fold(name)) ? "input_" + name : name)
        .toList();
  }

  static void write(Inventory inventory, ResultFolder folder) throws IOException {
    Header header = inventory.header();
    List<String> names = inputNames(header);
    int width = names.size();
    try (CsvFile csv =
        new CsvFile(
            folder,
            "inventory.csv",
            Stream.concat(names.stream().map(CsvFile::text), OWN.stream()).toList())) {
      String[] cells = new String[width + OWN.size()];
      for (Line line : inventory.lines()) {
        for (int column = 0; column < width; column++) {
          double number = header.number(line.row(), column);
          cells[column] =
              Double.isNaN(number)
                  ? CsvFile.text(line.row().text(column))
                  : Digits.plain(number, 14);
        }
        Estimate estimate = line.estimate();
        for (Size size : line.sizes()) {
          String[] own = {
            size.id(),
            CsvFile.number(estimate.factor().of(size)),
            estimate.unit(),
            Digits.plain(estimate.uncontrolledKg(size), DIGITS),
            Digits.plain(estimate.emittedKg(size), DIGITS),
            CsvFile.text(line.reference()),
            CsvFile.number(line.gramsPerTonne(size)),
            line.formula(),
            line.assumed()
          };
          System.arraycopy(own, 0, cells, width, own.length);
          csv.row(cells);
        }
      }
    }
  }
}

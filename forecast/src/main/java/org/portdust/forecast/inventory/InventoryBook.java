package org.portdust.forecast.inventory;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.portdust.core.text.Digits;
import org.portdust.emiport.catalog.Size;
import org.portdust.emiport.inventory.Capca;
import org.portdust.emiport.inventory.Header;
import org.portdust.emiport.inventory.Inventory;
import org.portdust.emiport.inventory.Line;
import org.portdust.emiport.inventory.Sum;
import org.portdust.forecast.export.ResultFolder;

/**
 * inventory.xlsx: the totals, and a row for each row of the table. Text is never written as a
 * formula.
 */
final class InventoryBook {
  private static final int FLUSH_ROWS = 1000;
  private static final int DIGITS = 9;
  private static final int COLUMN_WIDTH = 20;

  private final Worksheet sheet;
  private int row;
  private int column;

  private InventoryBook(Workbook book, String name, List<String> headings) throws IOException {
    this.sheet = book.newWorksheet(name);
    sheet.freezePane(0, 1);
    for (String heading : headings) {
      sheet.width(column, max(COLUMN_WIDTH, min(heading.length(), 2 * COLUMN_WIDTH) + 2));
      sheet.style(0, column).bold().set();
      put(heading);
    }
    endRow();
  }

  static void write(Inventory inventory, List<Capca> capca, ResultFolder folder)
      throws IOException {
    try (OutputStream out =
            new BufferedOutputStream(Files.newOutputStream(folder.file("inventory.xlsx")));
        Workbook book = new Workbook(out, "portdust", null)) {
      book.setCompressionLevel(1);
      sums(book, "total", Map.of(inventory.span(), inventory.total()));
      sums(book, "year", inventory.byYear());
      sums(book, "month", inventory.byMonth());
      sums(book, "activity", inventory.byActivity());
      sums(book, "material", inventory.byMaterial());
      groups(book, capca);
      lines(book, inventory);
    }
  }

  private static void sums(Workbook book, String name, Map<?, Sum> sums) throws IOException {
    InventoryBook page =
        new InventoryBook(
            book,
            name,
            List.of(
                name,
                "pollutant",
                "uncontrolled_kg",
                "emitted_kg",
                "efficiency_pct",
                "tonnes",
                "g_per_t",
                "rows_without_factor"));
    for (Map.Entry<?, Sum> entry : sums.entrySet()) {
      Sum sum = entry.getValue();
      for (Size size : sum.sizes()) {
        page.put(entry.getKey().toString())
            .put(size.id())
            .put(sum.uncontrolledKg(size))
            .put(sum.emittedKg(size));
        page.put(sum.efficiencyPct(size))
            .put(sum.tonnes())
            .put(sum.gramsPerTonne(size))
            .put(sum.linesWithout(size))
            .endRow();
      }
    }
    page.sheet.finish();
  }

  private static void groups(Workbook book, List<Capca> capca) throws IOException {
    InventoryBook page =
        new InventoryBook(
            book, "capca", List.of("sector", "capacity_t_day", "capacity", "group", "code"));
    for (Capca one : capca) {
      page.put(one.sector().id())
          .put(one.capacityTDay())
          .put(one.declared() ? "declared" : "estimated");
      page.put(one.group().name()).put(one.code()).endRow();
    }
    page.sheet.finish();
  }

  private static void lines(Workbook book, Inventory inventory) throws IOException {
    Header header = inventory.header();
    List<Size> sizes = inventory.total().sizes();
    List<String> headings = new ArrayList<>(InventoryCsv.inputNames(header));
    int width = headings.size();
    sizes.forEach(
        size ->
            headings.addAll(List.of(size.id() + "_uncontrolled_kg", size.id() + "_emitted_kg")));
    headings.addAll(List.of("formula", "reference", "assumed"));
    InventoryBook page = new InventoryBook(book, "lines", headings);
    for (Line line : inventory.lines()) {
      for (int column = 0; column < width; column++) {
        double number = header.number(line.row(), column);
        if (Double.isNaN(number)) {
          page.put(line.row().text(column));
        } else {
          page.put(number);
        }
      }
      sizes.forEach(
          size ->
              page.put(line.estimate().uncontrolledKg(size)).put(line.estimate().emittedKg(size)));
      page.put(line.formula()).put(line.reference()).put(line.assumed()).endRow();
    }
    page.sheet.finish();
  }

  private InventoryBook put(String text) {
    if (!text.isEmpty()) {
      sheet.value(row, column, text);
    }
    column++;
    return this;
  }

  private InventoryBook put(double number) {
    if (Double.isFinite(number)) {
      sheet.value(row, column, new BigDecimal(Digits.plain(number, DIGITS)));
    }
    column++;
    return this;
  }

  private void endRow() throws IOException {
    row++;
    column = 0;
    if (row % FLUSH_ROWS == 0) {
      sheet.flush();
    }
  }
}

package org.portdust.emiport.inventory;

import java.util.List;
import org.portdust.core.input.DecimalMark;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Node;

/** Warns of numbers that are in range, but likely to mean a hundred or a thousand times more. */
final class DoubtfulCells {
  /** These run to thousands, and are seldom known to three decimals. */
  private static final List<Column> AMOUNTS =
      List.of(
          Column.TONNES,
          Column.TONNES_PER_DAY,
          Column.TONNES_PER_HOUR,
          Column.HOURS,
          Column.VEHICLE_KM,
          Column.TRUCKS,
          Column.TRUCKS_PER_DAY,
          Column.AREA_M2,
          Column.CONCENTRATION_UG_M3,
          Column.CAPACITY_T_DAY);

  /** These are seldom under one per cent, and a spreadsheet holds 70 % as 0.7. */
  private static final List<Column> PERCENTAGES = List.of(Column.CONTROL_PCT, Column.COVERED_PCT);

  private DoubtfulCells() {}

  static void review(Node cells, RowNotes notes) {
    for (Column column : AMOUNTS) {
      if (DecimalMark.isAmbiguous(cells.textOf(column.key())) && number(cells, column) < 1000) {
        notes.warn(Message.of("inventory.maybe-thousands", column.key()), cells.location());
      }
    }
    for (Column column : PERCENTAGES) {
      double percent = number(cells, column);
      if (percent > 0 && percent <= 1) {
        notes.warn(Message.of("inventory.maybe-fraction", column.key()), cells.location());
      }
    }
  }

  private static double number(Node cells, Column column) {
    return cells.get(column.key()).map(Node::number).orElse(Double.NaN);
  }
}

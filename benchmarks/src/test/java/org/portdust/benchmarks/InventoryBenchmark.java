package org.portdust.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** A large inventory, and a year's emission file. */
final class InventoryBenchmark {
  private static final int ROWS = 100_000;
  private static final int SOURCES = 50;

  private InventoryBenchmark() {}

  /** Prints its rows of the table in docs/speed.md. */
  static void run(Path folder) throws IOException, InterruptedException {
    Random random = new Random(1);
    StringBuilder table =
        new StringBuilder("period,operation,material,tonnes,wind_ms,moisture_pct,controls\n");
    for (int row = 0; row < ROWS; row++) {
      table.append(
          String.format(
              Locale.ROOT,
              "%s,handling,%s,%d,%.2f,%.2f,%s\n",
              LocalDate.of(2025, 1, 1).plusDays(row % 365),
              List.of("coal", "clinker", "tapioca", "phosphate").get(row % 4),
              100 + random.nextInt(5000),
              1 + 5 * random.nextDouble(),
              0.5 + 4 * random.nextDouble(),
              row % 3 == 0 ? "eco-hopper" : ""));
    }
    Files.writeString(folder.resolve("activities.csv"), table);
    WholeRun.command(folder, List.of("inventory", "activities.csv"))
        .print("inventory of 100,000 rows in six sizes");

    StringBuilder input = new StringBuilder("PM10 1 1 25 31 12 25 0 23 8760 " + SOURCES + "\n");
    for (int source = 0; source < SOURCES; source++) {
      input.append(
          String.format(
              Locale.ROOT,
              "%d %.2f 4551.3 6 22 0 0 16 6 1.7 1 %d 50 5 8000 12 2 1 200 24 0.3 3 3 1.5\n",
              source + 1,
              351 + 0.02 * source,
              source % 6 + 1));
    }
    Files.writeString(folder.resolve("INPUT-EMIPM10.dat"), input);
    WholeRun.command(folder, List.of("emissions", "INPUT-EMIPM10.dat"))
        .print("a year's emission file for 50 sources");
    Files.delete(folder.resolve("results/EMISION_PM10.dat"));
  }
}

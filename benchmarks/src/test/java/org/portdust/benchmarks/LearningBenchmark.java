package org.portdust.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.portdust.testing.Inputs;

/**
 * A morning's forecast and a year's hindcast, for 7 sources and three years of readings at 8
 * monitors.
 */
final class LearningBenchmark {
  private static final int HOURS = 3 * 8760;
  private static final int MONITORS = 8;

  private LearningBenchmark() {}

  static void run(Path parent) throws IOException, InterruptedException {
    List<String> morning =
        List.of("--start", "2028-01-01T00:00", "--hours", "48", "--issued", "2028-01-01T06:00");
    Path scenario = port(parent);
    WholeRun.command(parent, List.of("--version"));
    WholeRun.of(scenario, morning).print("a morning's forecast, the first time");
    WholeRun.of(scenario, morning).print("the same on any later morning");
    Path fresh = port(parent);
    WholeRun.command(
            fresh.getParent(),
            List.of("hindcast", fresh.toString(), "--from", "2027-01-01", "--to", "2027-12-31"))
        .print("a year's hindcast, the first time");
  }

  /** In a new folder, so that nothing is cached. */
  private static Path port(Path parent) throws IOException {
    Path folder = Files.createTempDirectory(parent, "learning");
    Random random = new Random(1);
    StringBuilder table = new StringBuilder("time");
    IntStream.range(0, MONITORS).forEach(monitor -> table.append(",r").append(monitor));
    double level = 0;
    for (int hour = 0; hour < HOURS + 6; hour++) {
      level = 0.97 * level + 0.1 * random.nextGaussian();
      table.append('\n').append(Instant.parse("2024-12-31T23:00:00Z").plusSeconds(3600L * hour));
      for (int monitor = 0; monitor < MONITORS; monitor++) {
        table.append(
            String.format(
                Locale.ROOT, ",%.1f", 20 * Math.exp(level + 0.2 * random.nextGaussian())));
      }
    }
    Inputs.write(folder, "pm10.csv", table + "\n");
    return MadeUpPort.write(
        folder, 7, MONITORS, HOURS + 48, "pollutants: [pm10]\nobservations: {file: pm10.csv}");
  }
}

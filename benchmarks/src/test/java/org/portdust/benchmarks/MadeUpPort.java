package org.portdust.benchmarks;

import static java.lang.Math.PI;
import static java.lang.Math.max;
import static java.lang.Math.sin;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Locale;
import java.util.Random;
import org.portdust.testing.Inputs;

/**
 * The benchmarks' case: sources scattered over 2 km at the centre of 80 by 80 cells, under land and
 * sea breezes.
 */
final class MadeUpPort {
  private MadeUpPort() {}

  /** Writes a scenario and its wind, which lasts so many hours, and returns the scenario. */
  static Path write(Path folder, int sources, int receptors, int hours, String settings) {
    Random random = new Random(1);
    StringBuilder text =
        new StringBuilder(
                """
        site: {crs: "EPSG:25831", time_zone: "UTC+1"}
        grid: {x_min: 343000, y_min: 4541000, nx: 80, ny: 80}
        weather: wind.csv
        """)
            .append(settings)
            .append("\nsources:\n");
    for (int i = 0; i < sources; i++) {
      text.append(
          String.format(
              Locale.ROOT,
              "  - {id: s%d, operation: truck-loading, material: %d, x: %d, y: %d}%n",
              i,
              1 + i % 9,
              random.nextInt(352_000, 354_000),
              random.nextInt(4_550_000, 4_552_000)));
    }
    text.append("receptors:\n");
    for (int i = 0; i < receptors; i++) {
      text.append(
          String.format(
              Locale.ROOT,
              "  - {id: r%d, x: %d, y: %d}%n",
              i,
              random.nextInt(350_000, 356_000),
              random.nextInt(4_548_000, 4_554_000)));
    }
    Inputs.write(folder, "wind.csv", wind(hours));
    return Inputs.write(folder, "scenario.yaml", text.toString());
  }

  /** A light land breeze by night, a sea breeze by day, and a stronger wind every other day. */
  private static String wind(int hours) {
    Random random = new Random(2);
    StringBuilder text = new StringBuilder("time,wind_speed_ms,wind_from_deg,cloud_fraction\n");
    for (int hour = 0; hour < hours; hour++) {
      double day = max(0, sin((hour % 24 - 7) * PI / 12));
      double speedMs = 1 + random.nextDouble(1.5) + day * (hour % 48 < 24 ? 4 : 8);
      text.append(
          String.format(
              Locale.ROOT,
              "%s,%.1f,%d,0.2%n",
              Instant.parse("2024-12-31T23:00:00Z").plusSeconds(3600L * hour),
              speedMs,
              (15 * (hour % 24) + random.nextInt(40)) % 360));
    }
    return text.toString();
  }
}

package org.portdust.app;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.portdust.testing.Csv;
import org.portdust.testing.Inputs;

/** A small port under a wind that a test writes hour by hour, from midnight on 2026-03-19. */
final class Quay {
  static final long START_S = Inputs.seconds("2026-03-19T00:00+01:00");
  static final String CRANE =
      "id: crane, operation: ship-unloading, material: tapioca, x: 500450, y: 4800550";

  private Quay() {}

  /** Westerlies of 4 m/s for so many hours, but for some that are given as "hour=speed,from". */
  static String[] wind(int hours, String... others) {
    String[] winds = new String[hours];
    Arrays.fill(winds, "4,270");
    for (String other : others) {
      String[] parts = other.split("=", -1);
      winds[Integer.parseInt(parts[0])] = parts[1].contains(",") ? parts[1] : parts[1] + ",270";
    }
    return winds;
  }

  /** Writes a scenario into a new folder. The wind's records are of one length. */
  static Path write(Path folder, int recordS, String[] winds, String... parts) {
    try {
      Files.createDirectories(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Inputs.write(
        folder,
        "wind.csv",
        IntStream.range(0, winds.length)
            .mapToObj(
                i -> Instant.ofEpochSecond(START_S + (long) recordS * i) + ",D," + winds[i] + "\n")
            .collect(
                Collectors.joining(
                    "",
                    "time,stability,wind_speed_ms,wind_from_deg"
                        + (winds[0].split(",", -1).length > 2 ? ",gust_ms\n" : "\n"),
                    "")));
    return Inputs.write(folder, "scenario.yaml", String.join("\n", parts) + "\n");
  }

  /** A scenario on the small site, with hourly wind. */
  static Path scenario(Path folder, String[] winds, String... parts) {
    return write(folder, 3600, winds, Small.SITE + Small.RECEPTORS + String.join("\n", parts));
  }

  /** One column of the rows of a result that have some text in another. */
  static double[] column(Path file, String column, String where, String is) {
    return Csv.read(file).stream()
        .filter(row -> row.text(where).equals(is))
        .mapToDouble(row -> row.number(column))
        .toArray();
  }

  /** The PM10 of a source in each hour of a forecast. */
  static double[] gramsByHour(Path scenario, String source) {
    return Small.result(scenario.getParent(), "emissions.csv").stream()
        .filter(row -> row.text("source").equals(source) && row.text("pollutant").equals("pm10"))
        .mapToDouble(row -> row.number("emitted_g"))
        .toArray();
  }

  static Path result(Path scenario, String name) {
    return scenario.resolveSibling("results").resolve(name);
  }
}

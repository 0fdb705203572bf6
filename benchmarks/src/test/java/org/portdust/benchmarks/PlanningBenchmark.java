package org.portdust.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.portdust.testing.Inputs;
import org.portdust.testing.Shared;

/** Times a sweep beside a forecast of the same period, a plan, and an ensemble. */
final class PlanningBenchmark {
  private PlanningBenchmark() {}

  /** With no {@code weather} flags for a year, the sweep is left out. */
  static void run(Path folder, List<String> weather) throws IOException, InterruptedException {
    List<String> example =
        List.of(Shared.inProject("scenarios/tarragona").toString(), "--out", "results");
    if (!weather.isEmpty()) {
      // The example's own output has hourly fields and puff files, which would flatter the sweep.
      String lean =
          TenfoldBenchmark.exampleOnOneSurface().replaceAll("(?m)^(output|period): .*$", "");
      List<String> year =
          List.of(Inputs.write(folder, "year.yaml", lean).toString(), "--out", "results");
      time("the example for a year", folder, List.of(List.of("forecast"), year, weather));
      time(
          "a sweep of 20 thresholds over that year",
          folder,
          List.of(List.of("compare"), year, weather, List.of("--sweep", "3:12.5:0.5")));
    }
    Path crowded = MadeUpPort.write(folder, 50, 20, 48, "background_ug_m3: {pm10: 35}");
    time(
        "a plan for 50 sources, 20 receptors and 48 h",
        folder,
        List.of(List.of("plan", crowded.toString())));
    time(
        "the same for a confidence of 90 %, from 100 members",
        folder, List.of(List.of("plan", crowded.toString(), "--confidence", "90")));
    time(
        "50 members of the example",
        folder,
        List.of(List.of("forecast"), example, List.of("--ensemble", "50")));
  }

  private static void time(String name, Path folder, List<List<String>> arguments)
      throws IOException, InterruptedException {
    WholeRun.command(folder, arguments.stream().flatMap(List::stream).toList()).print(name);
  }
}

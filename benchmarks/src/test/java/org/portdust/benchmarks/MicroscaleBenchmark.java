package org.portdust.benchmarks;

import static java.lang.Math.round;
import static java.lang.Math.sin;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.forecast.scenario.Overrides;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.meteo.WindField;
import org.portdust.portpuff.PuffEngine;
import org.portdust.testing.Inputs;
import org.portdust.testing.Shared;

/** A microscale run's engine time, and an inversion as a whole process. */
final class MicroscaleBenchmark {
  private static final int WARM_UPS = 15;
  private static final int REPEATS = 9;

  private MicroscaleBenchmark() {}

  static void run(Path folder) throws IOException, InterruptedException {
    for (int[] setting : new int[][] {{60, 6}, {1, 1}}) {
      try (Scenario scenario =
          Scenario.read(hourOfPuffs(folder, setting[0], setting[1]), Overrides.NONE)) {
        double[] times =
            DoubleStream.generate(() -> engineS(scenario)).limit(WARM_UPS + REPEATS).toArray();
        Arrays.sort(times, WARM_UPS, times.length);
        System.out.printf(
            Locale.ROOT,
            "An hour of 1 s puffs on 30 x 30 cells, wind every %d s, fields every %d s: %.3f s of engine CPU%n",
            setting[0],
            setting[1],
            times[WARM_UPS + REPEATS / 2]);
      }
    }
    Path example = Shared.inProject("scenarios/monitors");
    List<String> command =
        new ArrayList<>(List.of("invert", example.toString(), "--out", "results"));
    IntStream.rangeClosed(1, 3)
        .forEach(
            i ->
                Collections.addAll(
                    command, "--observations", example.resolve("grimm-" + i + ".csv").toString()));
    WholeRun.command(folder, List.of("--version"));
    WholeRun run = WholeRun.command(folder, command);
    System.out.printf(
        Locale.ROOT,
        "Inverting 70 minutes of 6 s readings from three monitors: %.1f s, %.1f s of CPU, %d MB%n",
        run.wallS(),
        run.cpuS(),
        run.peakMb());
  }

  /** A source whose mass changes every second, under a wind that swings. */
  static Path hourOfPuffs(Path folder, int windS, int outputS) {
    Random random = new Random(1);
    Instant start = Instant.parse("2026-06-16T12:00:00Z");
    StringBuilder wind = new StringBuilder("time,wind_speed_ms,wind_from_deg\n");
    StringBuilder masses = new StringBuilder("time,emitted_g\n");
    for (int second = 0; second < 3600; second++) {
      masses.append(start.plusSeconds(second) + "," + (1 + random.nextInt(9)) + "\n");
      if (second % windS == 0) {
        wind.append(
            start.plusSeconds(second)
                + ","
                + (3 + random.nextInt(9) / 10.0)
                + ","
                + round(228 + 15 * sin(second / 50.0) + 5 * random.nextGaussian())
                + "\n");
      }
    }
    Inputs.write(folder, "wind.csv", wind.toString());
    Inputs.write(folder, "masses.csv", masses.toString());
    return Inputs.write(
        folder,
        "puffs.yaml",
        Inputs.read(Shared.inProject("scenarios/truck/scenario.yaml"))
            .replaceFirst("period: .*", "period: {hours: 1}")
            .replaceFirst("output: .*", "output: {interval_s: " + outputS + "}"));
  }

  /** The CPU time of the one thread that does the work. */
  static double engineS(Scenario scenario) {
    EmissionSeries series = scenario.emissions().get();
    EmissionBlock block = series.block(scenario.period());
    List<WindField> weather = scenario.weather().during(scenario.period());
    long startNs = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
    try (PuffEngine engine =
        new PuffEngine(scenario.grid(), scenario.receptors(), scenario.dispersion(), series, 1)) {
      scenario
          .period()
          .split(scenario.output().intervalS())
          .forEach(slice -> engine.advance(slice, block, weather));
    }
    return (double) (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - startNs) / 1e9;
  }
}

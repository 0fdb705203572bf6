package org.portdust.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.portdust.testing.Shared;

/** Runs every benchmark and prints the tables of docs/speed.md. */
public final class Benchmarks {
  static final String SHORT_RUN = "pollutants: [pm10]\ndispersion: {scheme: pasquill-rural}";

  private static final String LONG_RUN = "output: {field_interval_s: 86400}";
  private static final int YEAR_HOURS = 8760;

  private static final List<String> PARTS =
      List.of(
          "kernel",
          "forecast",
          "tenfold",
          "planning",
          "safety",
          "learning",
          "inventory",
          "microscale",
          "room");

  private Benchmarks() {}

  /**
   * The arguments are the parts to run, by default all, and perhaps a file with a year of weather.
   */
  public static void main(String[] arguments)
      throws IOException, InterruptedException, RunnerException {
    Path folder = Files.createDirectories(Shared.inProject("benchmarks/target/whole"));
    List<String> weather =
        Arrays.stream(arguments)
            .filter(argument -> !PARTS.contains(argument))
            .flatMap(file -> Stream.of("--weather", Path.of(file).toAbsolutePath().toString()))
            .toList();
    List<String> named = Arrays.stream(arguments).filter(PARTS::contains).toList();
    for (String part : named.isEmpty() ? PARTS : named) {
      System.out.println("\n" + part + " (whole runs: wall s, CPU s, peak MB)");
      switch (part) {
        case "kernel" -> timeKernel();
        case "forecast" -> timeForecasts(folder, weather);
        case "tenfold" -> TenfoldBenchmark.run(folder, weather);
        case "planning" -> PlanningBenchmark.run(folder, weather);
        case "safety" -> PlanSafetyBenchmark.run(folder);
        case "learning" -> LearningBenchmark.run(folder);
        case "inventory" -> InventoryBenchmark.run(folder);
        case "microscale" -> MicroscaleBenchmark.run(folder);
        default -> RoomLatency.run(folder);
      }
    }
  }

  private static void timeKernel() throws RunnerException {
    for (RunResult result :
        new Runner(
                kernel()
                    .forks(1)
                    .warmupIterations(3)
                    .warmupTime(TimeValue.seconds(1))
                    .measurementIterations(5)
                    .measurementTime(TimeValue.seconds(1))
                    .build())
            .run()) {
      System.out.printf(
          Locale.ROOT,
          "Kernel, %s: %.1f ± %.1f ms a source-day%n",
          result.getParams().getParam("scheme"),
          result.getPrimaryResult().getScore(),
          result.getPrimaryResult().getScoreError());
    }
  }

  private static void timeForecasts(Path folder, List<String> weather)
      throws IOException, InterruptedException {
    Path shortRun = MadeUpPort.write(folder, 50, 0, 48, SHORT_RUN);
    WholeRun.of(shortRun, List.of());
    print("50 sources, 48 h, PM10", 7, shortRun, List.of());
    print("the same on one thread", 7, shortRun, List.of("--threads", "1"));
    print("500 sources, 48 h, PM10", 1, MadeUpPort.write(folder, 500, 0, 48, SHORT_RUN), List.of());
    Path longRun = MadeUpPort.write(folder, 50, 20, YEAR_HOURS, LONG_RUN);
    print(
        "50 sources, 876 h, PM10 and settleable",
        1,
        longRun,
        Stream.concat(weather.stream(), Stream.of("--hours", "876")).toList());
    print("the same for a year", 1, longRun, weather);
  }

  static ChainedOptionsBuilder kernel() {
    return new OptionsBuilder()
        .include(KernelBenchmark.class.getName())
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.MILLISECONDS)
        .verbosity(VerboseMode.SILENT)
        .shouldFailOnError(true);
  }

  /** The run with the median wall time. */
  private static void print(String name, int repeats, Path scenario, List<String> flags)
      throws IOException, InterruptedException {
    List<WholeRun> runs = new ArrayList<>();
    while (runs.size() < repeats) {
      runs.add(WholeRun.of(scenario, flags));
    }
    runs.sort(Comparator.comparingDouble(WholeRun::wallS));
    runs.get(repeats / 2).print(name);
  }
}

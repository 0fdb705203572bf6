package org.portdust.benchmarks;

import static java.lang.Math.max;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portdust.testing.Shared;

/**
 * One command as a process of its own, from the launcher.
 *
 * @param peakMb the most resident memory, where the system tells it
 */
record WholeRun(double wallS, double cpuS, long peakMb, Path results) {
  private static final Pattern PEAK = Pattern.compile("VmHWM:\\s*(\\d+)");
  private static final int POLL_MS = 20;

  static WholeRun of(Path scenario, List<String> flags) throws IOException, InterruptedException {
    return command(
        scenario.getParent(),
        Stream.concat(Stream.of("forecast", scenario.toString()), flags.stream()).toList());
  }

  /** Runs any command in a folder. */
  static WholeRun command(Path folder, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(Shared.inProject("portdust").toString()));
    command.addAll(arguments);
    Path log = folder.resolve("log");
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile());
    builder.environment().put("PORTDUST_JAVA_OPTS", "-Xmx512m");
    long startNs = System.nanoTime();
    Process process = builder.start();
    Duration cpu = Duration.ZERO;
    long peakKb = 0;
    while (!process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
      cpu = process.info().totalCpuDuration().orElse(cpu);
      peakKb = max(peakKb, peakKb(process));
    }
    if (process.exitValue() != 0) {
      throw new IOException(Files.readString(log));
    }
    return new WholeRun(
        (double) (System.nanoTime() - startNs) / 1e9,
        (double) cpu.toMillis() / 1e3,
        peakKb / 1024,
        folder.resolve("results"));
  }

  /** Prints this as a row of a table. */
  void print(String name) {
    System.out.printf(Locale.ROOT, "| %s | %.1f | %.1f | %d |%n", name, wallS, cpuS, peakMb);
  }

  private static long peakKb(Process process) {
    try {
      return PEAK.matcher(Files.readString(Path.of("/proc/" + process.pid() + "/status")))
          .results()
          .mapToLong(peak -> Long.parseLong(peak.group(1)))
          .sum();
    } catch (IOException notLinuxOrEnded) {
      return 0;
    }
  }
}

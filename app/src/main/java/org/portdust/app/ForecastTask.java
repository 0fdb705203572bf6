package org.portdust.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.text.Message;
import org.portdust.emiport.rules.Loss;
import org.portdust.forecast.Forecast;
import org.portdust.forecast.limits.Status;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code portdust forecast}. */
@Command(name = "forecast")
final class ForecastTask implements Task {
  private static final Range THREADS = new Range(1, 1024);

  @Mixin final ScenarioArguments arguments = new ScenarioArguments();

  @Option(names = "--out", paramLabel = "DIR", descriptionKey = "cli.out")
  Optional<Path> out = Optional.empty();

  @Option(names = "--emissions", paramLabel = "FILE", descriptionKey = "cli.emission-files")
  List<Path> emissionFiles = new ArrayList<>();

  @Option(names = "--threads", paramLabel = "N", descriptionKey = "cli.threads")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--fail-on-exceedance", descriptionKey = "cli.fail-on-exceedance")
  boolean failOnExceedance;

  @Override
  public int run(Terminal terminal) throws IOException {
    if (!THREADS.contains(threads)) {
      throw new InputException(
          new Location("--threads", 0), THREADS.refusal("N", String.valueOf(threads)));
    }
    Path folder = out.orElseGet(arguments::usualFolder);
    try (Scenario scenario = arguments.read(emissionFiles)) {
      Verdict verdict;
      try (Progress progress = new Progress(terminal)) {
        verdict = Forecast.run(scenario, folder, terminal.language(), threads, progress);
      }
      terminal.warn(scenario.findings());
      verdict.lines().forEach(terminal::say);
      if (!scenario.operations().rules().isEmpty()) {
        Loss.told(scenario.operations().ruling().losses()).forEach(terminal::say);
      }
      terminal.say(Message.of("cli.report-at", folder.resolve(Forecast.REPORT)));
      return failOnExceedance && verdict.status() == Status.EXCEEDED ? Exit.EXCEEDED : Exit.DONE;
    }
  }
}

package org.portdust.app;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.forecast.export.Exports;
import org.portdust.forecast.learning.Learning;
import org.portdust.forecast.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code portdust check}. */
@Command(name = "check")
final class CheckTask implements Task {
  @Mixin final ScenarioArguments arguments = new ScenarioArguments();

  @Option(names = "--emissions", paramLabel = "FILE", descriptionKey = "cli.emission-files")
  List<Path> emissionFiles = new ArrayList<>();

  @Override
  public int run(Terminal terminal) {
    try (Scenario scenario = arguments.read(emissionFiles)) {
      Exports.requireSize(scenario);
      if (scenario.learns()) {
        Learning.check(scenario);
      }
      Interval period = scenario.period();
      terminal.describeFiles(scenario.findings());
      terminal.warn(scenario.findings());
      terminal.say(
          Message.of(
              "cli.sound",
              arguments.file,
              scenario.sources().size(),
              scenario.receptors().size(),
              scenario.grid().nx(),
              scenario.grid().ny(),
              period.hours(),
              Times.brief(period.startS(), scenario.zone())));
      return Exit.DONE;
    }
  }
}

package org.portdust.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.portdust.core.text.Message;
import org.portdust.forecast.Forecast;
import org.portdust.forecast.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code portdust emissions}. */
@Command(name = "emissions")
final class EmissionsTask implements Task {
  @Mixin final ScenarioArguments arguments = new ScenarioArguments();

  @Option(names = "--out", paramLabel = "DIR", descriptionKey = "cli.out")
  Optional<Path> out = Optional.empty();

  @Override
  public int run(Terminal terminal) throws IOException {
    Path folder = out.orElseGet(arguments::usualFolder);
    try (Scenario scenario = arguments.read(List.of())) {
      List<String> names = Forecast.writeEmissions(scenario, folder);
      terminal.warn(scenario.findings());
      names.forEach(name -> terminal.say(Message.of("cli.written", folder.resolve(name))));
      return Exit.DONE;
    }
  }
}

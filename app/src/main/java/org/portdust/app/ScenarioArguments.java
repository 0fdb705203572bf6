package org.portdust.app;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.portdust.forecast.Starter;
import org.portdust.forecast.scenario.Overrides;
import org.portdust.forecast.scenario.Scenario;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The scenario of a command, and the flags that change it. */
final class ScenarioArguments {
  @Parameters(index = "0", paramLabel = "SCENARIO", descriptionKey = "cli.scenario")
  Path file = Path.of("");

  @Option(names = "--weather", paramLabel = "FILE", descriptionKey = "cli.weather-file")
  List<Path> weather = new ArrayList<>();

  @Option(names = "--start", paramLabel = "TIME", descriptionKey = "cli.start")
  Optional<String> start = Optional.empty();

  @Option(names = "--hours", paramLabel = "N", descriptionKey = "cli.hours")
  Optional<String> hours = Optional.empty();

  Scenario read(List<Path> emissionFiles) {
    return Scenario.read(scenarioFile(), new Overrides(weather, start, hours, emissionFiles));
  }

  /** The scenario for a command that gives no verdict, and so needs no whole days. */
  Scenario readExactPeriod() {
    return Scenario.readExactPeriod(
        scenarioFile(), new Overrides(weather, start, hours, List.of()));
  }

  /** The scenario for an inversion, whose sources need no rates. */
  Scenario readCandidates() {
    return Scenario.readCandidates(scenarioFile(), new Overrides(weather, start, hours, List.of()));
  }

  /** Where results go when no folder is named. */
  Path usualFolder() {
    return resultsBeside(scenarioFile());
  }

  static Path resultsBeside(Path scenario) {
    return scenario.resolveSibling("results");
  }

  /** Likewise, for a command whose report must not replace the forecast's. */
  Path usualFolder(String command) {
    return usualFolder().resolve(command);
  }

  private Path scenarioFile() {
    return scenarioIn(file);
  }

  /** A folder stands for the scenario in it. */
  static Path scenarioIn(Path file) {
    return Files.isRegularFile(file.resolve(Starter.SCENARIO))
        ? file.resolve(Starter.SCENARIO)
        : file;
  }
}

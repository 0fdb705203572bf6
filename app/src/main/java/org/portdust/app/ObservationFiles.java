package org.portdust.app;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.portdust.forecast.observed.Observations;
import org.portdust.forecast.scenario.Scenario;
import picocli.CommandLine.Option;

/** The {@code --observations} flag. Without it, the scenario's own readings are taken. */
final class ObservationFiles {
  @Option(names = "--observations", paramLabel = "FILE", descriptionKey = "observed.flag")
  List<String> files = new ArrayList<>();

  /**
   * Takes the further files that a shell makes of {@code --observations *.csv}. Where the scenario
   * was written after them, it gets its place back.
   */
  void addAll(List<String> more, ScenarioArguments arguments) {
    files.addAll(more);
    if (!more.isEmpty()
        && !isScenario(arguments.file.toString())
        && isScenario(more.get(more.size() - 1))) {
      arguments.file = Path.of(files.set(files.size() - 1, arguments.file.toString()));
    }
  }

  Observations read(Scenario scenario) {
    return Observations.read(scenario, files);
  }

  private static boolean isScenario(String name) {
    return name.matches("(?i).*\\.ya?ml") || new File(name).isDirectory();
  }
}

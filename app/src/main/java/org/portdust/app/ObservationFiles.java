package org.portdust.app;

import java.util.ArrayList;
import java.util.List;
import org.portdust.forecast.observed.Observations;
import org.portdust.forecast.scenario.Scenario;
import picocli.CommandLine.Option;

/** The {@code --observations} flag. */
final class ObservationFiles {
  @Option(
      names = "--observations",
      paramLabel = "FILE",
      required = true,
      descriptionKey = "observed.flag")
  List<String> files = new ArrayList<>();

  Observations read(Scenario scenario) {
    return Observations.read(scenario, files);
  }
}

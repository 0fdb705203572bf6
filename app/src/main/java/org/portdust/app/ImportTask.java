package org.portdust.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.portdust.forecast.legacy.LegacyRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code portdust import}. */
@Command(name = "import")
final class ImportTask implements Task {
  @Parameters(index = "0", paramLabel = "LEGACY-INPUT", descriptionKey = "import.input")
  Path file = Path.of("");

  @Option(names = "--weather", paramLabel = "FILE", descriptionKey = "import.weather")
  List<Path> weather = new ArrayList<>();

  @Option(names = "--crs", paramLabel = "EPSG:N", descriptionKey = "import.crs-flag")
  Optional<String> crs = Optional.empty();

  @Option(names = "--out", paramLabel = "DIR", descriptionKey = "import.out")
  Optional<Path> out = Optional.empty();

  @Override
  public int run(Terminal terminal) throws IOException {
    try (LegacyRun run = new LegacyRun(file, weather, crs)) {
      Path scenario =
          run.writeScenario(
              out.orElseGet(() -> file.resolveSibling("imported")), terminal.language());
      terminal.tellAll(run.findings());
      terminal.handOver(scenario);
      return Exit.DONE;
    }
  }
}

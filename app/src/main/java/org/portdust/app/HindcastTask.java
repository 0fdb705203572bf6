package org.portdust.app;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;
import org.portdust.core.time.Times;
import org.portdust.forecast.hindcast.Hindcast;
import org.portdust.forecast.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code portdust hindcast}. */
@Command(name = "hindcast")
final class HindcastTask implements Task {
  @Parameters(index = "0", paramLabel = "SCENARIO", descriptionKey = "cli.scenario")
  Path file = Path.of("");

  @Option(
      names = "--from",
      paramLabel = "DATE",
      required = true,
      descriptionKey = "hindcast.from-flag")
  String from = "";

  @Option(names = "--to", paramLabel = "DATE", required = true, descriptionKey = "hindcast.to-flag")
  String to = "";

  @Option(names = "--issue-at", paramLabel = "HH:MM", descriptionKey = "hindcast.issue-at-flag")
  String issueAt = "06:00";

  @Option(names = "--weather", paramLabel = "FILE", descriptionKey = "cli.weather-file")
  List<Path> weather = new ArrayList<>();

  @Option(names = "--out", paramLabel = "DIR", descriptionKey = "hindcast.out-flag")
  Optional<Path> out = Optional.empty();

  @Mixin final Threads threads = new Threads();

  @Override
  public int run(Terminal terminal) throws IOException {
    LocalDate first = Times.parseDate(from, new Location("--from", 0));
    LocalDate last = Times.parseDate(to, new Location("--to", 0));
    if (last.isBefore(first)) {
      throw new InputException(
          new Location("--to", 0), Message.of("hindcast.backwards", last, first));
    }
    LocalTime clock = Times.parseClock(issueAt, new Location("--issue-at", 0));
    Path scenarioFile = ScenarioArguments.scenarioIn(file);
    Path folder =
        out.orElseGet(() -> ScenarioArguments.resultsBeside(scenarioFile).resolve("hindcast"));
    try (Scenario scenario = Scenario.readDays(scenarioFile, weather, first, last)) {
      Progress.Work<Hindcast> work =
          done -> Hindcast.run(scenario, clock, folder, terminal.language(), threads.count(), done);
      Hindcast hindcast = Progress.of(terminal, work);
      terminal.describeFiles(scenario.findings());
      terminal.conclude(scenario.findings(), hindcast.lines(), folder);
      return Exit.DONE;
    }
  }
}

package org.portdust.app;

import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import org.portdust.core.input.Location;
import org.portdust.core.time.Times;
import org.portdust.forecast.learning.Learning;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.ScheduleFile;
import picocli.CommandLine.Option;

/** The flags that say when a command is asked, and which schedule is in force then. */
final class MomentAndSchedule {
  @Option(names = "--issued", paramLabel = "TIME", descriptionKey = "learn.issued-flag")
  Optional<String> issued = Optional.empty();

  @Option(names = "--schedule", paramLabel = "FILE", descriptionKey = "schedule.flag")
  Optional<Path> schedule = Optional.empty();

  long issuedS(Scenario scenario) {
    return issued
        .map(text -> Times.parse(text, scenario.zone(), new Location("--issued", 0)))
        .orElseGet(() -> Learning.usualIssueS(scenario, Instant.now().getEpochSecond()));
  }

  /** It shares its weather with the scenario given, which is the one to close. */
  Scenario scheduled(Scenario scenario) {
    return schedule.map(file -> ScheduleFile.applied(file, scenario)).orElse(scenario);
  }
}

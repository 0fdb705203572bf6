package org.portdust.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.portdust.forecast.plan.Plan;
import org.portdust.forecast.scenario.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code portdust plan}. */
@Command(name = "plan")
final class PlanTask implements Task {
  @Mixin final ScenarioArguments arguments = new ScenarioArguments();

  @Option(names = "--out", paramLabel = "DIR", descriptionKey = "plan.out-flag")
  Optional<Path> out = Optional.empty();

  @Mixin final Threads threads = new Threads();

  @Option(names = "--fail-on-exceedance", descriptionKey = "cli.fail-on-exceedance")
  boolean failOnExceedance;

  @Override
  public int run(Terminal terminal) throws IOException {
    Path folder = out.orElseGet(() -> arguments.usualFolder("plan"));
    try (Scenario scenario = arguments.read(List.of())) {
      Progress.Work<Plan> work =
          done -> Plan.run(scenario, folder, terminal.language(), threads.count(), done);
      Plan plan = Progress.of(terminal, work);
      terminal.conclude(scenario.findings(), plan.lines(), folder);
      return Exit.of(plan.verdict().status(), failOnExceedance);
    }
  }
}

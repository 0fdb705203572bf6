package org.portdust.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.portdust.core.input.DecimalMark;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;
import org.portdust.forecast.plan.PlanOutcome;
import org.portdust.forecast.plan.Planner;
import org.portdust.forecast.scenario.PlanSettings;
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

  @Option(names = "--confidence", paramLabel = "PERCENT", descriptionKey = "plan.confidence-flag")
  Optional<String> confidence = Optional.empty();

  @Mixin final MomentAndSchedule moment = new MomentAndSchedule();

  @Mixin final Threads threads = new Threads();

  @Option(names = "--fail-on-exceedance", descriptionKey = "cli.fail-on-exceedance")
  boolean failOnExceedance;

  @Override
  public int run(Terminal terminal) throws IOException {
    Path folder = out.orElseGet(() -> arguments.usualFolder("plan"));
    try (Scenario scenario = arguments.read(List.of())) {
      Planner planner =
          new Planner(
              moment.issuedS(scenario),
              confidencePct(scenario),
              terminal.language(),
              threads.count());
      Scenario scheduled = moment.scheduled(scenario);
      Progress.Work<PlanOutcome> work = done -> planner.run(scheduled, folder, done);
      PlanOutcome outcome = Progress.of(terminal, work);
      terminal.conclude(scenario.findings(), outcome.lines(), folder);
      return Exit.of(outcome.plan().verdict().status(), failOnExceedance);
    }
  }

  private OptionalDouble confidencePct(Scenario scenario) {
    if (confidence.isEmpty()) {
      return new PlanSettings(scenario).confidencePct();
    }
    String typed = confidence.get();
    if (typed.equalsIgnoreCase("none")) {
      return OptionalDouble.empty();
    }
    double pct = DecimalMark.POINT.parse(typed.replace("%", "").replace(',', '.').strip());
    if (!PlanSettings.CONFIDENCES_PCT.contains(pct)) {
      throw new InputException(
          new Location("--confidence", 0), Message.of("plan.bad-confidence", typed));
    }
    return OptionalDouble.of(pct);
  }
}

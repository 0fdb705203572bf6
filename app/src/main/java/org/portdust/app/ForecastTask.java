package org.portdust.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.emiport.rules.Loss;
import org.portdust.forecast.Forecast;
import org.portdust.forecast.ensemble.Ensemble;
import org.portdust.forecast.learning.Learning;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.limits.Status;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.outlook.Outlook;
import org.portdust.forecast.scenario.Operations;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.WorkNotRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code portdust forecast}. */
@Command(name = "forecast")
final class ForecastTask implements Task {
  @Mixin final ScenarioArguments arguments = new ScenarioArguments();

  @Option(names = "--out", paramLabel = "DIR", descriptionKey = "cli.out")
  Optional<Path> out = Optional.empty();

  @Option(names = "--emissions", paramLabel = "FILE", descriptionKey = "cli.emission-files")
  List<Path> emissionFiles = new ArrayList<>();

  @Option(names = "--ensemble", paramLabel = "N", descriptionKey = "ensemble.flag")
  Optional<Integer> members = Optional.empty();

  @Mixin final MomentAndSchedule moment = new MomentAndSchedule();

  @Mixin final Threads threads = new Threads();

  @Option(names = "--fail-on-exceedance", descriptionKey = "cli.fail-on-exceedance")
  boolean failOnExceedance;

  private record Told(Status status, List<Message> lines) {}

  @Override
  public int run(Terminal terminal) throws IOException {
    try (Scenario scenario = arguments.read(emissionFiles)) {
      long issuedS = moment.issuedS(scenario);
      Scenario scheduled = moment.scheduled(scenario);
      Path folder = out.orElseGet(arguments::usualFolder);
      Progress.Work<Told> work =
          progress ->
              Learning.before(
                  scheduled,
                  issuedS,
                  threads.count(),
                  progress,
                  (learned, done) -> forecast(learned, folder, terminal.language(), done));
      Told told = Progress.of(terminal, work);
      terminal.conclude(scenario.findings(), told.lines(), folder);
      return Exit.of(told.status(), failOnExceedance);
    }
  }

  private Told forecast(Scenario scenario, Path folder, Language language, DoubleConsumer progress)
      throws IOException {
    Verdict verdict;
    List<Message> odds = List.of();
    if (members.isPresent()) {
      Ensemble ensemble =
          Ensemble.run(scenario, members.get(), folder, language, threads.count(), progress);
      verdict = ensemble.verdict();
      odds = ensemble.lines();
    } else {
      verdict = Forecast.run(scenario, folder, language, threads.count(), progress);
    }
    Lights lights = new Lights(verdict, scenario.limits());
    Operations operations = scenario.operations();
    List<Message> stops =
        operations.rules().isEmpty() && !scenario.schedule().touches(scenario.period())
            ? List.of()
            : Loss.told(operations.ruling().losses());
    List<Message> lessons = scenario.limits().outlook().map(Outlook::lessons).orElse(List.of());
    return new Told(
        lights.status(),
        Stream.of(lessons, lights.lines(), WorkNotRun.told(scenario), stops, odds)
            .flatMap(List::stream)
            .toList());
  }
}

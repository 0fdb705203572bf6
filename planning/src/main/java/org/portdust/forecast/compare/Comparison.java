package org.portdust.forecast.compare;

import static java.lang.Math.abs;
import static java.lang.Math.min;
import static java.lang.Math.round;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.emiport.method.Operation;
import org.portdust.emiport.rules.Loss;
import org.portdust.emiport.rules.Rule;
import org.portdust.emiport.rules.Ruling;
import org.portdust.emiport.rules.Stops;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.learning.Learning;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.linear.Cause;
import org.portdust.forecast.linear.Causes;
import org.portdust.forecast.linear.Tally;
import org.portdust.forecast.linear.Trial;
import org.portdust.forecast.linear.Trials;
import org.portdust.forecast.report.Assets;
import org.portdust.forecast.report.Wording;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.WorkNotRun;

/**
 * The baseline, each rule alone, and the thresholds of a sweep.
 *
 * @param sweep lowest threshold first
 * @param causes of the baseline's PM10
 */
public record Comparison(Choice baseline, List<Choice> rules, List<Choice> sweep, Causes causes) {
  /** A gain of less than this share is too small to stop work for. */
  private static final double TELLING = 0.05;

  /** The gain that sets one threshold worth choosing apart from the last. */
  private static final double STEP = 0.1;

  /**
   * Compares a scenario's rules, and writes the results into a folder, whole or not at all. With no
   * rule and no sweep, it tries the Basque guide's thresholds.
   *
   * @param progress is told the share done
   */
  public static Comparison run(
      Scenario scenario,
      Sweep sweep,
      Path folder,
      Language language,
      int threads,
      DoubleConsumer progress)
      throws IOException {
    return Learning.before(
        scenario,
        threads,
        progress,
        (learned, done) -> write(learned, sweep, folder, language, threads, done));
  }

  private static Comparison write(
      Scenario scenario,
      Sweep sweep,
      Path folder,
      Language language,
      int threads,
      DoubleConsumer progress)
      throws IOException {
    Location file = scenario.file();
    if (!scenario.pollutants().contains(Pollutant.PM10)) {
      throw new InputException(file, Message.of("compare.needs-pm10"));
    }
    List<Rule> swept = sweep.rules(scenario.operations(), file);
    List<Rule> listed =
        scenario.operations().rules().isEmpty() && swept.isEmpty()
            ? List.of(guide(scenario))
            : scenario.operations().rules();
    try (ResultFolder results = new ResultFolder(folder, "compare")) {
      Comparison comparison = of(scenario, listed, swept, threads, progress);
      ComparisonFiles.write(comparison, scenario, results);
      Assets.writeReport(
          "compare/page.jte",
          new ComparisonPage(scenario, comparison, new Wording(language, scenario.zone())),
          results);
      results.commit(scenario.findings().files());
      return comparison;
    }
  }

  private static Rule guide(Scenario scenario) {
    Rule preset = Rule.preset(scenario.operations().sources());
    if (preset.targets().isEmpty()) {
      throw new InputException(scenario.file(), Message.of("compare.no-rules"));
    }
    scenario.findings().warn(Message.of("compare.preset-tried"));
    return preset;
  }

  private static Comparison of(
      Scenario scenario,
      List<Rule> listed,
      List<Rule> swept,
      int threads,
      DoubleConsumer progress) {
    List<Rule> all = Stream.concat(listed.stream(), swept.stream()).toList();
    Stops stops = scenario.stops(all);
    List<Ruling> rulings =
        Stream.concat(
                Stream.of(stops.under(List.of())),
                all.stream().map(rule -> stops.under(List.of(rule))))
            .toList();
    Trials run = new Trials(scenario, rulings, listed.size(), Pollutant.PM10, threads, progress);
    run.review(scenario.findings());
    WorkNotRun.told(scenario).forEach(scenario.findings()::warn);
    scenario
        .limits()
        .outlook()
        .ifPresent(outlook -> outlook.lessons().forEach(scenario.findings()::assume));
    List<String> unweighed =
        rulings.stream()
            .flatMap(ruling -> ruling.losses().stream())
            .filter(
                loss ->
                    loss.stoppedHours() > 0
                        && Double.isNaN(loss.tonnes(1))
                        && loss.source().operation().kind() == Operation.Kind.HANDLING)
            .map(loss -> loss.source().id())
            .distinct()
            .toList();
    if (!unweighed.isEmpty()) {
      scenario.findings().warn(Message.of("compare.no-tonnage", Names.some(unweighed)));
    }
    List<Trial> trials = run.trials();
    int pm10 = scenario.pollutants().indexOf(Pollutant.PM10);
    List<Choice> choices =
        IntStream.range(0, all.size())
            .mapToObj(i -> new Choice(Optional.of(all.get(i)), trials.get(i + 1), pm10))
            .toList();
    return new Comparison(
        new Choice(Optional.empty(), trials.get(0), pm10),
        choices.subList(0, listed.size()),
        choices.subList(listed.size(), choices.size()),
        run.causes());
  }

  /** The baseline, the rules, then the sweep. */
  List<Choice> choices() {
    return Stream.of(List.of(baseline), rules, sweep).flatMap(List::stream).toList();
  }

  /**
   * The thresholds worth choosing, the cheapest first. Each does clearly better than the last, on
   * the worst day or on the days over the limit, or is the first to leave no such day.
   */
  public List<Choice> worthChoosing() {
    List<Choice> worth = new ArrayList<>();
    double worst = baseline.worst().value();
    int days = baseline.exceedanceDays();
    for (int i = sweep.size() - 1; i >= 0; i--) {
      Choice choice = sweep.get(i);
      boolean lowersWorst = worst - choice.worst().value() > STEP * baseline.worst().value();
      boolean savesDays =
          choice.exceedanceDays() < days
              && (choice.exceedanceDays() == 0
                  || days - choice.exceedanceDays() >= STEP * baseline.exceedanceDays());
      if (lowersWorst || savesDays) {
        worth.add(choice);
        worst = min(worst, choice.worst().value());
        days = min(days, choice.exceedanceDays());
      }
    }
    return worth;
  }

  /** The baseline's worst day, and any other pollutant that is over its level. */
  public Message headline() {
    Reading worst = baseline.worst();
    Message headline =
        Message.of(
            "compare.baseline-is",
            Verdict.describe(worst),
            worst.date(),
            baseline.exceedanceDays());
    for (Tally other : baseline.othersExceeded()) {
      boolean isNuisance = other.worst().limit().isNuisanceLevel();
      headline = told(isNuisance ? "compare.and-nuisance" : "compare.and-limit", headline, other);
    }
    return headline;
  }

  /** A sentence for each pollutant besides PM10 that a choice leaves over its level. */
  private static List<Message> othersExceeded(Choice choice, Message under) {
    return choice.othersExceeded().stream()
        .map(
            tally ->
                told(
                    tally.worst().limit().isNuisanceLevel()
                        ? "compare.other-nuisance"
                        : "compare.other-limit",
                    under,
                    tally))
        .toList();
  }

  private static Message told(String key, Message opening, Tally tally) {
    Reading worst = tally.worst();
    return Message.of(key, opening, tally.exceedanceDays(), worst.date(), Verdict.describe(worst));
  }

  /** What a rule buys, in plain words. */
  public List<Message> gain(Choice choice) {
    double cutOfWorst = choice.cutOfWorst(baseline);
    int daysSaved = baseline.exceedanceDays() - choice.exceedanceDays();
    List<Message> lines = new ArrayList<>();
    if (cutOfWorst < -TELLING || daysSaved < 0) {
      lines.add(Message.of("compare.does-harm"));
    } else if (!helps(choice)) {
      lines.add(Message.of("compare.buys-little"));
    }
    lines.add(
        Message.of(
            "compare.gain",
            percent(-Choice.cut(choice.emittedKg(), baseline.emittedKg())),
            percent(-cutOfWorst),
            choice.exceedanceDays(),
            baseline.exceedanceDays()));
    lines.addAll(othersExceeded(choice, Message.of("compare.with-this-rule")));
    return lines;
  }

  /** Whether it does clearly better than the baseline at the receptors. */
  public boolean helps(Choice choice) {
    int daysSaved = baseline.exceedanceDays() - choice.exceedanceDays();
    return daysSaved >= 0
        && (choice.cutOfWorst(baseline) > TELLING
            || (daysSaved > 0 && daysSaved >= TELLING * baseline.exceedanceDays()));
  }

  /** Why rules on strong wind may buy little, where the baseline shows that they do. */
  public List<Message> caveats() {
    List<Message> lines = new ArrayList<>();
    double light = causes.shareOfWorst(Cause.LIGHT) + causes.shareOfWorst(Cause.MODERATE);
    double lightOverall =
        causes.shareOfArrived(Cause.LIGHT) + causes.shareOfArrived(Cause.MODERATE);
    if (causes.shareOfWorst(Cause.PILES) > 0.5) {
      lines.add(Message.of("compare.piles-rule", round(100 * causes.shareOfWorst(Cause.PILES))));
    }
    if (light > 0.5) {
      lines.add(Message.of("compare.light-winds-rule", round(100 * light)));
    } else if (lightOverall > 0.5) {
      lines.add(Message.of("compare.light-winds-overall", round(100 * lightOverall)));
    }
    return lines;
  }

  /** What the sweep comes to. */
  public List<Message> advice() {
    if (sweep.isEmpty()) {
      return List.of();
    }
    List<Choice> worth = worthChoosing();
    List<Message> speeds =
        worth.stream().map(choice -> Message.of("compare.speed", choice.thresholdMs())).toList();
    Message recommended =
        worth.isEmpty() ? Message.of("compare.none-worth") : Message.of("compare.worth", speeds);
    List<Message> lines = new ArrayList<>(List.of(recommended));
    if (baseline.exceedanceDays() > 0) {
      lines.add(
          highest(choice -> choice.exceedanceDays() == 0)
              .map(choice -> withCost("compare.meets-limit", choice))
              .orElse(Message.of("compare.none-meets-limit")));
    }
    for (Choice choice : worth) {
      lines.addAll(othersExceeded(choice, Message.of("compare.at-speed", choice.thresholdMs())));
    }
    if (Stream.concat(Stream.of(baseline), worth.stream())
        .anyMatch(choice -> !choice.othersExceeded().isEmpty())) {
      lines.add(
          highest(choice -> choice.exceedanceDays() == 0 && choice.othersExceeded().isEmpty())
              .map(choice -> withCost("compare.meets-all", choice))
              .orElse(Message.of("compare.none-meets-all")));
    }
    return lines;
  }

  private Optional<Choice> highest(Predicate<Choice> test) {
    return sweep.stream().filter(test).reduce((lower, higher) -> higher);
  }

  private static Message withCost(String key, Choice choice) {
    return Message.of(key, choice.thresholdMs(), Loss.amount(choice.losses(), Loss::stoppedHours));
  }

  /** A few lines for a terminal. */
  public List<Message> lines() {
    List<Message> lines = new ArrayList<>(List.of(headline()));
    for (Choice choice : rules) {
      lines.add(Message.of("compare.rule-heading", choice.id()));
      Stream.concat(Loss.told(choice.losses()).stream(), gain(choice).stream())
          .forEach(line -> lines.add(Message.of("compare.indented", line)));
    }
    lines.addAll(advice());
    lines.addAll(caveats());
    return lines;
  }

  /** A change as a signed percentage. */
  static Message percent(double change) {
    double percent = Double.parseDouble(Digits.fixed(100 * abs(change), abs(change) < 0.1 ? 1 : 0));
    return Message.of("compare.percent", percent == 0 ? "" : change < 0 ? "−" : "+", percent);
  }
}

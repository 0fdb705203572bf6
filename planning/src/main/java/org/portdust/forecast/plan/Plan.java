package org.portdust.forecast.plan;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.emiport.rules.Loss;
import org.portdust.forecast.learning.Learning;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.outlook.Outlook;
import org.portdust.forecast.scenario.PlanSettings;
import org.portdust.forecast.scenario.Scenario;

/**
 * The best schedule for a scenario, and the verdict of the full model on it.
 *
 * @param losses of each source that is slowed
 * @param unplanned the worst reading if nothing is stopped
 * @param obstacles why no schedule keeps every limit, and what would help; empty if one does
 * @param threshold the best single wind threshold, where work must stop and one keeps every limit
 */
public record Plan(
    Schedule schedule,
    List<Loss> losses,
    Verdict verdict,
    Reading unplanned,
    List<Message> obstacles,
    Optional<Threshold> threshold) {
  /**
   * Plans a scenario at the usual moment of issue, with the confidence that it states, if any. See
   * {@link Planner#run}.
   *
   * @param progress is told the share done
   */
  public static Plan run(
      Scenario scenario, Path folder, Language language, int threads, DoubleConsumer progress)
      throws IOException {
    long issuedS =
        scenario
            .limits()
            .outlook()
            .map(Outlook::issuedS)
            .orElseGet(() -> Learning.usualIssueS(scenario, Instant.now().getEpochSecond()));
    return new Planner(issuedS, new PlanSettings(scenario).confidencePct(), language, threads)
        .run(scenario, folder, progress)
        .plan();
  }

  /** Whether no total is above its daily limit in the full model's run of the schedule. */
  public boolean keepsLimits() {
    return verdict.readings().noneMatch(Reading::isAboveLimit);
  }

  public Message headline() {
    if (verdict
        .readings()
        .anyMatch(
            reading ->
                reading.isAboveLimit()
                    && reading.limit().isExceededBy(reading.limit().background()))) {
      return Message.of("plan.background-first");
    }
    if (!keepsLimits()
        && obstacles.stream().limit(1).anyMatch(worst -> worst.key().equals("plan.already-lost"))) {
      return Message.of("plan.too-late");
    }
    if (!keepsLimits()) {
      boolean onlyNuisance =
          verdict
              .readings()
              .filter(Reading::isAboveLimit)
              .allMatch(reading -> reading.limit().isNuisanceLevel());
      return Message.of(onlyNuisance ? "plan.nuisance-remains" : "plan.impossible");
    }
    return losses.isEmpty() ? Message.of("plan.nothing-to-stop") : Message.of("plan.possible");
  }

  /** What the plan costs, beside doing nothing and beside the best single threshold. */
  public List<Message> account() {
    List<Message> lines = new ArrayList<>(obstacles);
    lines.add(withNoPlan());
    lines.add(
        losses.isEmpty()
            ? Message.of("rules.nothing-stopped")
            : Message.of(
                obstacles.isEmpty() ? "plan.loses" : "plan.least-bad-loses",
                Loss.amount(losses, Loss::stoppedHours)));
    if (obstacles.isEmpty() && !losses.isEmpty()) {
      lines.add(threshold.map(Threshold::described).orElse(Message.of("plan.no-threshold")));
    }
    return lines;
  }

  /** A few lines for a terminal. */
  public List<Message> lines() {
    return Stream.of(List.of(headline()), account(), result()).flatMap(List::stream).toList();
  }

  Message withNoPlan() {
    return Message.of("plan.unplanned", unplanned.date(), Verdict.describe(unplanned));
  }

  List<Message> result() {
    return Stream.concat(Stream.of(Message.of("plan.result")), verdict.lines().stream()).toList();
  }
}

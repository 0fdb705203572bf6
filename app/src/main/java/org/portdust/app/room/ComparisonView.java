package org.portdust.app.room;

import java.util.List;
import java.util.stream.Stream;
import org.portdust.core.text.Message;
import org.portdust.emiport.rules.Loss;
import org.portdust.forecast.compare.Choice;
import org.portdust.forecast.compare.Comparison;
import org.portdust.forecast.limits.Status;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.scenario.Scenario;

/**
 * A comparison of rules as the page shows it. Its figures are for PM10.
 *
 * @param sweep lowest threshold first
 */
record ComparisonView(
    Message headline,
    double limit,
    List<Message> advice,
    List<Message> warnings,
    Row baseline,
    List<Row> rules,
    List<Row> sweep) {

  /**
   * One rule or threshold.
   *
   * @param worst the highest day at any receptor, with the background
   * @param account what it costs and what it buys
   */
  record Row(
      String id,
      double thresholdMs,
      double stoppedHours,
      double tonnesDeferred,
      double emittedKg,
      double worst,
      Message receptor,
      Status status,
      int exceedanceDays,
      boolean worthChoosing,
      List<Message> account) {}

  static ComparisonView of(Scenario scenario, Comparison comparison) {
    List<Choice> worth = comparison.worthChoosing();
    return new ComparisonView(
        comparison.headline(),
        comparison.baseline().worst().limit().daily().orElse(Double.NaN),
        Stream.concat(comparison.advice().stream(), comparison.caveats().stream()).toList(),
        scenario.findings().warnings(),
        row(comparison, comparison.baseline(), Double.NaN, false),
        comparison.rules().stream().map(rule -> row(comparison, rule, Double.NaN, false)).toList(),
        comparison.sweep().stream()
            .map(step -> row(comparison, step, step.thresholdMs(), worth.contains(step)))
            .toList());
  }

  private static Row row(
      Comparison comparison, Choice choice, double thresholdMs, boolean worthChoosing) {
    return new Row(
        choice.id(),
        thresholdMs,
        choice.stoppedHours(),
        choice.tonnesDeferred(),
        choice.emittedKg(),
        Verdict.shown(choice.worst()),
        choice.worst().where(),
        choice.worst().status(),
        choice.exceedanceDays(),
        worthChoosing,
        choice.rule().isEmpty()
            ? List.of()
            : Stream.concat(Loss.told(choice.losses()).stream(), comparison.gain(choice).stream())
                .toList());
  }
}

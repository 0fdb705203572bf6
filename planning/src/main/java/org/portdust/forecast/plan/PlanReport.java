package org.portdust.forecast.plan;

import static java.lang.Math.max;

import java.io.IOException;
import java.io.Writer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.portdust.emiport.rules.Loss;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.report.Assets;
import org.portdust.forecast.report.Axis;
import org.portdust.forecast.report.Plot;
import org.portdust.forecast.report.Wording;
import org.portdust.forecast.scenario.PlanSettings;

/** What the plan's pages read, and the files that go with them. */
public record PlanReport(PlanPage page, PlanOutcome outcome) {
  /** With more orders than each of these, the printed page takes smaller type. */
  private static final List<Integer> CROWDED_FROM = List.of(26, 64, 120);

  /** An order that names many sources takes a line for every so many letters. */
  private static final int LETTERS_A_LINE = 40;

  /** Longer hours name the day on which they end, and take two lines. */
  private static final int LETTERS_OF_HOURS = 11;

  void writeFiles(ResultFolder results) throws IOException {
    outcome.plan().schedule().write(results);
    if (!outcome.levels().isEmpty()) {
      ConfidenceLevel.write(outcome.levels(), results);
    }
    try (Writer out = results.writer("orders.html")) {
      out.write(Assets.html("plan/orders.jte", this));
    }
    try (Writer out = results.writer("orders.txt")) {
      out.write(ordersText());
    }
  }

  /** By the date on which they start. */
  public SortedMap<LocalDate, List<WorkOrder>> ordersByDay() {
    return outcome.orders().stream()
        .collect(
            Collectors.groupingBy(
                order -> order.date(page.words()), TreeMap::new, Collectors.toList()));
  }

  /** How crowded the printed orders are, from 0 to 3. */
  public long crowding() {
    int lines =
        outcome.orders().stream()
                .mapToInt(
                    order ->
                        max(
                            order.hours(page.words()).length() > LETTERS_OF_HOURS ? 2 : 1,
                            1 + page.words().t(order.what()).length() / LETTERS_A_LINE))
                .sum()
            + 2 * ordersByDay().size();
    return CROWDED_FROM.stream().filter(most -> lines > most).count();
  }

  /** When the plan was made, and the zone of its times. */
  public String issue() {
    return page.words()
        .t(
            "orders.issued",
            page.words().time(outcome.planner.issuedS()),
            page.scenario().zone().getId());
  }

  /** Work lost against confidence, where there are plans to compare and any of them loses some. */
  public Optional<Plot> chart() {
    Wording words = page.words();
    List<ConfidenceLevel> levels = outcome.levels();
    boolean inTonnes =
        levels.stream().anyMatch(level -> Loss.tonnesOf(level.losses(), Loss::stoppedHours) > 0);
    ToDoubleFunction<List<Loss>> lost =
        losses ->
            inTonnes
                ? Loss.tonnesOf(losses, Loss::stoppedHours)
                : Loss.hoursOf(losses, Loss::stoppedHours);
    List<Plot.Dot> dots =
        levels.stream()
            .map(level -> new Plot.Dot(level.confidencePct(), lost.applyAsDouble(level.losses())))
            .toList();
    double most = dots.stream().mapToDouble(Plot.Dot::y).max().orElse(0);
    if (dots.size() < 2 || most == 0) {
      return Optional.empty();
    }
    double asked = outcome.planner.confidencePct().orElseThrow();
    return Optional.of(
        new Plot(
                Axis.linear(
                    words.t("plan.axis-confidence"),
                    PlanSettings.CONFIDENCES_PCT.lowest(),
                    100,
                    words),
                Axis.linear(
                    words.t(inTonnes ? "plan.axis-tonnes" : "plan.axis-hours"), 0, most, words))
            .line("", Plot.Ink.BLUE, dots)
            .dots(words.t("plan.other-plans"), Plot.Ink.BLUE, dots)
            .dots(
                words.t("plan.this-plan"),
                Plot.Ink.ORANGE,
                List.of(new Plot.Dot(asked, lost.applyAsDouble(outcome.plan().losses())))));
  }

  String ordersText() {
    Wording words = page.words();
    List<String> lines =
        new ArrayList<>(
            List.of(
                words.t("orders.title") + ": " + page.scenario().name(),
                issue(),
                words.t(outcome.headline()) + "."));
    ordersByDay()
        .forEach(
            (date, orders) -> {
              lines.addAll(List.of("", words.day(date)));
              orders.forEach(order -> lines.add(order.hours(words) + "  " + words.t(order.what())));
            });
    lines.addAll(
        List.of("", words.t(outcome.orders().isEmpty() ? "orders.none" : "orders.rest"), ""));
    return String.join("\n", lines);
  }
}

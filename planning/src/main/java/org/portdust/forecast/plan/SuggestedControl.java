package org.portdust.forecast.plan;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.portdust.core.text.Message;
import org.portdust.emiport.Source;
import org.portdust.emiport.catalog.Alternatives;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.rules.RuleReader;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.scenario.Operations;

/**
 * A control that would help where stopping work cannot.
 *
 * @param relief how far it would lower the breaches, summed as shares of their limits
 * @param mended how many of them it would end
 * @param worst the worst breach's total with it
 */
record SuggestedControl(Source source, Control control, double relief, int mended, double worst) {
  /**
   * The control, at a pile or a fixed source, that takes most off the breaches; of two that do as
   * much, the milder.
   */
  static Optional<SuggestedControl> best(
      List<UnavoidableExceedance> breaches,
      Operations operations,
      Alternatives alternatives,
      ObjectiveWeights weights) {
    List<SuggestedControl> remedies = new ArrayList<>();
    for (int index = 0; index < operations.sources().size() && !breaches.isEmpty(); index++) {
      Source source = operations.sources().get(index);
      for (Control control : operations.controls()) {
        if (!weights.isMovable(index)
            && RuleReader.suits(control, source)
            && !source.controls().contains(control)) {
          double removed = 1 - alternatives.leftByAdding(source.controls(), List.of(control));
          remedies.add(of(breaches, index, source, control, removed));
        }
      }
    }
    return remedies.stream()
        .filter(remedy -> remedy.relief > 0)
        .max(
            Comparator.comparingDouble(SuggestedControl::relief)
                .thenComparingDouble(remedy -> -remedy.control.efficiencyPct()));
  }

  private static SuggestedControl of(
      List<UnavoidableExceedance> breaches,
      int index,
      Source source,
      Control control,
      double removed) {
    double relief = 0;
    int mended = 0;
    for (UnavoidableExceedance breach : breaches) {
      double cut = cut(breach, index, removed);
      double excess = excess(breach.reading());
      relief += min(cut, excess);
      mended += cut > excess ? 1 : 0;
    }
    Reading worst = breaches.get(0).reading();
    return new SuggestedControl(
        source,
        control,
        relief,
        mended,
        worst.total() - cut(breaches.get(0), index, removed) * worst.limit().daily().orElseThrow());
  }

  /** How far a reading must fall to be exceeded no more, as a share of its limit. */
  private static double excess(Reading reading) {
    Limit limit = reading.limit();
    return (reading.total() - limit.exceededFrom()) / limit.daily().orElseThrow();
  }

  private static double cut(UnavoidableExceedance breach, int source, double removed) {
    return breach.bySource().get(source) * removed;
  }

  List<Message> described(List<UnavoidableExceedance> breaches) {
    Limit first = breaches.get(0).reading().limit();
    return List.of(
        Message.of("plan.best-control", control.id(), source.id(), control.efficiencyPct()),
        Message.of(
            "plan.control-lowers",
            first.shown(worst),
            first.unitSymbol(),
            mended,
            breaches.size()));
  }
}

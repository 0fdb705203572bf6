package org.portdust.forecast.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.run.Judge;

/** One pollutant's limit on one day, at every place, under the forecast's own wind. */
final class DailyLimit {
  /** The share of a limit that a plan leaves unused, so that rounding cannot pass it. */
  static final double MARGIN = 1e-6;

  /** A limit that is passed comes before any nuisance level, however far that is passed. */
  private static final Comparator<Reading> FURTHEST_OVER_FIRST =
      Comparator.<Reading, Boolean>comparing(Reading::isAboveLimit)
          .thenComparing(reading -> reading.isAboveLimit() && !reading.limit().isNuisanceLevel())
          .thenComparingDouble(Reading::shareOfLimit)
          .reversed();

  final ResponseTable.DayResponses day;
  final int pollutant;
  final Limit limit;

  /** The sums with all stopped, or controlled, that can be. */
  final double[] unavoidable;

  final double[] unplanned;
  final double[] backgrounds;

  /** The share of the limit that a unit of the sums takes up. */
  final double scale;

  private final Judge judge;
  private final Decisions decisions;

  private DailyLimit(
      ResponseTable table, Decisions decisions, ResponseTable.DayResponses day, int pollutant) {
    this.judge = table.judge;
    this.decisions = decisions;
    this.day = day;
    this.pollutant = pollutant;
    this.limit = judge.limits().get(pollutant);
    this.unavoidable = table.sums(day, pollutant, decisions::leastShare);
    this.unplanned = table.sums(day, pollutant, decisions::usualShare);
    this.scale = judge.value(1, pollutant, day.coveredS()) / limit.daily().orElseThrow();
    this.backgrounds = judge.backgrounds(unplanned, day.date(), pollutant, day.coveredS());
  }

  /** Those of every day, and every pollutant that has one. */
  static List<DailyLimit> all(ResponseTable table, Decisions decisions) {
    List<DailyLimit> all = new ArrayList<>();
    for (ResponseTable.DayResponses day : table.days) {
      IntStream.range(0, table.judge.limits().size())
          .filter(p -> table.judge.limits().get(p).daily().isPresent())
          .forEach(p -> all.add(new DailyLimit(table, decisions, day, p)));
    }
    return all;
  }

  /**
   * The limits that are passed whatever a plan does: first by the background alone, and then the
   * worst.
   */
  static List<UnavoidableExceedance> breaches(List<DailyLimit> limits) {
    return limits.stream()
        .flatMap(
            one ->
                one.judge.reportedPlaces(one.unavoidable).filter(one::isLost).mapToObj(one::breach))
        .sorted(
            Comparator.comparing((UnavoidableExceedance breach) -> !breach.isOfBackground())
                .thenComparing(UnavoidableExceedance::reading, FURTHEST_OVER_FIRST))
        .toList();
  }

  /** The reading that is furthest over its limit, or nearest to it, when no work is stopped. */
  static Reading worstUnplanned(List<DailyLimit> limits) {
    return limits.stream()
        .map(one -> one.unplannedAt(one.worstPlace()))
        .min(FURTHEST_OVER_FIRST)
        .orElseThrow();
  }

  int worstPlace() {
    return judge.worstPlace(unplanned, day.date(), pollutant, day.coveredS());
  }

  Reading unplannedAt(int place) {
    return judge.reading(day.date(), day.coveredS(), pollutant, place, unplanned[place]);
  }

  /** The share of the limit that a sum, with a place's background, leaves under some total. */
  double left(int place, double sum, double total) {
    return (total - backgrounds[place]) / limit.daily().orElseThrow() - MARGIN - scale * sum;
  }

  boolean exceeds(double[] sums, int place) {
    return left(place, sums[place], limit.exceededFrom()) < 0;
  }

  boolean isLost(int place) {
    return exceeds(unavoidable, place) && judge.isJudged(place);
  }

  boolean isLostToBackground(int place) {
    return limit.isExceededBy(backgrounds[place]);
  }

  private UnavoidableExceedance breach(int place) {
    double[] bySource = new double[decisions.work.sources.size()];
    double past = 0;
    for (Map.Entry<Slot, double[][]> part : day.sums().entrySet()) {
      double sum = part.getValue()[pollutant][place];
      if (decisions.work.isOpen(part.getKey())) {
        bySource[part.getKey().source()] += scale * decisions.leastShare(part.getKey()) * sum;
      } else {
        past += sum;
      }
    }
    return new UnavoidableExceedance(
        judge.reading(day.date(), day.coveredS(), pollutant, place, unavoidable[place]),
        Arrays.stream(bySource).boxed().toList(),
        left(place, unavoidable[place] - past, limit.exceededFrom()) >= 0);
  }
}

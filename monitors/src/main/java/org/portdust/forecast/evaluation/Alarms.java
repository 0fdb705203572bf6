package org.portdust.forecast.evaluation;

import static java.lang.Math.min;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.function.ToDoubleFunction;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.forecast.limits.Reading;
import org.portdust.portpuff.inverse.Pair;

/**
 * How often the model and the monitors agree that a level was passed.
 *
 * @param quiet the times that neither passed it
 */
public record Alarms(long hits, long misses, long falseAlarms, long quiet) {
  static Alarms of(List<Pair> pairs, DoublePredicate isAbove) {
    long observed = pairs.stream().mapToDouble(Pair::observedUgM3).filter(isAbove).count();
    long modelled = pairs.stream().mapToDouble(Pair::modelledUgM3).filter(isAbove).count();
    long hits =
        pairs.stream()
            .filter(pair -> isAbove.test(min(pair.observedUgM3(), pair.modelledUgM3())))
            .count();
    return new Alarms(
        hits, observed - hits, modelled - hits, pairs.size() - observed - modelled + hits);
  }

  /** Each monitor's daily means, over the same times for the readings and for the model. */
  static List<Pair> days(List<Pair> pairs, ZoneId zone) {
    record Key(int monitor, LocalDate date) {}
    Map<Key, List<Pair>> byDay = new LinkedHashMap<>();
    for (Pair pair : pairs) {
      LocalDate date = Times.date(pair.interval().startS() + pair.interval().seconds() / 2, zone);
      byDay.computeIfAbsent(new Key(pair.monitor(), date), none -> new ArrayList<>()).add(pair);
    }
    List<Pair> days = new ArrayList<>();
    byDay.forEach(
        (key, within) -> {
          Interval day = Interval.day(key.date(), zone);
          double seconds = integral(within, pair -> 1);
          if (Reading.isComplete(seconds / (double) day.seconds())) {
            double observed = integral(within, Pair::observedUgM3) / seconds;
            double modelled = integral(within, Pair::modelledUgM3) / seconds;
            double background = integral(within, Pair::backgroundUgM3) / seconds;
            days.add(new Pair(key.monitor(), day, observed, modelled, background));
          }
        });
    return days;
  }

  long count() {
    return hits + misses + falseAlarms + quiet;
  }

  private static double integral(List<Pair> pairs, ToDoubleFunction<Pair> value) {
    return pairs.stream()
        .mapToDouble(pair -> value.applyAsDouble(pair) * (double) pair.interval().seconds())
        .sum();
  }
}

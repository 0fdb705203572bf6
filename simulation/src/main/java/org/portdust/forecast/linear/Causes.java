package org.portdust.forecast.linear;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.portdust.forecast.run.Judge;
import org.portdust.portpuff.Trace;

/**
 * The baseline's dust of one pollutant by its {@link Cause}: as it is emitted, and as it arrives.
 */
public final class Causes {
  private final Judge judge;
  private final int pollutant;
  private final Map<Cause, Part> parts = new EnumMap<>(Cause.class);

  private static final class Part {
    final double[][] today;
    double emitted;
    double arrived;
    double onWorstDay;

    Part(double[][] today) {
      this.today = today;
    }
  }

  Causes(Judge judge, int pollutant) {
    this.judge = judge;
    this.pollutant = pollutant;
    Arrays.stream(Cause.values()).forEach(cause -> parts.put(cause, new Part(judge.emptySums())));
  }

  public double shareOfEmitted(Cause cause) {
    return share(cause, part -> part.emitted);
  }

  /** Of all that reaches the receptors in the period. */
  public double shareOfArrived(Cause cause) {
    return share(cause, part -> part.arrived);
  }

  /** Of the port's part of the worst reading. */
  public double shareOfWorst(Cause cause) {
    return share(cause, part -> part.onWorstDay);
  }

  void emit(Cause cause, double grams) {
    part(cause).emitted += grams;
  }

  void arrive(Cause cause, Trace trace, double times) {
    judge.add(trace, times, part(cause).today);
  }

  /** Ends a day, given its sums from all causes and its worst place. */
  void closeDay(double[] sums, int worst, boolean isWorstSoFar) {
    int[] places = judge.reportedPlaces(sums).toArray();

    for (Part part : parts.values()) {
      double[] own = part.today[pollutant];
      part.arrived += Arrays.stream(places).mapToDouble(place -> own[place]).sum();
      part.onWorstDay = isWorstSoFar ? own[worst] : part.onWorstDay;
      Arrays.fill(own, 0);
    }
  }

  private Part part(Cause cause) {
    return requireNonNull(parts.get(cause));
  }

  private double share(Cause cause, ToDoubleFunction<Part> amount) {
    double all = parts.values().stream().mapToDouble(amount).sum();
    return all > 0 ? amount.applyAsDouble(part(cause)) / all : 0;
  }
}

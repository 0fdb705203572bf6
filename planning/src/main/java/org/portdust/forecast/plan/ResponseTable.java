package org.portdust.forecast.plan;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import org.portdust.core.emission.Emitter;
import org.portdust.core.input.InputException;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.emiport.PortEmissions;
import org.portdust.emiport.Source;
import org.portdust.forecast.linear.Tracing;
import org.portdust.forecast.run.Judge;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.meteo.WindField;
import org.portdust.portpuff.ReleaseTracker;
import org.portdust.portpuff.Trace;

/** Source × hour of release → place × day: what each hour's work adds, as a scenario works it. */
final class ResponseTable implements Tracing.Follower<Slot> {
  /** Each takes eight bytes. */
  private static final long MOST_VALUES = 40_000_000;

  /**
   * One of the site's days that has weather.
   *
   * @param sums as {@link Judge} keeps them, for each slot that brings anything
   */
  record DayResponses(LocalDate date, long coveredS, Map<Slot, double[][]> sums) {}

  final Judge judge;
  final List<DayResponses> days = new ArrayList<>();

  private final Scenario scenario;
  private final List<Source> sources;
  private final PortEmissions port;
  private final List<List<Emitter>> emitters;

  private Map<Slot, double[][]> today = new LinkedHashMap<>();

  private long values;

  /**
   * @param isRough whether its puffs are followed less closely, as is enough for a wind that is
   *     drawn at random
   */
  ResponseTable(Scenario scenario, boolean isRough, int threads, DoubleConsumer progress) {
    this.scenario = scenario;
    this.sources = scenario.operations().sources();
    this.port = scenario.emissions(scenario.operations().ruling().works());

    this.judge = new Judge(scenario, port.pollutants());
    this.emitters = Tracing.bySource(port);

    if (isRough) {
      Tracing.runRoughly(scenario, port.pollutants(), this, threads, progress);
    } else {
      Tracing.run(scenario, port.pollutants(), this, threads, progress);
    }
  }

  @Override
  public void release(Interval block, List<WindField> weather, ReleaseTracker<Slot> tracker) {
    int hour = (int) ((block.startS() - scenario.period().startS()) / Interval.HOUR_S);
    for (int source = 0; source < sources.size(); source++) {
      Slot slot = new Slot(source, hour);

      double[][] grams = port.of(source).grams(block);
      if (Arrays.stream(grams).flatMapToDouble(Arrays::stream).anyMatch(released -> released > 0)) {
        tracker.release(
            slot, emitters.get(source), port.blockOf(source, block, grams), judge.judgesCells());
      }
    }
  }

  @Override
  public void arrive(Slot slot, Trace trace) {
    values += today.containsKey(slot) ? 0 : (long) judge.places() * judge.limits().size();
    if (values > MOST_VALUES) {
      throw new InputException(
          scenario.file(),
          Message.of(judge.judgesCells() ? "plan.too-many-cells" : "plan.too-large"));
    }
    judge.add(trace, 1, today.computeIfAbsent(slot, none -> judge.emptySums()));
  }

  @Override
  public void closeDay(LocalDate date, long coveredS) {
    if (coveredS > 0) {
      days.add(new DayResponses(date, coveredS, today));
    }
    today = new LinkedHashMap<>();
  }

  DayResponses on(LocalDate date) {
    return days.stream().filter(day -> day.date().equals(date)).findFirst().orElseThrow();
  }

  /** Whether two such tables at a time would take much memory. */
  boolean isLarge() {
    return values > MOST_VALUES / 10;
  }

  /** A day's sums of one pollutant, with each slot taken so many times. */
  double[] sums(DayResponses day, int pollutant, ToDoubleFunction<Slot> times) {
    double[] sums = new double[judge.places()];
    day.sums()
        .forEach(
            (slot, own) -> {
              double factor = times.applyAsDouble(slot);
              for (int place = 0; place < sums.length && factor != 0; place++) {
                sums[place] += factor * own[pollutant][place];
              }
            });
    return sums;
  }
}

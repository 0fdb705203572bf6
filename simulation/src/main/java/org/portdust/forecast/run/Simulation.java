package org.portdust.forecast.run;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.emiport.method.Operation;
import org.portdust.forecast.limits.Day;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.Shown;
import org.portdust.meteo.WindField;
import org.portdust.portpuff.Coverage;
import org.portdust.portpuff.PuffEngine;
import org.portdust.portpuff.Slice;
import org.portdust.portpuff.TimeLoop;

/** One forecast: it sums the engine's slices into output intervals, hours and judged days. */
public final class Simulation {
  private final Scenario scenario;
  private final EmissionSeries series;
  private final List<Observer> observers;
  private final SourceApportionment apportionment;
  private final TimeLoop<IOException> loop;
  private final List<Totals> open = new ArrayList<>();
  private final List<Day> days = new ArrayList<>();
  private final Totals whole;
  private final boolean isMapped;

  private interface Action<T> {
    void take(T value) throws IOException;
  }

  public Simulation(Scenario scenario, EmissionSeries series, List<Observer> observers) {
    this.isMapped =
        scenario.receptors().isEmpty() || observers.stream().anyMatch(Observer::readsFields);
    int cells = isMapped ? scenario.grid().cells() : 0;
    this.scenario = scenario;
    this.series = series;
    this.observers = List.copyOf(observers);
    this.apportionment = new SourceApportionment(scenario, series.pollutants());
    this.loop = timeLoop(scenario);
    sumEvery(scenario.output().intervalS(), 0, totals -> tell(to -> to.interval(totals)));
    sumEvery(scenario.output().fieldIntervalS(), cells, totals -> tell(to -> to.fields(totals)));
    sumEvery(Interval.HOUR_S, cells, this::closeHour);
    sumEvery(Interval.DAY_S, cells, this::closeDay);
    this.whole = sumEvery(Integer.MAX_VALUE, 0, totals -> {});
  }

  /**
   * A loop through a scenario's period, in the slices of its forecast. Puffs depend a little on
   * where slices end, so whatever must add up to the forecast starts from this.
   */
  public static <X extends Exception> TimeLoop<X> timeLoop(Scenario scenario) {
    TimeLoop<X> loop =
        new TimeLoop<>(
            scenario.period(),
            scenario.covered(),
            block -> scenario.dispersion().weatherDuring(scenario.weather(), block));
    for (int lengthS :
        List.of(
            scenario.output().intervalS(), scenario.output().fieldIntervalS(), Interval.DAY_S)) {
      loop.every(
          new Rhythm(scenario.period(), lengthS, scenario.zone())::from,
          (interval, coveredS) -> {});
    }
    return loop;
  }

  /**
   * Runs the whole period.
   *
   * @param progress is told the share done, after each hour
   * @throws IOException only if an observer does
   */
  public Outcome run(int threads, DoubleConsumer progress) throws IOException {
    try (PuffEngine engine = engine(Coverage.BUDGET, threads)) {
      run(engine, progress);
      return outcome(engine);
    }
  }

  /** Likewise, for the verdict alone, which spares the work of the mass budget. */
  public Verdict judge(int threads, DoubleConsumer progress) throws IOException {
    try (PuffEngine engine = engine(Coverage.NOTHING, threads)) {
      run(engine, progress);
      return new Verdict(days);
    }
  }

  private PuffEngine engine(Coverage withoutMap, int threads) {
    return new PuffEngine(
        scenario.grid(),
        scenario.receptors(),
        scenario.dispersion(),
        series,
        isMapped ? Coverage.FIELDS : withoutMap,
        threads);
  }

  private void run(PuffEngine engine, DoubleConsumer progress) throws IOException {
    apportionment.cellShares.ifPresent(engine::track);
    loop.run(stepper(engine), progress);
    series.review(scenario.findings());
  }

  private TimeLoop.Stepper<IOException> stepper(PuffEngine engine) {
    return new TimeLoop.Stepper<>() {
      private final Deque<EmissionBlock> unfinished = new ArrayDeque<>();

      @Override
      public void startBlock(Interval block, List<WindField> weather) {
        unfinished.add(series.block(block));
      }

      @Override
      public void advance(Interval slice, List<WindField> weather) {
        engine.submit(slice, unfinished.getLast(), weather);
      }

      @Override
      public int slicesAhead() {
        return engine.slicesAhead();
      }

      @Override
      public void finish(Interval slice) throws IOException {
        EmissionBlock block = unfinished.getFirst();
        if (slice.startS() == block.interval().startS()) {
          tell(to -> to.emitted(block));
        }
        Slice arrived = engine.take();
        observers.forEach(observer -> observer.slice(arrived));
        SliceSums sums = new SliceSums(arrived, block, series, scenario);
        open.forEach(totals -> totals.add(sums));
        apportionment.add(sums);
        if (slice.endS() == block.interval().endS()) {
          unfinished.removeFirst();
        }
      }

      @Override
      public void restart() {
        engine.restart();
      }
    };
  }

  private Totals sumEvery(int lengthS, int cells, Action<Totals> reader) {
    Totals totals = new Totals(scenario, cells);
    open.add(totals);
    loop.every(
        new Rhythm(scenario.period(), lengthS, scenario.zone())::from,
        (interval, coveredS) -> {
          totals.close(interval, coveredS);
          reader.take(totals);
          if (interval.endS() < scenario.period().endS()) {
            totals.clear();
          }
        });
    return totals;
  }

  private void closeHour(Totals hour) throws IOException {
    apportionment.noteHour(hour);
    List<WindField> weather = scenario.weather().during(hour.interval());
    tell(to -> to.hour(hour, weather));
  }

  private void closeDay(Totals totals) throws IOException {
    List<Observer.Contribution> contributions = new ArrayList<>();
    Day day = apportionment.closeDay(totals, contributions);
    days.add(day);
    tell(to -> to.day(totals, day, contributions));
  }

  private void tell(Action<Observer> news) throws IOException {
    for (Observer observer : observers) {
      news.take(observer);
    }
  }

  private Outcome outcome(PuffEngine engine) {
    List<Outcome.PollutantTotals> totals = new ArrayList<>();
    for (Pollutant pollutant : scenario.pollutants()) {
      int p = totals.size();
      List<Double> emittedKg =
          IntStream.range(0, scenario.sources().size())
              .mapToObj(source -> whole.emittedGrams(source, p) / 1000)
              .toList();
      totals.add(
          new Outcome.PollutantTotals(
              pollutant, engine.budget(series.pollutants().indexOf(pollutant)), emittedKg));
    }
    List<String> idle =
        IntStream.range(0, scenario.sources().size())
            .filter(source -> totals.stream().allMatch(total -> total.emittedKg().get(source) == 0))
            .mapToObj(scenario.sources()::get)
            .filter(source -> !mayEmitNothing(source))
            .map(Shown::id)
            .toList();
    if (!idle.isEmpty()) {
      scenario.findings().warn(Message.of("run.idle-sources", idle));
    }
    return new Outcome(new Verdict(days), totals);
  }

  /**
   * A pile may have had too little wind, a rule may have stopped any source, and a factor may be 0.
   */
  private boolean mayEmitNothing(Shown source) {
    return source.operation().map(Operation::kind).orElse(null) == Operation.Kind.PILE
        || scenario.operations().sources().stream()
            .anyMatch(own -> own.id().equals(source.id()) && own.rateFactor() == 0)
        || scenario.operations().ruling().losses().stream()
            .anyMatch(loss -> loss.source().id().equals(source.id()) && loss.stoppedHours() > 0);
  }
}

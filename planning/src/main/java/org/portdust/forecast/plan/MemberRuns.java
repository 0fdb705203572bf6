package org.portdust.forecast.plan;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.portdust.core.geo.Point;
import org.portdust.core.input.InputException;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.emiport.rules.WorkSchedule;
import org.portdust.forecast.ensemble.Members;
import org.portdust.forecast.scenario.Errors;
import org.portdust.forecast.scenario.PlanSettings;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.meteo.Weather;
import org.portdust.meteo.WindField;
import org.portdust.meteo.boundary.PerturbedWeather;
import org.portdust.meteo.boundary.PerturbedWeather.Perturbation;

/** Runs the engine under other winds, and makes a {@link Member} of each. */
final class MemberRuns {
  /** So many possible days are wanted of a set of members, as far as that takes few under each. */
  private static final int DAYS_WANTED = 600;

  private static final int MOST_DAYS_A_MEMBER = 20;

  /** The members that check a plan are numbered from here, beyond any that make one. */
  private static final int FIRST_TO_CHECK = 1 << 20;

  /** One in so many of a provider's members is kept back to check a plan. */
  private static final int KEPT_BACK_ONE_IN = 3;

  /** The turns of the forecast's neighbours, as shares of the error of direction. */
  private static final List<Double> NEIGHBOUR_TURNS = List.of(0.25, 0.75);

  /** A quick check runs about so many hours in all, but no fewer members than this. */
  private static final int HOURS_TO_CHECK = 2400;

  private static final int FEWEST_TO_CHECK = 10;

  /** Each takes four bytes, and as many again in the search. */
  private static final long MOST_VALUES = 70_000_000;

  final Members members;

  private final Decisions decisions;
  private final Scenario inFull;
  private final ResponseTable forecast;
  private final List<DailyLimit> limits;
  private final int threads;
  private final AtomicLong values = new AtomicLong();

  /**
   * @param forecast the table of the forecast's own wind
   * @param limits those that count
   */
  MemberRuns(Decisions decisions, ResponseTable forecast, List<DailyLimit> limits, int threads) {
    this.members = new Members(decisions.work.scenario);
    this.decisions = decisions;
    this.inFull = decisions.work.inFull();
    this.forecast = forecast;
    this.limits = limits;
    this.threads = threads;
  }

  /** The forecast as it stands, with no errors. */
  Member forecast() {
    return member(forecast, inFull.weather(), exact());
  }

  /** The forecast turned a little either way, and early and late by its error of timing. */
  List<Member> neighbours(DoubleConsumer progress) {
    Set<Perturbation> near = new LinkedHashSet<>();
    for (int side : List.of(-1, 1)) {
      NEIGHBOUR_TURNS.forEach(
          share -> near.add(steady(0, side * share * inFull.errors().windDirectionDeg())));
      near.add(steady(round(side * Errors.timingHours(inFull) * Interval.HOUR_S), 0));
    }
    near.removeIf(same -> same.delayS() == 0 && same.turnDeg() == 0);
    return run(
        List.copyOf(near),
        false,
        error -> new PerturbedWeather(inFull.weather(), second -> error),
        error -> exact(),
        this::kept,
        progress);
  }

  /** The members that a plan is made from: so many, or two thirds of the provider's. */
  List<Member> toMake(int count, DoubleConsumer progress) {
    return drawn(numbers(count, false), this::kept, progress);
  }

  /** Those that check it, and are not among those. */
  List<Member> toCheck(int count, DoubleConsumer progress) {
    return drawn(numbers(count, true), this::kept, progress);
  }

  /**
   * How a schedule fares on members that no plan was made from, as many as a quick check allows.
   * None is kept in memory.
   */
  Chance check(WorkSchedule schedule, DoubleConsumer progress) {
    double[] avoidable = decisions.avoidable(schedule);
    int count =
        forecast.judge.judgesCells()
            ? FEWEST_TO_CHECK
            : max(FEWEST_TO_CHECK, HOURS_TO_CHECK / decisions.work.hours.size());
    OptionalInt provided = members.provided();
    List<Integer> numbers =
        provided.isPresent()
            ? IntStream.range(0, provided.getAsInt()).boxed().toList()
            : numbers(min(count, new PlanSettings(inFull).members()), true);
    return Chance.sum(drawn(numbers, member -> Chance.of(member, avoidable, decisions), progress));
  }

  private List<Integer> numbers(int count, boolean toCheck) {
    OptionalInt provided = members.provided();
    return (provided.isPresent()
            ? IntStream.range(0, provided.getAsInt())
                .filter(member -> ((member + 1) % KEPT_BACK_ONE_IN == 0) == toCheck)
            : IntStream.range(0, count).map(member -> member + (toCheck ? FIRST_TO_CHECK : 0)))
        .boxed()
        .toList();
  }

  private <T> List<T> drawn(
      List<Integer> numbers, Function<Member, T> use, DoubleConsumer progress) {
    int days = max(1, min(MOST_DAYS_A_MEMBER, DAYS_WANTED / numbers.size()));
    // Where the wind is said to be exact, a few percent do matter.
    boolean isRough = inFull.errors().windDirectionDeg() + inFull.errors().windSpeedPct() > 0;
    return run(
        numbers, isRough, members::weather, member -> members.draws(member, days), use, progress);
  }

  /** The threads take a wind each, unless their tables would take too much memory together. */
  private <W, T> List<T> run(
      List<W> winds,
      boolean isRough,
      Function<W, Weather> weather,
      Function<W, List<Members.Draw>> draws,
      Function<Member, T> use,
      DoubleConsumer progress) {
    boolean shared = forecast.isLarge();
    return InParallel.map(
        winds,
        shared ? 1 : threads,
        wind -> {
          Scenario other = inFull.under(weather.apply(wind));
          ResponseTable table =
              new ResponseTable(
                  other, isRough, shared ? threads : 1, done -> InParallel.stopIfAbandoned());
          return use.apply(member(table, other.weather(), draws.apply(wind)));
        },
        progress);
  }

  private Member kept(Member member) {
    if (values.addAndGet(member.values()) > MOST_VALUES) {
      throw new InputException(inFull.file(), Message.of("plan.too-many-members"));
    }
    return member;
  }

  private List<Members.Draw> exact() {
    return List.of(
        new Members.Draw(Collections.nCopies(decisions.work.sources.size(), 1.0), Map.of()));
  }

  private static Perturbation steady(long delayS, double turnDeg) {
    return new Perturbation(delayS, 1, turnDeg, 1, Optional.empty());
  }

  private Member member(ResponseTable table, Weather weather, List<Members.Draw> draws) {
    double[][] factors =
        draws.stream()
            .map(draw -> draw.rateFactors().stream().mapToDouble(factor -> factor).toArray())
            .toArray(double[][]::new);
    List<Member.Response> responses = new ArrayList<>();
    BitSet lost = new BitSet();
    for (DailyLimit daily : limits) {
      LimitResponses own =
          new LimitResponses(daily, table.on(daily.day.date()), decisions, draws, factors);
      IntStream.range(0, table.judge.places())
          .filter(table.judge::isJudged)
          .forEach(place -> own.at(place, lost).ifPresent(responses::add));
    }
    return new Member(responses, factors, lost, windsMs(weather));
  }

  private float[] windsMs(Weather weather) {
    List<Point> places =
        decisions.work.sources.stream().map(source -> source.footprint().centre()).toList();
    float[] winds = new float[decisions.count()];
    for (int hour = decisions.work.firstOpen; hour < decisions.work.hours.size(); hour++) {
      Interval interval = decisions.work.hours.get(hour);
      for (WindField record : weather.during(interval)) {
        double share = (double) record.interval().overlapS(interval) / (double) interval.seconds();
        for (int source = 0; source < places.size(); source++) {
          int decision = decisions.indexOf(source, hour);
          if (decision >= 0) {
            winds[decision] += (float) (share * record.airAt(places.get(source)).wind().speedMs());
          }
        }
      }
    }
    return winds;
  }
}

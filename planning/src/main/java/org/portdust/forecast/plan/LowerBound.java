package org.portdust.forecast.plan;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A cost that no safe choice can be under. If k days may fail, then of k + 1 groups of days that
 * share none, one has no failure. So a safe choice costs at least as much as the cheapest group
 * does by itself, even with its hours worked in part. That is a linear programme for each group.
 */
final class LowerBound {
  private static final int ROWS_A_ROUND = 4;

  /** A programme that lacks rows is still a bound, if a lower one. */
  private static final int MOST_ROUNDS = 6;

  private static final double LEAST_LOAD = 1e-8;

  private final ChanceProblem problem;
  private final Decisions decisions;

  /**
   * By decision, the least that it can cost to avoid all of its dust, at its cheapest mode's rate.
   */
  private final double[] worths;

  private record Day(int member, int day, double used) {}

  private record Excess(Day day, int response, double used) {}

  private LowerBound(ChanceProblem problem) {
    this.problem = problem;
    this.decisions = problem.decisions;
    this.worths = IntStream.range(0, decisions.count()).mapToDouble(this::worth).toArray();
  }

  /**
   * @param good a safe choice, which tells the hard days from the easy ones
   */
  static double of(ChanceProblem problem, int[] good) {
    Candidate candidate = new Candidate(problem, good);
    List<Day> binding = new ArrayList<>();
    List<Day> others = new ArrayList<>();
    for (int member = 0; member < problem.members.size(); member++) {
      for (int day = 0; day < problem.members.get(member).days(); day++) {
        if (!problem.isWrittenOff(member, day)) {
          (problem.isBinding(member) ? binding : others)
              .add(new Day(member, day, candidate.mostUsed(member, day)));
        }
      }
    }
    others.sort(Comparator.comparingDouble(day -> -day.used()));
    LowerBound bound = new LowerBound(problem);
    double least = Double.POSITIVE_INFINITY;
    int groups = problem.allowed + 1;
    // The last groups start with the easiest of the hard days, so they are likely the cheapest.
    for (int group = groups - 1; group >= 0; group--) {
      List<Day> days = new ArrayList<>(binding);
      for (int round = 0; round * groups < others.size(); round++) {
        int place = round * groups + (round == 0 ? group : groups - 1 - group);
        if (place < others.size()) {
          days.add(others.get(place));
        }
      }
      least = min(least, bound.cost(days, least));
    }
    return least;
  }

  /** The least cost of keeping some days, or any cost above one that is known to be enough. */
  private double cost(List<Day> days, double enough) {
    DualSimplex programme = new DualSimplex(worths);
    double[] kept = programme.solve();
    double cost = 0;
    for (int round = 0; round < MOST_ROUNDS && cost < enough; round++) {
      List<Excess> over = excesses(days, kept);
      if (over.isEmpty()) {
        break;
      }
      over.forEach(excess -> programme.add(row(excess)));
      kept = programme.solve();
      cost = 0;
      for (int decision = 0; decision < kept.length; decision++) {
        cost += worths[decision] * (1 - kept[decision]);
      }
    }
    return cost;
  }

  private List<Excess> excesses(List<Day> days, double[] kept) {
    double[] avoidable =
        IntStream.range(0, kept.length)
            .mapToDouble(decision -> kept[decision] * avoidable(decision))
            .toArray();
    List<Excess> over = new ArrayList<>();
    for (Day day : days) {
      double[] used = problem.members.get(day.member()).roomUsed(avoidable, decisions)[day.day()];
      for (int response = 0; response < used.length; response++) {
        over.add(new Excess(day, response, problem.margin(day.member()) * used[response]));
      }
    }
    return over.stream()
        .filter(excess -> excess.used() > 1 + 1e-4)
        .sorted(Comparator.comparingDouble(excess -> -excess.used()))
        .limit(ROWS_A_ROUND)
        .toList();
  }

  /** In shares of the limit, as the other programme's rows are. */
  private Constraint row(Excess excess) {
    Member member = problem.members.get(excess.day().member());
    Member.Response response = member.responses.get(excess.response());
    double[] factors = member.rateFactors[excess.day().day()];
    IntToDoubleFunction load =
        decision ->
            response.load(decision) * factors[decisions.source(decision)] * avoidable(decision);
    int[] felt =
        IntStream.range(response.first, response.first + response.loads.length)
            .filter(decision -> load.applyAsDouble(decision) > LEAST_LOAD)
            .toArray();
    return new Constraint(
        felt,
        Arrays.stream(felt).mapToDouble(load).toArray(),
        1 / (response.perRoom[excess.day().day()] * problem.margin(excess.day().member())));
  }

  /** Work that is made up is taken to give no dust. */
  private double avoidable(int decision) {
    return decisions.isSpare(decision) ? 0 : decisions.avoidable(decision, 0);
  }

  private double worth(int decision) {
    int source = decisions.source(decision);
    double regained = decisions.work.sources.get(source).canCatchUp() ? PlanCost.MADE_UP_SHARE : 0;
    double perShare =
        decisions.modes(source).stream()
            .skip(1)
            .mapToDouble(
                mode ->
                    (mode.lostShare() - (mode.stands() ? regained : 0)) / (1 - mode.dustShare()))
            .min()
            .orElseThrow();
    return decisions.worth(decision) * avoidable(decision) * perShare;
  }
}

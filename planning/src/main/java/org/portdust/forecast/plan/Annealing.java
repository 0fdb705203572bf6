package org.portdust.forecast.plan;

import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Searches for a cheap, safe choice by simulated annealing. A move puts some consecutive hours of
 * one source in one mode. It is judged by its cost plus a price on the {@link NearLimits}' soft
 * failures. That price rises while the choice is unsafe and falls while it is safe, so the search
 * stays near the border, where the best choices lie.
 *
 * <p>It makes a fixed number of seeded moves, so only a time limit can change its result.
 */
final class Annealing {
  private static final int STAGES = 24;

  /** However late it is, a search does so many short stages, which give a fair choice. */
  private static final int HURRIED_STAGES = 8;

  private static final int LEAST_MOVES_A_STAGE = 400;
  private static final int MOVES_A_DECISION = 16;

  /** Beyond this, each decision gets fewer moves, down to {@link #FEWEST_MOVES_A_DECISION}. */
  private static final int MANY_MOVES_A_STAGE = 2000;

  private static final double FEWEST_MOVES_A_DECISION = 1.5;
  private static final int LONGEST_MOVE_HOURS = 6;

  /** The first temperature and the last, as shares of the worth of an hour of the source. */
  private static final double HOTTEST = 0.25;

  private static final double COLDEST = 0.01;

  /** The most that the logarithm of the price changes in the first stage, and in the last. */
  private static final double FASTEST_PRICE_CHANGE = 2.5;

  private static final double SLOWEST_PRICE_CHANGE = 0.2;

  /** The soft failures get steeper through the stages: see {@link NearLimits}. */
  private static final int FEWEST_SQUARINGS = 1;

  private static final int MOST_SQUARINGS = 4;

  private final ChanceProblem problem;
  private final Decisions decisions;
  private final Random random;
  private final int[] choice;
  private final double[] costs;
  private final int[] moved;
  private final int[] before;
  private final double[] shares;
  private int[] best;
  private double bestCost;
  private double price;

  private Annealing(ChanceProblem problem, int seed) {
    this.problem = problem;
    this.decisions = problem.decisions;
    this.random = new Random(seed);
    this.best = decisions.cleanest();
    this.bestCost = problem.cost.of(best);
    int[] inForce = problem.cost.inForce();
    this.choice = Double.isFinite(problem.cost.of(inForce)) ? inForce : best.clone();
    this.costs =
        IntStream.range(0, decisions.work.sources.size())
            .mapToDouble(source -> problem.cost.of(choice, source))
            .toArray();
    this.moved = new int[decisions.work.hours.size()];
    this.before = new int[moved.length];
    this.shares = new double[moved.length];
    this.price = bestCost / problem.members.stream().mapToInt(Member::days).sum();
  }

  /**
   * The best choice found. It is safe, as the cleanest choice always is.
   *
   * @param effort multiplies the number of moves
   */
  static int[] search(ChanceProblem problem, double effort, int seed, BooleanSupplier isLate) {
    return new Annealing(problem, seed).run(effort, isLate);
  }

  private int[] run(double effort, BooleanSupplier isLate) {
    Candidate now = new Candidate(problem, choice);
    keepIfBetter(now);
    if (bestCost == 0 || decisions.count() == 0) {
      return best;
    }
    double usualMoves =
        max(
            FEWEST_MOVES_A_DECISION * decisions.count(),
            max(
                LEAST_MOVES_A_STAGE,
                min(MANY_MOVES_A_STAGE, MOVES_A_DECISION * decisions.count())));
    for (int stage = 0;
        stage < STAGES;
        stage += isLate.getAsBoolean() ? STAGES / HURRIED_STAGES : 1) {
      InParallel.stopIfAbandoned();
      double progress = stage / (STAGES - 1.0);
      int squarings = FEWEST_SQUARINGS + (MOST_SQUARINGS - FEWEST_SQUARINGS + 1) * stage / STAGES;
      int moves = (int) (usualMoves * (isLate.getAsBoolean() ? min(1, effort) : effort));
      stage(new NearLimits(problem, now, squarings), progress, moves)
          .ifPresent(found -> keepIfBetter(new Candidate(problem, found)));
      now = new Candidate(problem, choice);
    }
    return polished();
  }

  /** Gives the cheapest choice on its way that looked safe, if that is the cheapest so far. */
  private Optional<int[]> stage(NearLimits limits, double progress, int moves) {
    double temperature = HOTTEST * pow(COLDEST / HOTTEST, progress);
    double priceStep =
        exp(
            FASTEST_PRICE_CHANGE
                * pow(SLOWEST_PRICE_CHANGE / FASTEST_PRICE_CHANGE, progress)
                / moves);
    double softFailures = limits.softFailures;
    boolean isSafe = limits.isSafe;
    double cost = Arrays.stream(costs).sum();
    double cheapest = bestCost;
    Optional<int[]> found = Optional.empty();
    for (int move = 0; move < moves; move++) {
      price = isSafe ? price / priceStep : price * priceStep;
      int decision = random.nextInt(decisions.count());
      int source = decisions.source(decision);
      int count = propose(decision);
      double own = problem.cost.of(choice, source);
      double tolerated = -temperature * decisions.hourWorth(source) * Math.log(random.nextDouble());
      if (Double.isFinite(own)) {
        limits.tryChange(source, moved, shares, count);
      }
      if (own - costs[source] + price * (limits.softFailures - softFailures) < tolerated) {
        limits.accept();
        softFailures = limits.softFailures;
        isSafe = limits.isSafe;
        cost += own - costs[source];
        costs[source] = own;
        if (isSafe && cost < cheapest) {
          cheapest = cost;
          found = Optional.of(choice.clone());
        }
      } else {
        for (int i = 0; i < count; i++) {
          choice[moved[i]] = before[i];
        }
      }
    }
    return found;
  }

  /** Puts a decision, and perhaps some that follow it, in another mode. Tells how many changed. */
  private int propose(int decision) {
    Slot slot = decisions.slot(decision);
    int modes = decisions.modes(slot.source()).size();
    int mode = (choice[decision] + 1 + random.nextInt(modes - 1)) % modes;
    int longest = max(LONGEST_MOVE_HOURS, 2 * problem.cost.shortestStop);
    int end =
        min(moved.length, slot.hour() + (random.nextBoolean() ? 1 : 1 + random.nextInt(longest)));
    int count = 0;
    for (int hour = slot.hour();
        hour < end && decisions.indexOf(slot.source(), hour) >= 0;
        hour++) {
      int next = decisions.indexOf(slot.source(), hour);
      if (choice[next] != mode) {
        moved[count] = next;
        before[count] = choice[next];
        shares[count++] = decisions.avoidable(next, mode) - decisions.avoidable(next, choice[next]);
        choice[next] = mode;
      }
    }
    return count;
  }

  private void keepIfBetter(Candidate candidate) {
    double cost = problem.cost.of(candidate.choice);
    if (cost < bestCost && candidate.isSafe()) {
      best = candidate.choice.clone();
      bestCost = cost;
    }
  }

  /**
   * The best choice with every saving taken that is safe: of one hour, or of the rest of an order.
   * So no order is left that serves nothing.
   */
  private int[] polished() {
    Candidate candidate = new Candidate(problem, best);
    for (boolean saved = true; saved; ) {
      saved = false;
      for (int decision = 0; decision < decisions.count(); decision++) {
        for (int mode = 0; mode < decisions.modes(decisions.source(decision)).size(); mode++) {
          saved |=
              saves(candidate, decision, mode, moved.length) || saves(candidate, decision, mode, 1);
        }
      }
    }
    return candidate.choice;
  }

  /** Puts up to so many like hours in a mode, if that is cheaper and safe. */
  private boolean saves(Candidate candidate, int decision, int mode, int mostHours) {
    Slot slot = decisions.slot(decision);
    int[] own = candidate.choice;
    int old = own[decision];
    if (mode == old) {
      return false;
    }
    int[] run =
        IntStream.range(slot.hour(), min(moved.length, slot.hour() + mostHours))
            .map(hour -> decisions.indexOf(slot.source(), hour))
            .takeWhile(next -> next >= 0 && own[next] == old)
            .toArray();
    double cost = problem.cost.of(own, slot.source());
    Arrays.stream(run).forEach(next -> own[next] = mode);
    boolean isCheaper = problem.cost.of(own, slot.source()) < cost * (1 - 1e-12);
    Arrays.stream(run).forEach(next -> own[next] = old);
    if (!isCheaper) {
      return false;
    }
    Arrays.stream(run).forEach(next -> candidate.set(next, mode));
    if (candidate.isSafe()) {
      return true;
    }
    Arrays.stream(run).forEach(next -> candidate.set(next, old));
    return false;
  }
}

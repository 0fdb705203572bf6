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

  /**
   * After so many moves all the limits are looked at, since others may have become the near ones.
   */
  private static final int MOVES_BETWEEN_LOOKS = 1200;

  private static final int LONGEST_MOVE_HOURS = 6;

  /** The first temperature and the last, as shares of the worth of an hour of the source. */
  private static final double HOTTEST = 0.25;

  private static final double COLDEST = 0.01;

  /** The most that the logarithm of the price changes in the first stage, and in the last. */
  private static final double FASTEST_PRICE_CHANGE = 2.5;

  private static final double SLOWEST_PRICE_CHANGE = 0.2;

  /** The soft failures get steeper through the stages: see {@link NearLimits}. */
  private static final int FEWEST_SQUARINGS = 2;

  private static final int MOST_SQUARINGS = 4;

  private final ChanceProblem problem;
  private final Decisions decisions;
  private final Random random;
  private final int[] choice;
  private final double[] costs;
  private final Change change;
  private final int hours;

  /**
   * At this price the failures allowed are worth all the work, so a higher one could only take long
   * to come down.
   */
  private final double highestPrice;

  private int[] best;
  private double bestCost;
  private double price;

  private Annealing(ChanceProblem problem, int seed) {
    this.problem = problem;
    this.decisions = problem.decisions;
    this.random = new Random(seed);
    this.best = decisions.cleanest();
    this.bestCost = problem.cost.of(best);
    this.choice = best.clone();
    this.costs =
        IntStream.range(0, decisions.work.sources.size())
            .mapToDouble(source -> problem.cost.of(choice, source))
            .toArray();
    this.change = new Change(decisions);
    this.hours = decisions.work.hours.size();
    this.highestPrice = bestCost / (problem.allowed + 1);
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
    keepIfBetter(new Candidate(problem, problem.cost.inForce()));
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
      double priceStep =
          exp(
              FASTEST_PRICE_CHANGE
                  * pow(SLOWEST_PRICE_CHANGE / FASTEST_PRICE_CHANGE, progress)
                  / moves);
      for (int left = moves; left > 0; left -= MOVES_BETWEEN_LOOKS) {
        wander(
                new NearLimits(problem, now, squarings),
                HOTTEST * pow(COLDEST / HOTTEST, progress),
                priceStep,
                min(left, MOVES_BETWEEN_LOOKS))
            .ifPresent(found -> keepIfBetter(new Candidate(problem, found)));
        now = new Candidate(problem, choice);
        keepIfBetter(now);
      }
    }
    return new Polishing(problem, best).done();
  }

  /** Gives the cheapest choice on its way that looked safe, if that is the cheapest so far. */
  private Optional<int[]> wander(
      NearLimits limits, double temperature, double priceStep, int moves) {
    double softFailures = limits.softFailures;
    boolean isSafe = limits.isSafe;
    double cost = Arrays.stream(costs).sum();
    double cheapest = bestCost;
    Optional<int[]> found = Optional.empty();
    for (int move = 0; move < moves; move++) {
      price = isSafe ? price / priceStep : min(highestPrice, price * priceStep);
      int decision = random.nextInt(decisions.count());
      int source = decisions.source(decision);
      propose(decision);
      double own = problem.cost.of(choice, source);
      double tolerated = -temperature * decisions.hourWorth(source) * Math.log(random.nextDouble());
      if (Double.isFinite(own)) {
        limits.tryChange(change);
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
        change.reverse();
        change.applyTo(choice);
      }
    }
    return found;
  }

  /** Puts a decision, and perhaps some that follow it, in another mode. */
  private void propose(int decision) {
    Slot slot = decisions.slot(decision);
    int modes = decisions.modes(slot.source()).size();
    int mode = (choice[decision] + 1 + random.nextInt(modes - 1)) % modes;
    int longest = max(LONGEST_MOVE_HOURS, 2 * problem.cost.shortestStop);
    int end = min(hours, slot.hour() + (random.nextBoolean() ? 1 : 1 + random.nextInt(longest)));
    change.start(slot.source());
    for (int hour = slot.hour();
        hour < end && decisions.indexOf(slot.source(), hour) >= 0;
        hour++) {
      int next = decisions.indexOf(slot.source(), hour);
      change.add(next, choice[next], mode);
    }
    change.applyTo(choice);
  }

  private void keepIfBetter(Candidate candidate) {
    double cost = problem.cost.of(candidate.choice);
    if (cost < bestCost && candidate.isSafe()) {
      best = candidate.choice.clone();
      bestCost = cost;
    }
  }
}

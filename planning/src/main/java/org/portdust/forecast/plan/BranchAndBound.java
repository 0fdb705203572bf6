package org.portdust.forecast.plan;

import java.util.Arrays;
import java.util.function.BooleanSupplier;

/**
 * Proves a choice the best, or finds a better one, in a problem with few decisions. It decides them
 * in order of time. The rest stay at their cleanest, so a branch that is unsafe already, or as dear
 * as the best, holds nothing better.
 */
final class BranchAndBound {
  private static final int MOST_DECISIONS = 40;

  /** It gives up once it has looked at the room of so many limits. */
  private static final long MOST_LOOKS = 200_000_000;

  private final ChanceProblem problem;
  private final Candidate candidate;
  private final Change change;
  private final BooleanSupplier isLate;
  private final double[] leastCosts;
  private long nodesLeft;
  private double bestCost;

  int[] best;

  /** Whether no choice is cheaper than the best. */
  final boolean isProven;

  /**
   * @param start a safe choice
   */
  BranchAndBound(ChanceProblem problem, int[] start, BooleanSupplier isLate) {
    this.problem = problem;
    this.candidate = new Candidate(problem, problem.decisions.cleanest());
    this.change = new Change(problem.decisions);
    this.isLate = isLate;
    this.leastCosts = new double[problem.decisions.work.sources.size()];
    Arrays.setAll(leastCosts, source -> problem.cost.upTo(candidate.choice, source, 0));
    this.best = start;
    this.bestCost = problem.cost.of(start);
    long limits =
        problem.members.stream()
            .mapToLong(member -> member.days() * (member.responses.size() + 1L))
            .sum();
    this.nodesLeft = MOST_LOOKS / (limits + problem.decisions.work.hours.size());
    this.isProven = bestCost == 0 || (start.length <= MOST_DECISIONS && explore(0));
  }

  /** Tells whether it got to the end. */
  private boolean explore(int decision) {
    if (decision == best.length) {
      double cost = problem.cost.of(candidate.choice);
      if (cost < bestCost) {
        best = candidate.choice.clone();
        bestCost = cost;
      }
      return true;
    }
    Slot slot = problem.decisions.slot(decision);
    double before = leastCosts[slot.source()];
    // The last mode is the cleanest, which leaves the decision as it was found.
    for (int mode = 0; mode < problem.decisions.modes(slot.source()).size(); mode++) {
      if (--nodesLeft < 0 || isLate.getAsBoolean()) {
        return false;
      }
      change.start(slot.source());
      change.add(decision, candidate.choice[decision], mode);
      candidate.apply(change);
      leastCosts[slot.source()] =
          problem.cost.upTo(candidate.choice, slot.source(), slot.hour() + 1);
      if (Arrays.stream(leastCosts).sum() < bestCost
          && candidate.isSafe()
          && !explore(decision + 1)) {
        return false;
      }
    }
    leastCosts[slot.source()] = before;
    return true;
  }
}

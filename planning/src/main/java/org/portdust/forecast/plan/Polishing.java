package org.portdust.forecast.plan;

import static java.lang.Math.min;

import java.util.stream.IntStream;

/**
 * Takes every saving of a safe choice that leaves it safe: of one hour, or of a whole order. So no
 * order is left that serves nothing.
 */
final class Polishing {
  private final ChanceProblem problem;
  private final Decisions decisions;
  private final Candidate candidate;
  private final Change change;

  Polishing(ChanceProblem problem, int[] safe) {
    this.problem = problem;
    this.decisions = problem.decisions;
    this.candidate = new Candidate(problem, safe);
    this.change = new Change(decisions);
  }

  int[] done() {
    for (boolean saved = true; saved; ) {
      InParallel.stopIfAbandoned();
      NearLimits near = new NearLimits(problem, candidate, 0);
      saved = false;
      for (int decision = 0; decision < decisions.count(); decision++) {
        for (int mode = 0; mode < decisions.modes(decisions.source(decision)).size(); mode++) {
          saved |=
              (startsOrder(decision) && saves(near, decision, mode, decisions.work.hours.size()))
                  || saves(near, decision, mode, 1);
        }
      }
    }
    return candidate.choice;
  }

  private boolean startsOrder(int decision) {
    Slot slot = decisions.slot(decision);
    int before = slot.hour() == 0 ? -1 : decisions.indexOf(slot.source(), slot.hour() - 1);
    return before < 0 || candidate.choice[before] != candidate.choice[decision];
  }

  /**
   * Puts up to so many like hours in a mode, if that is cheaper and safe. The near limits refuse
   * most tries quickly.
   */
  private boolean saves(NearLimits near, int decision, int mode, int mostHours) {
    Slot slot = decisions.slot(decision);
    int[] choice = candidate.choice;
    int old = choice[decision];
    if (mode == old) {
      return false;
    }
    change.start(slot.source());
    IntStream.range(slot.hour(), min(decisions.work.hours.size(), slot.hour() + mostHours))
        .map(hour -> decisions.indexOf(slot.source(), hour))
        .takeWhile(next -> next >= 0 && choice[next] == old)
        .forEach(next -> change.add(next, old, mode));
    int[] other = choice.clone();
    change.applyTo(other);
    if (problem.cost.of(other, slot.source())
        >= problem.cost.of(choice, slot.source()) * (1 - 1e-12)) {
      return false;
    }
    near.tryChange(change);
    if (!near.isSafe) {
      return false;
    }
    candidate.apply(change);
    if (candidate.isSafe()) {
      near.accept();
      return true;
    }
    change.reverse();
    candidate.apply(change);
    return false;
  }
}

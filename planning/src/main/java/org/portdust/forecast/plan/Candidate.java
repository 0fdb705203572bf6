package org.portdust.forecast.plan;

/** A choice that is being changed, with the share of each limit's room that it uses on each day. */
final class Candidate {
  final int[] choice;

  /** By member, day and response, with no margin. */
  final double[][][] used;

  private final ChanceProblem problem;
  private final float[] sums;
  private final float[] scratch;

  Candidate(ChanceProblem problem, int[] start) {
    Decisions decisions = problem.decisions;
    this.problem = problem;
    this.choice = decisions.cleanest();
    this.sums = problem.loads.emptySums();
    this.scratch = problem.loads.emptySums();
    this.used =
        problem.members.stream()
            .map(member -> new double[member.days()][member.responses.size()])
            .toArray(double[][][]::new);
    Change change = new Change(decisions);
    for (int source = 0; source < decisions.work.sources.size(); source++) {
      change.start(source);
      for (int hour = 0; hour < decisions.work.hours.size(); hour++) {
        int decision = decisions.indexOf(source, hour);
        if (decision >= 0) {
          change.add(decision, choice[decision], start[decision]);
        }
      }
      apply(change);
    }
  }

  void apply(Change change) {
    change.applyTo(choice);
    problem.loads.sum(change, sums, scratch);
    for (int m = 0; m < used.length && change.count > 0; m++) {
      Member member = problem.members.get(m);
      int[] numbers = problem.numbers[m];
      for (int r = 0; r < numbers.length; r++) {
        scratch[r] = sums[numbers[r]];
      }
      for (int day = 0; day < used[m].length; day++) {
        double factor = member.rateFactors[day][change.source];
        double[] own = used[m][day];
        double[] perRoom = member.perRoom[day];
        for (int r = 0; r < own.length; r++) {
          own[r] += factor * scratch[r] * perRoom[r];
        }
      }
    }
  }

  /** Whether it survives every wind that it must, and fails on few enough days. */
  boolean isSafe() {
    int failed = 0;
    for (int member = 0; member < used.length; member++) {
      for (int day = 0; day < used[member].length; day++) {
        if (mostUsed(member, day) > 1 && !problem.isWrittenOff(member, day)) {
          failed++;
          if (problem.isBinding(member) || failed > problem.allowed) {
            return false;
          }
        }
      }
    }
    return true;
  }

  /** The most that it uses of any limit's room on a day, with the margin. */
  double mostUsed(int member, int day) {
    double most = 0;
    for (double share : used[member][day]) {
      most = share > most ? share : most;
    }
    return most * problem.margin(member);
  }
}

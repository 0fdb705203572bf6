package org.portdust.forecast.plan;

/** A choice that is being changed, with the share of each limit's room that it uses on each day. */
final class Candidate {
  final int[] choice;

  /** By member, day and response, with no margin. */
  final double[][][] used;

  private final ChanceProblem problem;

  Candidate(ChanceProblem problem, int[] start) {
    this.problem = problem;
    this.choice = start.clone();
    double[] avoidable = problem.decisions.avoidable(start);
    this.used =
        problem.members.stream()
            .map(member -> member.roomUsed(avoidable, problem.decisions))
            .toArray(double[][][]::new);
  }

  void set(int decision, int mode) {
    Decisions decisions = problem.decisions;
    double change =
        decisions.avoidable(decision, mode) - decisions.avoidable(decision, choice[decision]);
    int source = decisions.source(decision);
    choice[decision] = mode;
    for (int m = 0; m < used.length && change != 0; m++) {
      Member member = problem.members.get(m);
      for (int r = 0; r < member.responses.size(); r++) {
        Member.Response response = member.responses.get(r);
        double load = change * response.load(decision);
        for (int day = 0; day < used[m].length && load != 0; day++) {
          used[m][day][r] += load * member.rateFactors[day][source] * response.perRoom[day];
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

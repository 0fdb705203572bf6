package org.portdust.forecast.plan;

import static java.lang.Math.floor;
import static java.lang.Math.max;

import java.util.List;
import java.util.stream.Stream;

/**
 * To find the choice of least {@link PlanCost} that fails on no more than a share of the possible
 * days, and under none of some winds that it must survive.
 */
final class ChanceProblem {
  final Decisions decisions;
  final PlanCost cost;

  /** Those that must be survived come first. */
  final List<Member> members;

  final LoadsByDecision loads;

  /** By member and response, its number among the loads. */
  final int[][] numbers;

  /** How many days may fail, besides those that are {@linkplain #isWrittenOff written off}. */
  final int allowed;

  private final int binding;
  private final double margin;
  private final boolean countsLost;

  /**
   * What a plan is held to.
   *
   * @param risk the share of the possible days that may fail
   * @param countsLost whether a day that no plan could keep is one of them
   * @param margin what the work's dust is multiplied by on those days
   */
  record Standard(double risk, boolean countsLost, double margin) {
    Standard withMargin(double other) {
      return new Standard(risk, countsLost, other);
    }
  }

  ChanceProblem(
      Decisions decisions,
      PlanCost cost,
      LoadsByDecision loads,
      List<Member> binding,
      List<Member> possible,
      Standard standard) {
    this.decisions = decisions;
    this.cost = cost;
    this.members = Stream.concat(binding.stream(), possible.stream()).toList();
    this.loads = loads;
    this.numbers = members.stream().map(loads::numbersOf).toArray(int[][]::new);
    this.binding = binding.size();
    this.margin = standard.margin();
    this.countsLost = standard.countsLost();
    int days = possible.stream().mapToInt(Member::days).sum();
    int lost =
        countsLost ? possible.stream().mapToInt(member -> member.lost.cardinality()).sum() : 0;
    this.allowed = max(0, (int) floor(standard.risk() * days + 1e-9) - lost);
  }

  boolean isBinding(int member) {
    return member < binding;
  }

  /** Whether a day has been counted as failed already. */
  boolean isWrittenOff(int member, int day) {
    return countsLost && !isBinding(member) && members.get(member).lost.get(day);
  }

  double margin(int member) {
    return isBinding(member) ? 1 : margin;
  }
}

package org.portdust.forecast.plan;

import static java.lang.Math.floor;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.portdust.core.text.Message;

/**
 * How a schedule fares on the possible days of some members.
 *
 * @param held the days on which every limit is kept
 * @param broken those on which the work passes a limit that could have been kept
 * @param lost those on which some limit is passed whatever a plan does
 */
record Chance(int members, int days, int held, int broken, int lost) {
  /**
   * @param avoidable by decision, the share of its response beyond that of the cleanest choice
   */
  static Chance of(Member member, double[] avoidable, Decisions decisions) {
    double[] used = member.mostUsed(avoidable, decisions);
    return new Chance(
        1,
        used.length,
        (int)
            IntStream.range(0, used.length)
                .filter(day -> used[day] <= 1 && !member.lost.get(day))
                .count(),
        (int) Arrays.stream(used).filter(share -> share > 1).count(),
        member.lost.cardinality());
  }

  static Chance of(List<Member> members, double[] avoidable, Decisions decisions) {
    return sum(members.stream().map(member -> of(member, avoidable, decisions)).toList());
  }

  static Chance sum(List<Chance> parts) {
    return parts.stream()
        .reduce(
            new Chance(0, 0, 0, 0, 0),
            (a, b) ->
                new Chance(
                    a.members + b.members,
                    a.days + b.days,
                    a.held + b.held,
                    a.broken + b.broken,
                    a.lost + b.lost));
  }

  /** That every limit is kept. */
  double ofHolding() {
    return (double) held / days;
  }

  /** That the work passes no limit that could have been kept. */
  double ofNoBreach() {
    return 1 - (double) broken / days;
  }

  /** That some limit is passed whatever a plan does. */
  double ofLosing() {
    return (double) lost / days;
  }

  /**
   * One of the first two.
   *
   * @param countsLost whether a day that no plan could keep counts against it
   */
  double ofSuccess(boolean countsLost) {
    return countsLost ? ofHolding() : ofNoBreach();
  }

  /**
   * Whether it is under a confidence by more than two standard errors, with each member as one
   * trial.
   */
  boolean fallsShortOf(double confidence, boolean countsLost) {
    return ofSuccess(countsLost) < confidence - 2 * sqrt(confidence * (1 - confidence) / members);
  }

  Message described(boolean countsLost) {
    return Message.of(
        countsLost ? "plan.chance" : "plan.chance-of-rest",
        percent(ofSuccess(countsLost)),
        members);
  }

  /** Rounded down, so that it reaches a confidence only if it does. */
  static long percent(double share) {
    return (long) floor(100 * share + 1e-9);
  }
}

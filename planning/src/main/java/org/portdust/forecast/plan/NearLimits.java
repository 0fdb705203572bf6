package org.portdust.forecast.plan;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The limits that matter near some choice, packed so that a change of one source is judged in a few
 * microseconds: the fullest few of each possible day.
 *
 * <p>A day whose work uses a share u of its room counts as u^n / (1 + u^n) of a failure. That is a
 * step as n grows, but it tells a search which way to go while the count of failures does not
 * change.
 */
final class NearLimits {
  /** Up to so many limits are followed on each day. */
  private static final int MOST_RANKS = 8;

  /**
   * A wind that must be survived is entered as so many days, which share out its fullest limits.
   */
  private static final int DAYS_OF_A_BINDING_WIND = 4;

  /**
   * As a share of all the failures allowed, what it counts for to fail under a wind that must be
   * survived.
   */
  private static final double BINDING_STEP = 0.1;

  private final ChanceProblem problem;
  private final int squarings;
  private final int ranks;

  /** The days that must be survived come first. */
  private final int bindingDays;

  /** By rank and day, the number of the limit's response. */
  private final int[][] numbers;

  /** By source, rank and day, the share of the room that a unit of the response uses. */
  private final float[][][] perLoad;

  private final float[] added;
  private final float[] scratch;
  private final float[] most;
  private float[][] used;
  private float[][] tried;

  /** Of the change that was tried last. */
  double softFailures;

  boolean isSafe;

  /**
   * @param responses those of the member that are followed, no more than the ranks
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Day(int member, int day, int[] responses) {}

  /**
   * @param squarings n is 2 to this power
   */
  NearLimits(ChanceProblem problem, Candidate near, int squarings) {
    this.ranks =
        min(
            MOST_RANKS,
            problem.members.stream().mapToInt(member -> member.responses.size()).max().orElse(0));
    List<Day> days = days(problem, near, ranks);
    this.problem = problem;
    this.squarings = squarings;
    this.bindingDays = (int) days.stream().filter(day -> problem.isBinding(day.member())).count();
    this.numbers = new int[ranks][days.size()];
    this.perLoad = new float[problem.decisions.work.sources.size()][ranks][days.size()];
    this.used = new float[ranks][days.size()];
    this.tried = new float[ranks][days.size()];
    this.most = new float[days.size()];
    this.added = problem.loads.emptySums();
    this.scratch = problem.loads.emptySums();
    for (int d = 0; d < days.size(); d++) {
      Day day = days.get(d);
      Member member = problem.members.get(day.member());
      double margin = problem.margin(day.member());
      for (int rank = 0; rank < day.responses().length; rank++) {
        int response = day.responses()[rank];
        numbers[rank][d] = problem.numbers[day.member()][response];
        used[rank][d] = (float) (margin * near.used[day.member()][day.day()][response]);
        for (int source = 0; source < perLoad.length; source++) {
          perLoad[source][rank][d] =
              (float)
                  (margin
                      * member.perRoom[day.day()][response]
                      * member.rateFactors[day.day()][source]);
        }
      }
    }
    judge(used);
  }

  private static List<Day> days(ChanceProblem problem, Candidate near, int ranks) {
    List<Day> days = new ArrayList<>();
    for (int member = 0; member < near.used.length; member++) {
      for (int day = 0; day < near.used[member].length; day++) {
        int wanted =
            problem.isWrittenOff(member, day)
                ? 0
                : problem.isBinding(member) ? DAYS_OF_A_BINDING_WIND * ranks : ranks;
        int[] fullest = fullest(near.used[member][day], wanted);
        for (int from = 0; from < fullest.length; from += ranks) {
          days.add(
              new Day(
                  member,
                  day,
                  Arrays.copyOfRange(fullest, from, min(fullest.length, from + ranks))));
        }
      }
    }
    return days;
  }

  /** The places of the largest shares, up to so many. */
  private static int[] fullest(double[] shares, int wanted) {
    double[] left = shares.clone();
    int[] places = new int[min(wanted, left.length)];
    for (int rank = 0; rank < places.length; rank++) {
      for (int place = 1; place < left.length; place++) {
        places[rank] = left[place] > left[places[rank]] ? place : places[rank];
      }
      left[places[rank]] = Double.NEGATIVE_INFINITY;
    }
    return places;
  }

  void tryChange(Change change) {
    problem.loads.sum(change, added, scratch);
    for (int rank = 0; rank < ranks; rank++) {
      int[] own = numbers[rank];
      float[] before = used[rank];
      float[] after = tried[rank];
      float[] rates = perLoad[change.source][rank];
      for (int day = 0; day < after.length; day++) {
        after[day] = before[day] + added[own[day]] * rates[day];
      }
    }
    judge(tried);
  }

  /** Keeps the change that was tried last. */
  void accept() {
    float[][] before = used;
    used = tried;
    tried = before;
  }

  /** Its loops are short and have one index, so that the compiler uses vector instructions. */
  private void judge(float[][] shares) {
    Arrays.fill(most, 0);
    for (float[] ofRank : shares) {
      for (int day = 0; day < most.length; day++) {
        most[day] = Math.max(most[day], ofRank[day]);
      }
    }
    double soft = 0;
    int failed = 0;
    for (int day = 0; day < bindingDays; day++) {
      if (most[day] > 1) {
        soft += (problem.allowed + 1) * (BINDING_STEP + Math.log(most[day]));
        failed += problem.allowed + 1;
      }
      most[day] = 0;
    }
    for (float share : most) {
      // The sign bit of 1 - share, which needs no branch.
      failed += Float.floatToRawIntBits(1 - share) >>> 31;
    }
    for (int times = 0; times < squarings; times++) {
      for (int day = 0; day < most.length; day++) {
        most[day] *= most[day];
      }
    }
    for (int day = 0; day < most.length; day++) {
      most[day] = 1 - 1 / (1 + most[day]);
    }
    for (float share : most) {
      soft += share;
    }
    softFailures = soft;
    isSafe = failed <= problem.allowed;
  }
}

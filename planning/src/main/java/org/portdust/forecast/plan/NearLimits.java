package org.portdust.forecast.plan;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The limits that matter near some choice, packed so that a change of one source is judged in a few
 * microseconds: the fullest limit of each day, and then the fullest others.
 *
 * <p>A day whose work uses a share u of its room counts as u^n / (1 + u^n) of a failure. That is a
 * step as n grows, but it tells a search which way to go while the count of failures does not
 * change.
 */
final class NearLimits {
  private static final int MOST_LIMITS = 1500;

  /** A day that uses more than this is beyond help, so its second limit does not matter. */
  private static final double HOPELESS_FROM = 2;

  /**
   * As a share of all the failures allowed, what it counts for to fail under a wind that must be
   * survived.
   */
  private static final double BINDING_STEP = 0.1;

  private final int allowed;
  private final int squarings;
  private final Member.Response[] responses;
  private final int[] responseOf;

  /** Each day's limits end here. The days that must be survived come first. */
  private final int[] dayEnds;

  private final int bindingDays;

  /** By source and limit, the share of the room that a unit of its response uses. */
  private final float[][] perLoad;

  private final float[] change;
  private float[] used;
  private float[] tried;

  /** Of the change that was tried last. */
  double softFailures;

  boolean isSafe;

  private record Entry(int member, int day, int response, double used, boolean isNeeded) {}

  /**
   * @param squarings n is 2 to this power
   */
  NearLimits(ChanceProblem problem, Candidate near, int squarings) {
    List<Entry> entries = entries(problem, near);
    this.allowed = problem.allowed;
    this.squarings = squarings;
    this.responseOf = new int[entries.size()];
    this.perLoad = new float[problem.decisions.work.sources.size()][entries.size()];
    this.used = new float[entries.size()];
    this.tried = new float[entries.size()];
    Map<Member.Response, Integer> numbers = new LinkedHashMap<>();
    IntStream.Builder ends = IntStream.builder();
    int binding = 0;
    for (int i = 0; i < used.length; i++) {
      Entry entry = entries.get(i);
      Member member = problem.members.get(entry.member());
      Member.Response response = member.responses.get(entry.response());
      responseOf[i] = numbers.computeIfAbsent(response, none -> numbers.size());
      used[i] = (float) entry.used();
      double perRoom = problem.margin(entry.member()) * response.perRoom[entry.day()];
      for (int source = 0; source < perLoad.length; source++) {
        perLoad[source][i] = (float) (perRoom * member.rateFactors[entry.day()][source]);
      }
      if (i + 1 == used.length
          || entries.get(i + 1).member() != entry.member()
          || entries.get(i + 1).day() != entry.day()) {
        ends.add(i + 1);
        binding += problem.isBinding(entry.member()) ? 1 : 0;
      }
    }
    this.responses = numbers.keySet().toArray(Member.Response[]::new);
    this.change = new float[responses.length];
    this.dayEnds = ends.build().toArray();
    this.bindingDays = binding;
    judge(used);
  }

  private static List<Entry> entries(ChanceProblem problem, Candidate near) {
    List<Entry> all = new ArrayList<>();
    for (int member = 0; member < near.used.length; member++) {
      for (int day = 0; day < near.used[member].length; day++) {
        double most = near.mostUsed(member, day);
        boolean hasFullest = false;
        for (int r = 0;
            r < near.used[member][day].length && !problem.isWrittenOff(member, day);
            r++) {
          double share = problem.margin(member) * near.used[member][day][r];
          boolean isFullest = !hasFullest && share >= most;
          hasFullest |= isFullest;
          if (isFullest || most < HOPELESS_FROM || problem.isBinding(member)) {
            all.add(new Entry(member, day, r, share, isFullest));
          }
        }
      }
    }
    double[] others =
        all.stream().filter(entry -> !entry.isNeeded()).mapToDouble(Entry::used).sorted().toArray();
    int spare = max(MOST_LIMITS / 3, MOST_LIMITS - (all.size() - others.length));
    double above =
        others.length > spare ? others[others.length - spare - 1] : Double.NEGATIVE_INFINITY;
    return all.stream().filter(entry -> entry.isNeeded() || entry.used() > above).toList();
  }

  /**
   * Judges a change in the shares of some of one source's decisions: the first so many of those
   * given.
   */
  void tryChange(int source, int[] decisions, double[] shares, int count) {
    for (int r = 0; r < responses.length; r++) {
      double load = 0;
      for (int i = 0; i < count; i++) {
        load += shares[i] * responses[r].load(decisions[i]);
      }
      change[r] = (float) load;
    }
    float[] own = perLoad[source];
    for (int i = 0; i < used.length; i++) {
      tried[i] = used[i] + change[responseOf[i]] * own[i];
    }
    judge(tried);
  }

  /** Keeps the change that was tried last. */
  void accept() {
    float[] before = used;
    used = tried;
    tried = before;
  }

  private void judge(float[] shares) {
    double soft = 0;
    int failed = 0;
    for (int day = 0, i = 0; day < dayEnds.length; day++) {
      float most = 0;
      for (; i < dayEnds[day]; i++) {
        most = Math.max(most, shares[i]);
      }
      if (day < bindingDays) {
        soft += most > 1 ? (allowed + 1) * (BINDING_STEP + Math.log(most)) : 0;
        failed += most > 1 ? allowed + 1 : 0;
      } else {
        double power = most;
        for (int times = 0; times < squarings; times++) {
          power *= power;
        }
        soft += 1 - 1 / (1 + power);
        failed += most > 1 ? 1 : 0;
      }
    }
    softFailures = soft;
    isSafe = failed <= allowed;
  }
}

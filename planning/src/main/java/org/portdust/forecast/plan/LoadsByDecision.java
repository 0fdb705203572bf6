package org.portdust.forecast.plan;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The responses of some members, stored decision by decision, which is how a search reads them.
 * They are numbered by their first decision, so those that a decision reaches lie together.
 */
final class LoadsByDecision {
  private final IdentityHashMap<Member.Response, Integer> numbers = new IdentityHashMap<>();

  /** By decision, the first response that it reaches, and its loads from that one on. */
  private final int[] firsts;

  private final float[][] loads;

  LoadsByDecision(List<Member> members, int decisions) {
    List<Member.Response> all =
        members.stream()
            .flatMap(member -> member.responses.stream())
            .sorted(Comparator.comparingInt(response -> response.first))
            .toList();
    this.firsts = new int[decisions];
    int[] ends = new int[decisions];
    for (Member.Response response : all) {
      int number = numbers.size();
      numbers.put(response, number);
      for (int decision = response.first;
          decision < response.first + response.loads.length;
          decision++) {
        firsts[decision] = ends[decision] == 0 ? number : firsts[decision];
        ends[decision] = number + 1;
      }
    }
    this.loads =
        IntStream.range(0, decisions)
            .mapToObj(decision -> new float[ends[decision] - firsts[decision]])
            .toArray(float[][]::new);
    for (int number = 0; number < all.size(); number++) {
      Member.Response response = all.get(number);
      for (int i = 0; i < response.loads.length; i++) {
        loads[response.first + i][number - firsts[response.first + i]] = response.loads[i];
      }
    }
  }

  int[] numbersOf(Member member) {
    return member.responses.stream()
        .mapToInt(response -> requireNonNull(numbers.get(response)))
        .toArray();
  }

  float[] emptySums() {
    return new float[numbers.size()];
  }

  /**
   * Sets the sums, by response, to what a change adds.
   *
   * @param scratch as long as the sums. The compiler uses vector instructions only on arrays that
   *     share their index.
   */
  void sum(Change change, float[] sums, float[] scratch) {
    Arrays.fill(sums, 0);
    for (int i = 0; i < change.count; i++) {
      float[] own = loads[change.decisions[i]];
      int first = firsts[change.decisions[i]];
      float share = (float) change.shares[i];
      System.arraycopy(sums, first, scratch, 0, own.length);
      for (int r = 0; r < own.length; r++) {
        scratch[r] += share * own[r];
      }
      System.arraycopy(scratch, 0, sums, first, own.length);
    }
  }
}

package org.portdust.forecast.plan;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One wind, and the possible days under it. It keeps the response of each limit that the work could
 * bring near, by decision. The days differ in their emissions and their background, and both are
 * linear, so they share those responses.
 */
final class Member {
  /** The largest margin on the work's dust. A limit that is safe even so is not kept. */
  static final double MOST_MARGIN = 2.5;

  /** What each decision's slot adds to one limit, from some decision on. */
  static final class Response {
    final int first;
    final float[] loads;

    /**
     * By day, one over the room that the cleanest choice leaves. It is 0 where there is none: no
     * plan could keep that limit, so it is given up.
     */
    final double[] perRoom;

    Response(int first, float[] loads, double[] perRoom) {
      this.first = first;
      this.loads = loads;
      this.perRoom = perRoom;
    }

    double load(int decision) {
      return decision < first || decision >= first + loads.length ? 0 : loads[decision - first];
    }
  }

  final List<Response> responses;

  /** By day and source. */
  final double[][] rateFactors;

  /** The responses' own, by day and response. */
  final double[][] perRoom;

  /** The days on which some limit is passed whatever a plan does. */
  final BitSet lost;

  /** By decision, the mean wind at its source. */
  final float[] windsMs;

  Member(List<Response> responses, double[][] rateFactors, BitSet lost, float[] windsMs) {
    this.responses = responses;
    this.rateFactors = rateFactors;
    this.perRoom =
        IntStream.range(0, rateFactors.length)
            .mapToObj(
                day -> responses.stream().mapToDouble(response -> response.perRoom[day]).toArray())
            .toArray(double[][]::new);
    this.lost = lost;
    this.windsMs = windsMs;
  }

  int days() {
    return rateFactors.length;
  }

  long values() {
    return responses.stream().mapToLong(response -> response.loads.length).sum();
  }

  /**
   * By day and response, the share of the room that the work uses.
   *
   * @param avoidable by decision, the share of its response beyond that of the cleanest choice
   */
  double[][] roomUsed(double[] avoidable, Decisions decisions) {
    double[][] used = new double[days()][responses.size()];
    double[] bySource = new double[rateFactors[0].length];
    for (int r = 0; r < responses.size(); r++) {
      Response response = responses.get(r);
      Arrays.fill(bySource, 0);
      for (int i = 0; i < response.loads.length; i++) {
        bySource[decisions.source(response.first + i)] +=
            response.loads[i] * avoidable[response.first + i];
      }
      for (int day = 0; day < used.length; day++) {
        double load = 0;
        for (int source = 0; source < bySource.length; source++) {
          load += rateFactors[day][source] * bySource[source];
        }
        used[day][r] = load * response.perRoom[day];
      }
    }
    return used;
  }

  /** By day, the most that the work uses of any limit's room. */
  double[] mostUsed(double[] avoidable, Decisions decisions) {
    return Arrays.stream(roomUsed(avoidable, decisions))
        .mapToDouble(day -> Arrays.stream(day).max().orElse(0))
        .toArray();
  }
}

package org.portdust.forecast.plan;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.portdust.forecast.scenario.PlanSettings;

/**
 * What a choice costs, in the units of {@link ObjectiveWeights}: the work that it loses, the
 * controls that it switches on, each order that it gives, and each hour in which it departs from
 * the adopted plan. A choice with too short a stop has no finite cost.
 */
final class PlanCost {
  /** Work that is made up at once wins back this share of its worth: the delay costs the rest. */
  static final double MADE_UP_SHARE = 0.75;

  /** It wins back this much less at the period's end, so that it is made up early. */
  private static final double LATENESS = 0.15;

  /** The share of an hour's work that it costs to change an hour of the adopted plan. */
  private static final double REVISION = 0.25;

  /** What an hour of a source stands for, where it is no decision. */
  private static final int NO_WORK = -1;

  final int shortestStop;

  private final Decisions decisions;

  private final double orderCost;
  private final int[] usual;
  private final double[] hours;
  private final boolean[] isSpare;
  private final double[] owedHours;

  /** By decision, the adopted plan's mode; -1 where it has none. */
  private final int[] adopted;

  /** By source and hour, the mode of an hour that is gone. */
  private final int[][] gone;

  PlanCost(Decisions decisions, PlanSettings settings) {
    WorkHours work = decisions.work;
    this.decisions = decisions;
    this.shortestStop = settings.shortestStopHours();
    this.orderCost = settings.orderCost();
    this.usual = decisions.usual();
    this.hours = new double[usual.length];
    this.isSpare = new boolean[usual.length];
    this.adopted = new int[usual.length];
    for (int decision = 0; decision < usual.length; decision++) {
      Slot slot = decisions.slot(decision);
      hours[decision] = decisions.hours(slot);
      isSpare[decision] = decisions.isSpare(decision);
      adopted[decision] =
          work.in(work.adopted, slot)
              .map(hour -> decisions.modeOf(slot.source(), hour))
              .orElse(work.adopted.touches(work.hours.get(slot.hour())) ? usual[decision] : -1);
    }
    this.owedHours = IntStream.range(0, work.sources.size()).mapToDouble(work::owedHours).toArray();
    this.gone = new int[work.sources.size()][work.firstOpen];
    work.slots()
        .filter(slot -> !work.isOpen(slot))
        .forEach(
            slot ->
                gone[slot.source()][slot.hour()] =
                    work.in(work.past, slot)
                        .map(hour -> decisions.modeOf(slot.source(), hour))
                        .orElse(NO_WORK));
  }

  boolean hasAdopted() {
    return Arrays.stream(adopted).anyMatch(mode -> mode >= 0);
  }

  /** The adopted plan where it reaches, and else the timetables. */
  int[] inForce() {
    return IntStream.range(0, usual.length)
        .map(decision -> adopted[decision] < 0 ? usual[decision] : adopted[decision])
        .toArray();
  }

  double of(int[] choice) {
    return IntStream.range(0, gone.length).mapToDouble(source -> of(choice, source)).sum();
  }

  /** One source's part. */
  double of(int[] choice, int source) {
    return upTo(choice, source, decisions.work.hours.size());
  }

  /**
   * The least that a source's part can come to, given its decisions before some hour. At the
   * period's end it is that part.
   */
  double upTo(int[] choice, int source, int endHour) {
    List<Mode> modes = decisions.modes(source);
    int firstOpen = gone[source].length;
    int allHours = decisions.work.hours.size();
    double owed = owedHours[source];
    double cost = owed;
    int lastOrder = 0;
    int standing = 0;
    boolean isOrderedStop = false;
    boolean adjoinsBreak = false;
    for (int hour = max(0, firstOpen - shortestStop); hour < endHour; hour++) {
      int decision = decisions.indexOf(source, hour);
      int mode = decision >= 0 ? choice[decision] : hour < firstOpen ? gone[source][hour] : NO_WORK;
      if (mode == NO_WORK) {
        adjoinsBreak = true;
        lastOrder = 0;
        continue;
      }
      boolean spare = decision >= 0 && isSpare[decision];
      Mode chosen = modes.get(mode);
      if (chosen.stands()) {
        standing++;
        isOrderedStop |= !spare;
      } else if (isOrderedStop && !adjoinsBreak && standing < shortestStop && decision >= 0) {
        return Double.POSITIVE_INFINITY;
      } else {
        standing = 0;
        isOrderedStop = false;
        adjoinsBreak = false;
      }
      int order = mode == (decision < 0 ? 0 : usual[decision]) ? 0 : mode + 1;
      if (decision >= 0) {
        cost +=
            (order == lastOrder || order == 0 ? 0 : orderCost)
                + (adopted[decision] < 0 || adopted[decision] == mode ? 0 : REVISION);
        if (!spare) {
          cost += hours[decision] * chosen.lostShare();
          owed += chosen.stands() ? hours[decision] : 0;
        } else if (!chosen.stands()) {
          double madeUp = min(owed, hours[decision]);
          cost +=
              madeUp > 0
                  ? hours[decision] * chosen.lostShare()
                      - madeUp * (MADE_UP_SHARE - LATENESS * hour / allHours)
                  : 1;
          owed -= madeUp;
        }
      }
      lastOrder = order;
    }
    boolean mayMakeUp = endHour < allHours && decisions.work.sources.get(source).canCatchUp();
    return decisions.hourWorth(source) * (cost - (mayMakeUp ? MADE_UP_SHARE * owed : 0));
  }
}

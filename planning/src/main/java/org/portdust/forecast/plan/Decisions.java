package org.portdust.forecast.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.portdust.core.time.Interval;
import org.portdust.emiport.Source;
import org.portdust.emiport.catalog.Alternatives;
import org.portdust.emiport.method.Operation;
import org.portdust.emiport.rules.Loss;
import org.portdust.emiport.rules.WorkSchedule;
import org.portdust.forecast.scenario.PlanSettings;

/**
 * The slots that a plan decides, numbered in order of time, and the {@link Mode}s of each. A choice
 * is an array that gives each decision's mode by its place among its source's modes.
 */
final class Decisions {
  final WorkHours work;
  final ObjectiveWeights weights;

  private final Alternatives alternatives;
  private final List<List<Mode>> modes = new ArrayList<>();
  private final int[][] indexes;
  private final List<Slot> slots;
  private final int[] sourceOf;
  private final double[] hourWorth;

  /**
   * @param usesStandby whether a source's standby controls are among its modes
   */
  Decisions(WorkHours work, boolean usesStandby) {
    this.work = work;
    this.weights = new ObjectiveWeights(work.scenario.operations());
    this.alternatives = Alternatives.inForce(work.scenario.settings());
    PlanSettings settings = new PlanSettings(work.scenario);
    for (int source = 0; source < work.sources.size(); source++) {
      List<Mode> own =
          new ArrayList<>(
              Mode.atWork(
                  work.sources.get(source),
                  usesStandby ? settings.standby(source) : List.of(),
                  settings,
                  alternatives));
      if (weights.isMovable(source)) {
        own.add(Mode.STOP);
      }
      modes.add(own);
    }
    this.slots =
        work.slots()
            .filter(
                slot -> work.isOpen(slot) && modes.get(slot.source()).size() > 1 && hours(slot) > 0)
            .toList();
    this.sourceOf = slots.stream().mapToInt(Slot::source).toArray();
    this.hourWorth = IntStream.range(0, modes.size()).mapToDouble(weights::ofHour).toArray();
    this.indexes = new int[work.sources.size()][work.hours.size()];
    Arrays.stream(indexes).forEach(own -> Arrays.fill(own, -1));
    for (int decision = 0; decision < slots.size(); decision++) {
      indexes[sourceOf[decision]][slots.get(decision).hour()] = decision;
    }
  }

  int count() {
    return slots.size();
  }

  Slot slot(int decision) {
    return slots.get(decision);
  }

  int source(int decision) {
    return sourceOf[decision];
  }

  /** -1 for a slot that is not decided. */
  int indexOf(Slot slot) {
    return indexOf(slot.source(), slot.hour());
  }

  int indexOf(int source, int hour) {
    return indexes[source][hour];
  }

  /** From the dustiest, which is plain work, to the cleanest. */
  List<Mode> modes(int source) {
    return modes.get(source);
  }

  boolean isSpare(int decision) {
    return work.spare(slot(decision)) > 0;
  }

  /** The hours that a slot can be worked or, for a pile, that it is there. */
  double hours(Slot slot) {
    Source source = work.sources.get(slot.source());
    if (source.operation().kind() == Operation.Kind.PILE) {
      Interval hour = work.hours.get(slot.hour());
      return source.timetable().isPresent(hour.startS())
              || source.timetable().isPresent(hour.endS() - 1)
          ? hour.hours()
          : 0;
    }
    return work.planned(slot) + work.spare(slot);
  }

  /** What an hour of a source's work counts for. */
  double hourWorth(int source) {
    return hourWorth[source];
  }

  /** What a decision's work counts for. */
  double worth(int decision) {
    return hours(slot(decision)) * hourWorth[sourceOf[decision]];
  }

  /** The share of a slot's response that is left with the cleanest choice. */
  double leastShare(Slot slot) {
    return indexOf(slot) < 0 ? 1 : leastShare(slot.source());
  }

  private double leastShare(int source) {
    return modes.get(source).get(modes.get(source).size() - 1).dustShare();
  }

  /** Likewise, with no plan. */
  double usualShare(Slot slot) {
    return work.spare(slot) > 0 ? 0 : 1;
  }

  /** The share of a decision's response that a mode gives beyond the cleanest. */
  double avoidable(int decision, int mode) {
    return modes.get(sourceOf[decision]).get(mode).dustShare() - leastShare(sourceOf[decision]);
  }

  /** That of each decision, under a choice. */
  double[] avoidable(int[] choice) {
    return IntStream.range(0, count())
        .mapToDouble(decision -> avoidable(decision, choice[decision]))
        .toArray();
  }

  /** Likewise, under any schedule. */
  double[] avoidable(WorkSchedule schedule) {
    return slots.stream()
        .mapToDouble(
            slot ->
                work.in(schedule, slot)
                        .map(
                            hour ->
                                (weights.isMovable(slot.source()) ? hour.fraction() : 1)
                                    * alternatives.leftByAdding(
                                        work.sources.get(slot.source()).controls(),
                                        hour.controls()))
                        .orElse(usualShare(slot))
                    - leastShare(slot))
        .toArray();
  }

  int[] cleanest() {
    return Arrays.stream(sourceOf).map(source -> modes.get(source).size() - 1).toArray();
  }

  /** The choice that follows the timetables. */
  int[] usual() {
    int[] choice = cleanest();
    Arrays.setAll(choice, decision -> isSpare(decision) ? choice[decision] : 0);
    return choice;
  }

  /**
   * The mode that comes nearest to an hour of a schedule. Work that is slowed counts as stopped.
   */
  int modeOf(int source, WorkSchedule.Hour hour) {
    List<Mode> own = modes.get(source);
    if (hour.fraction() < 1 && weights.isMovable(source)) {
      return own.size() - 1;
    }
    return IntStream.range(0, own.size())
        .filter(
            mode -> Set.copyOf(own.get(mode).hour().controls()).equals(Set.copyOf(hour.controls())))
        .findFirst()
        .orElse(0);
  }

  /**
   * A choice as a schedule. It has no row for a spare hour that is not used, or a pile that is left
   * alone.
   */
  WorkSchedule schedule(int[] choice) {
    int[] usual = usual();
    return work.schedule(
        slot -> {
          int decision = indexOf(slot);
          if (decision < 0 || choice[decision] == usual[decision]) {
            return Optional.of(Mode.WORK.hour()).filter(any -> work.planned(slot) > 0);
          }
          return Optional.of(modes.get(slot.source()).get(choice[decision]).hour());
        });
  }

  List<Loss> losses(int[] choice) {
    return work.following(schedule(choice)).operations().ruling().losses();
  }
}

package org.portdust.forecast.plan;

import static java.lang.Math.abs;
import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portdust.forecast.plan.ChanceProblem.Standard;
import org.portdust.forecast.scenario.PlanSettings;

/**
 * Finds the plan for a confidence, and those for other confidences to compare it with.
 *
 * <p>A plan does better on the members that it was made from than on new ones. So the work's dust
 * is given a margin, which is found by cross-validation: plans are made with a third of the members
 * left out in turn, and the margin grows until they hold often enough on those left out.
 */
final class RobustSearch {
  private static final List<Double> CONFIDENCES_COMPARED = List.of(0.5, 0.7, 0.8, 0.9, 0.95, 0.99);

  /** From this confidence on, a plan must survive the forecast's neighbours too. */
  static final double NEIGHBOURS_FROM = 0.8;

  /**
   * Where more than this share of the risk is taken by days that no plan can keep, only stopping
   * nearly all work would reach the confidence. Those days are then not counted.
   */
  private static final double MOST_LOST_SHARE_OF_RISK = 0.8;

  private static final int FOLDS = 3;
  private static final int MARGIN_ROUNDS = 3;
  private static final double FIRST_MARGIN = 1.1;

  /** A margin that is within this factor of the one needed is left as it is. */
  private static final double MARGIN_WITHIN = 1.015;

  private static final double QUICK = 0.5;
  private static final double THOROUGH = 1.5;
  private static final int FINAL_SEARCHES = 2;

  /** An adopted plan stays while its risk is within this multiple of that allowed... */
  private static final double TOLERATED_RISK = 1.25;

  /** ...unless a new one saves this share of its cost, and an hour of work. */
  private static final double SAVING_WORTH_A_CHANGE = 0.1;

  /** What becomes of the adopted plan. */
  enum Revision {
    NONE_ADOPTED,
    KEPT,
    /** It is safe, but the new one saves enough. */
    CHEAPER,
    UNSAFE
  }

  /**
   * The plan for the confidence.
   *
   * @param gap how much cheaper the best plan could be, as a share of this one's cost
   * @param ranOutOfTime whether the time limit cut the search for it short
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Found(
      int[] choice, Standard standard, Revision revision, double gap, boolean ranOutOfTime) {}

  /** The plan for another confidence. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Other(double confidence, int[] choice) {}

  private final Decisions decisions;
  private final PlanCost cost;
  private final Member forecast;
  private final List<Member> neighbours;
  private final List<Member> possible;
  private final LoadsByDecision loads;
  private final int threads;
  private final long deadlineNs;

  RobustSearch(
      Decisions decisions,
      Member forecast,
      List<Member> neighbours,
      List<Member> possible,
      int threads) {
    PlanSettings settings = new PlanSettings(decisions.work.scenario);
    this.decisions = decisions;
    this.cost = new PlanCost(decisions, settings);
    this.forecast = forecast;
    this.neighbours = neighbours;
    this.possible = possible;
    this.loads =
        new LoadsByDecision(
            Stream.of(List.of(forecast), neighbours, possible).flatMap(List::stream).toList(),
            decisions.count());
    this.threads = threads;
    this.deadlineNs = System.nanoTime() + (long) (1e9 * settings.timeLimitS());
  }

  Found best(double confidence, DoubleConsumer progress) {
    double risk = 1 - confidence;
    double lost = Chance.of(possible, new double[decisions.count()], decisions).ofLosing();
    Standard standard =
        withMargin(
            new Standard(risk, lost <= MOST_LOST_SHARE_OF_RISK * risk, FIRST_MARGIN),
            done -> progress.accept(0.7 * done));
    ChanceProblem problem = problem(possible, standard);
    int[] annealed =
        Collections.min(
            InParallel.map(
                IntStream.range(0, FINAL_SEARCHES).boxed().toList(),
                threads,
                seed -> Annealing.search(problem, THOROUGH, seed, this::isLate),
                done -> progress.accept(0.7 + 0.3 * done)),
            Comparator.comparingDouble(cost::of));
    BranchAndBound proof = new BranchAndBound(problem, annealed, this::isLate);
    boolean ranOutOfTime = isLate();
    Revision revision = revision(proof.best, standard);
    int[] choice = revision == Revision.KEPT ? cost.inForce() : proof.best;
    double gap =
        proof.isProven ? 0 : max(0, 1 - LowerBound.of(problem, proof.best) / cost.of(proof.best));
    return new Found(choice, standard, revision, gap, ranOutOfTime);
  }

  /** The plans for other confidences, with the same margin; none once the time is up. */
  List<Other> others(Standard asked, DoubleConsumer progress) {
    List<Double> confidences =
        CONFIDENCES_COMPARED.stream()
            .filter(other -> !isLate() && abs(1 - other - asked.risk()) > 1e-6)
            .toList();
    return InParallel.map(
        confidences,
        threads,
        other ->
            new Other(
                other,
                Annealing.search(
                    problem(possible, new Standard(1 - other, asked.countsLost(), asked.margin())),
                    QUICK,
                    0,
                    this::isLate)),
        progress);
  }

  private Standard withMargin(Standard first, DoubleConsumer progress) {
    Standard standard = first;
    for (int round = 0; round < MARGIN_ROUNDS && !isLate(); round++) {
      Standard tried = standard;
      int before = round;
      double[] used =
          InParallel.map(
                  IntStream.range(0, FOLDS).boxed().toList(),
                  threads,
                  fold -> usedWhenLeftOut(fold, tried),
                  done -> progress.accept((before + done) / MARGIN_ROUNDS))
              .stream()
              .flatMapToDouble(Arrays::stream)
              .sorted()
              .toArray();
      double needed =
          used[max(0, used.length - 1 - (int) floor(standard.risk() * used.length + 1e-9))];
      standard = standard.withMargin(max(1, min(Member.MOST_MARGIN, standard.margin() * needed)));
      if (max(standard.margin() / tried.margin(), tried.margin() / standard.margin())
          < MARGIN_WITHIN) {
        break;
      }
    }
    // The errors that the margin covers fall as the root of the members, and the plan has them all.
    return standard.withMargin(pow(standard.margin(), sqrt((FOLDS - 1.0) / FOLDS)));
  }

  /**
   * The room used on each day of a fold, by the plan made without it. Mirrored members stay
   * together.
   */
  private double[] usedWhenLeftOut(int fold, Standard standard) {
    List<Member> leftOut = new ArrayList<>();
    List<Member> others = new ArrayList<>();
    int together = possible.size() < 2 * FOLDS ? 1 : 2;
    for (int member = 0; member < possible.size(); member++) {
      (member / together % FOLDS == fold ? leftOut : others).add(possible.get(member));
    }
    double[] avoidable =
        decisions.avoidable(Annealing.search(problem(others, standard), QUICK, fold, this::isLate));
    DoubleStream.Builder used = DoubleStream.builder();
    for (Member member : leftOut) {
      double[] byDay = member.mostUsed(avoidable, decisions);
      for (int day = 0; day < byDay.length; day++) {
        used.add(
            standard.countsLost() && member.lost.get(day) ? Double.POSITIVE_INFINITY : byDay[day]);
      }
    }
    return used.build().toArray();
  }

  private Revision revision(int[] best, Standard standard) {
    if (!cost.hasAdopted()) {
      return Revision.NONE_ADOPTED;
    }
    int[] adopted = cost.inForce();
    ChanceProblem lenient =
        new ChanceProblem(
            decisions,
            cost,
            loads,
            List.of(forecast),
            possible,
            new Standard(TOLERATED_RISK * standard.risk(), standard.countsLost(), 1));
    if (!new Candidate(lenient, adopted).isSafe()) {
      return Revision.UNSAFE;
    }
    double kept = cost.of(adopted);
    return Double.isFinite(kept) && kept - cost.of(best) < max(1, SAVING_WORTH_A_CHANGE * kept)
        ? Revision.KEPT
        : Revision.CHEAPER;
  }

  private ChanceProblem problem(List<Member> members, Standard standard) {
    List<Member> binding = new ArrayList<>(List.of(forecast));
    if (1 - standard.risk() > NEIGHBOURS_FROM - 1e-9) {
      binding.addAll(neighbours);
    }
    return new ChanceProblem(decisions, cost, loads, binding, members, standard);
  }

  private boolean isLate() {
    return System.nanoTime() - deadlineNs >= 0;
  }
}

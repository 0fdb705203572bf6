package org.portdust.portpuff;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import org.portdust.core.geo.Point;
import org.portdust.core.time.Interval;
import org.portdust.portpuff.particle.SizeBins;

/**
 * Moves a plume through a period of steady weather, and hands each segment to a sampler. One thread
 * uses it at a time.
 *
 * <p>All that is released within the period takes the same path, so that path is computed once. It
 * starts with the whole period's mass, and at each step leaves behind, as a new puff, the part that
 * gets no farther before the period ends.
 */
final class Transport {

  /** The longest step on the path of a release that is timed by the second, in sigmas. */
  private static final double TIMED_STEP_SIGMAS = 0.5;

  /** A puff feels the surface again after this many of its sigmas: on the path, and later. */
  private static final double STEP_SIGMAS_ON_PATH = 0.7;

  private static final double STEP_SIGMAS = 6;

  /**
   * The youngest puffs are first merged after this time, and then at times that grow by a ratio.
   */
  private static final double FIRST_ROUND_S = 15;

  private static final double ROUND_RATIO = 2.5;

  /** A puff that stays in place is followed until it is this many times as wide as the reach. */
  private static final double WIDEST_IN_REACHES = 3;

  private final int stepS;
  private final Fineness usual;
  private final SizeBins bins;
  private final TrajectorySegment segment = new TrajectorySegment();
  private final SegmentMass mass;
  private final double[] kept;
  private Fineness fineness = Fineness.USUAL;

  /** One chain of a plume under one period's weather. */
  private record Leg(
      Plume plume,
      PuffChain chain,
      boolean meanders,
      SteadyWeather steady,
      Point anchor,
      Sampler sampler) {
    /** The air at a place that is counted from the release. */
    LocalAir airAt(double x, double y) {
      LocalAir local = steady.airAt(anchor.x() + x, anchor.y() + y);
      return meanders ? local.meandering() : local;
    }

    LocalAir airMidway(TrajectorySegment puff) {
      return airAt(
          puff.x + puff.seconds / 2 * puff.eastMs, puff.y + puff.seconds / 2 * puff.northMs);
    }
  }

  /**
   * @param usual the fineness of whatever is not shorter than a minute
   */
  Transport(int stepS, SizeBins bins, Fineness usual) {
    this.usual = usual;
    this.stepS = stepS;
    this.bins = bins;
    this.mass = new SegmentMass(bins);
    this.kept = new double[bins.count()];
  }

  /** Takes a plume to the end of a period. */
  void advance(Plume plume, SteadyWeather steady, Sampler sampler) {
    segment.releaseHeightM = plume.kind.release().heightM();
    boolean isClose =
        plume.course.isFine || min(stepS, steady.interval.seconds()) < Interval.MINUTE_S;
    fineness = isClose ? Fineness.CLOSE : usual;
    segment.nodeGrowth = fineness.nodeGrowth();
    Point anchor = plume.anchor();
    Leg following = new Leg(plume, plume.following, false, steady, anchor, sampler);
    Leg meandering = new Leg(plume, plume.meandering, true, steady, anchor, sampler);
    segment.nodeSigmas = fineness.nodes();
    moveAll(following);
    moveAll(meandering);
    if (plume.course.interval.contains(steady.interval.startS())) {

      double share = steady.airAt(anchor.x(), anchor.y()).growth.meanderShare();
      segment.nodeSigmas = fineness.nodesOnPath();
      release(following, 1 - share);
      release(meandering, share);
    }
  }

  /**
   * Young puffs grow fast and soon overlap. So they are moved first, in rounds with merging between
   * them, and older puffs join in once the time has passed their age.
   */
  private void moveAll(Leg leg) {
    PuffChain chain = leg.chain;
    double periodS = (double) leg.steady.interval.seconds();
    int joined = chain.end;
    for (double doneS = 0; doneS < periodS && chain.end > 0; ) {
      double untilS = max(FIRST_ROUND_S, ROUND_RATIO * doneS);
      untilS = ROUND_RATIO * untilS > 2 * periodS ? periodS : untilS;
      for (int puff = joined; puff < chain.end; puff += chain.stride) {
        move(leg, puff, untilS - doneS);
      }
      while (joined > 0
          && (untilS == periodS || chain.puffs[joined - chain.stride + PuffChain.AGE] < untilS)) {
        joined -= chain.stride;
        move(leg, joined, untilS);
      }
      chain.compactFrom(joined, fineness);
      doneS = untilS;
    }
  }

  private void move(Leg leg, int puff, double seconds) {
    double[] puffs = leg.chain.puffs;
    segment.read(puffs, puff);
    double released = leg.chain.released(puff);
    for (int bin = 0; bin < kept.length; bin++) {
      kept[bin] = puffs[puff + PuffChain.KEPT + bin];
      mass.grams[bin] = released * kept[bin];
      mass.shed[bin] = 0;
    }

    // The air in the middle of one segment serves to predict the next.
    LocalAir local = leg.airAt(segment.x, segment.y);
    for (double remainingS = seconds; remainingS > 0; remainingS -= segment.seconds) {
      double mostM = leg.steady.stepM(STEP_SIGMAS * fineness.stepFactor() * segment.sigmaY);
      segment.predict(local, remainingS, Double.POSITIVE_INFINITY, mostM, fineness.growth());
      local = leg.airMidway(segment);
      segment.correct(local);

      mass.carry(segment, local, kept, leg.plume.lost);
      if (released > 0) {
        sampleRow(leg, puff, released);
      }

      if (finishesOutOfReach(leg.plume)) {
        leg.chain.drop(puff);
        return;
      }
    }
    segment.write(puffs, puff, 0);
    for (int bin = 0; bin < kept.length; bin++) {
      puffs[puff + PuffChain.KEPT + bin] = kept[bin];
    }
  }

  /** Samples the segment for each of a row of round puffs, with the mass of its own seconds. */
  private void sampleRow(Leg leg, int puff, double released) {
    double[] puffs = leg.chain.puffs;
    double toEndX = puffs[puff + PuffChain.TO_END_X];
    double toEndY = puffs[puff + PuffChain.TO_END_Y];
    double sigmaM = segment.sigmaY + segment.growthY / 2;
    int count =
        1
            + (int)
                (2
                    * sqrt(toEndX * toEndX + toEndY * toEndY)
                    / TrajectorySegment.larger(
                        fineness.rowSpacing() * sigmaM, leg.sampler.resolutionM()));
    if (count == 1) {
      leg.sampler.sample(segment, mass);
      return;
    }
    ReleaseCourse course = leg.plume.course;
    double x = segment.x;
    double y = segment.y;
    double sigmaY = segment.sigmaY;
    double thinner = segment.thinningPerM() * puffs[puff + PuffChain.TO_END_SIGMA_Z];
    double each = 1.0 / count;
    double perReleased = 1 / released;
    double before = course.shareBy(puffs[puff + PuffChain.FROM]);
    for (int i = 0; i < count; i++) {
      double upTo =
          course.shareBy(
              puffs[puff + PuffChain.FROM] + (i + 1) * each * puffs[puff + PuffChain.SPAN]);
      double offset = 1 - (2 * i + 1) * each;
      segment.x = x + offset * toEndX;
      segment.y = y + offset * toEndY;
      segment.sigmaY = sigmaY + offset * puffs[puff + PuffChain.TO_END_SIGMA_Y];
      mass.share = (upTo - before) * perReleased * (1 - offset * thinner);
      before = upTo;
      if (mass.share > 0) {
        leg.sampler.sample(segment, mass);
      }
    }
    segment.x = x;
    segment.y = y;
    segment.sigmaY = sigmaY;
    mass.share = 1;
  }

  /** Releases a share of the period's dust into a chain. */
  private void release(Leg leg, double share) {
    if (share == 0) {
      return;
    }
    ReleaseCourse course = leg.plume.course;
    int firstNew = leg.chain.end;
    double openedS = (double) (leg.steady.interval.startS() - course.interval.startS());
    double remainingS = (double) leg.steady.interval.seconds();
    double before = course.shareBy(openedS);
    double waiting = course.shareBy(openedS + remainingS) - before;
    leg.plume.released += share * waiting;
    LocalAir local = leg.airAt(0, 0);
    segment.startAt(leg.plume.kind.release(), local.growth);

    for (int bin = 0; bin < kept.length; bin++) {
      kept[bin] = share * bins.shareOfBand(bin);
    }
    while (remainingS > 0) {
      double mostM = leg.steady.stepM(STEP_SIGMAS_ON_PATH * fineness.stepFactor() * segment.sigmaY);
      mostM = course.isFine ? min(mostM, TIMED_STEP_SIGMAS * segment.sigmaY) : mostM;
      segment.predict(
          local, remainingS, stepS * fineness.stepFactor(), mostM, fineness.growthOnPath());
      local = leg.airMidway(segment);
      segment.correct(local);

      remainingS -= segment.seconds;
      double earlier = TrajectorySegment.larger(0, course.shareBy(openedS + remainingS) - before);
      for (int bin = 0; bin < kept.length; bin++) {
        mass.grams[bin] = kept[bin] * earlier;
        mass.shed[bin] = kept[bin] * TrajectorySegment.larger(0, waiting - earlier);
      }
      int puff = leaveBehind(leg.chain, openedS + remainingS);
      mass.carry(segment, local, kept, leg.plume.lost);
      for (int bin = 0; bin < kept.length; bin++) {
        leg.chain.puffs[puff + PuffChain.KEPT + bin] *= mass.keptHalfway[bin];
      }
      if (waiting > 0) {
        leg.sampler.sample(segment, mass);
      }
      waiting = earlier;

      if (finishesOutOfReach(leg.plume)) {
        break;
      }
    }
    leg.chain.reverseFrom(firstNew);
    leg.chain.compactFrom(max(0, firstNew - leg.chain.stride), fineness);
  }

  /** Adds a puff for the segment's seconds of release, which start at some second of the course. */
  private int leaveBehind(PuffChain chain, double fromS) {
    int puff = chain.add();
    segment.write(chain.puffs, puff, 0.5);
    chain.puffs[puff + PuffChain.TO_END_X] = segment.seconds / 2 * segment.eastMs;
    chain.puffs[puff + PuffChain.TO_END_Y] = segment.seconds / 2 * segment.northMs;
    chain.puffs[puff + PuffChain.TO_END_SIGMA_Y] = segment.growthY / 2;
    chain.puffs[puff + PuffChain.TO_END_SIGMA_Z] = segment.growthZ / 2;
    chain.puffs[puff + PuffChain.FROM] = fromS;
    chain.puffs[puff + PuffChain.SPAN] = segment.seconds;
    for (int bin = 0; bin < kept.length; bin++) {
      chain.puffs[puff + PuffChain.KEPT + bin] = kept[bin];
    }
    return puff;
  }

  /** Moves to the segment's end. If that is out of reach, its dust is counted as gone. */
  private boolean finishesOutOfReach(Plume plume) {
    segment.finish();
    double reachM = plume.kind.reachM();
    double outsideM = reachM + segment.sigmaY;
    if (segment.x * segment.x + segment.y * segment.y < outsideM * outsideM
        && segment.sigmaY < WIDEST_IN_REACHES * reachM) {
      return false;
    }
    for (int bin = 0; bin < kept.length; bin++) {
      plume.gone[bins.bandOf(bin)] += mass.grams[bin];
    }
    return true;
  }
}

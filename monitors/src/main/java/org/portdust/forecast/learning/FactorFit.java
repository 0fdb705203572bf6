package org.portdust.forecast.learning;

import static java.lang.Math.abs;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.RealMatrix;
import org.portdust.core.text.Digits;
import org.portdust.emiport.Source;
import org.portdust.forecast.outlook.SourceFactor;

/**
 * A factor of zero or more on each learned source, and whether to apply it. Every fit is tried on
 * the readings that come after it, and a factor is applied only while its trials, added up, have
 * lowered the error.
 *
 * <p>There are two fits. The weighted one trusts a large share less, and is the sharper where the
 * scenario describes the sources well. Where it does not, that fit can be far off, so it is used
 * only while it does about as well in the trials as the plain one.
 */
final class FactorFit {
  private static final double MEMORY_DAYS = 365;
  private static final int FEWEST_TRIALS_WON = 2;

  /** The weighted fit's sum of squares in the trials may be so many times the plain one's. */
  private static final double ABOUT_AS_WELL = 1.06;

  /**
   * In the weighted fit the error of a share grows with it, and at this share equals the other
   * errors.
   */
  private static final double EQUAL_ERROR_UG_M3 = 10;

  /** A change counts from so many standard errors on. */
  private static final double SIGNIFICANT = 2;

  /** An interval that reaches further than this to each side does not confirm a factor of 1. */
  private static final double UNSEEN_SPREAD = 0.5;

  /** The model's own errors add this to a factor's standard error, as a share of the factor. */
  private static final double MODEL_ERROR = 0.12;

  /** The 90th percentile of the standard normal distribution. */
  private static final double P90 = 1.2816;

  /** Two sources cannot be told apart if the errors of their factors are more opposed than this. */
  private static final double ALIKE_CORRELATION = -0.8;

  private final History history;
  private final Predictors predictors;
  private final int sources;
  private final FactorRegression plain;
  private final FactorRegression weighted;
  private final double[] gains;
  private final int[] trialsWon;
  private final boolean[] isApplied;
  private double plainSquares;
  private double weightedSquares;
  private int takenUpTo;
  private double[] factors;

  FactorFit(History history, Predictors predictors) {
    this.history = history;
    this.predictors = predictors;
    this.sources = history.learnedSources.size();
    this.plain = new FactorRegression(max(1, sources), Contrasts.width(history));
    this.weighted = new FactorRegression(max(1, sources), Contrasts.width(history));
    this.gains = new double[sources];
    this.trialsWon = new int[sources];
    this.isApplied = new boolean[sources];
    this.factors = DoubleStream.generate(() -> 1).limit(sources).toArray();
  }

  /** A source that keeps the scenario's rate. */
  static SourceFactor unlearned(Source source) {
    SourceFactor.State state =
        source.isScaled() ? SourceFactor.State.PINNED : SourceFactor.State.UNSEEN;
    return new SourceFactor(
        source.id(), state, Double.NaN, Double.NaN, Double.NaN, source.rateFactor(), List.of());
  }

  /** What each learned source's share is multiplied by. The array is replaced, never changed. */
  double[] factors() {
    return factors;
  }

  /** Tries the last fits on the hours since then, up to one, and fits again with them. */
  void learn(int upTo, int now) {
    if (sources == 0) {
      return;
    }
    Contrasts even = new Contrasts(history, plain, row -> 1);
    Contrasts byShare = new Contrasts(history, weighted, this::weight);
    int from = takenUpTo;
    for (; takenUpTo + Contrasts.WINDOW_HOURS <= upTo; takenUpTo += Contrasts.WINDOW_HOURS) {
      List<double[]> rows = Contrasts.rows(history, predictors, takenUpTo, now);
      even.add(rows);
      byShare.add(rows);
    }
    if (even.count == 0) {
      return;
    }
    double kept = exp((from - takenUpTo) / (24 * MEMORY_DAYS));
    score(plain.squaresIn(even), kept);
    plain.add(even, kept);
    weighted.add(byShare, kept);
    FactorRegression fit = chosen();
    for (int s = 0; s < sources; s++) {
      isApplied[s] = gains[s] > 0 && trialsWon[s] >= FEWEST_TRIALS_WON && differsFromOne(s);
    }
    factors =
        Arrays.stream(fit.best(s -> isApplied[s]))
            .map(change -> Digits.rounded(1 + change, change < -0.9 ? 2 : 3))
            .toArray();
  }

  /** What is known of one of the scenario's sources. */
  SourceFactor of(Source source) {
    int s = history.learnedSources.indexOf(source.id());
    FactorRegression fit = chosen();
    if (s < 0) {
      return unlearned(source);
    }
    RealMatrix covariance = fit.covariance();
    double estimate = isApplied[s] ? factors[s] : 1 + fit.changes()[s];
    double spread = P90 * Math.hypot(sqrt(covariance.getEntry(s, s)), MODEL_ERROR * estimate);
    List<String> alike =
        IntStream.range(0, sources)
            .filter(
                other ->
                    covariance.getEntry(s, other)
                        < ALIKE_CORRELATION
                            * sqrt(covariance.getEntry(s, s) * covariance.getEntry(other, other)))
            .mapToObj(history.learnedSources::get)
            .toList();
    if (!differsFromOne(s) && alike.isEmpty() && spread > UNSEEN_SPREAD) {
      return unlearned(source);
    }
    SourceFactor.State state =
        differsFromOne(s) ? SourceFactor.State.UNPROVEN : SourceFactor.State.CONFIRMED;
    return new SourceFactor(
        source.id(),
        isApplied[s] ? SourceFactor.State.APPLIED : state,
        estimate,
        max(0, estimate - spread),
        estimate + spread,
        factors[s],
        alike);
  }

  private boolean differsFromOne(int source) {
    return abs(chosen().changes()[source])
        > SIGNIFICANT * Math.hypot(chosen().ownError(source), MODEL_ERROR);
  }

  private FactorRegression chosen() {
    return weightedSquares <= ABOUT_AS_WELL * plainSquares ? weighted : plain;
  }

  /** One over a row's variance, as a share of that of a row with no dust from the port. */
  private double weight(double[] row) {
    double share = 0;
    for (int s = 0; s < sources; s++) {
      share += (1 + plain.changes()[s]) * row[s];
    }
    return 1 / (1 + pow(share / EQUAL_ERROR_UG_M3, 2));
  }

  /** A source gains how much more error the last fit would have left without its change. */
  private void score(ToDoubleFunction<double[]> squares, double kept) {
    double[] changes = chosen().changes();
    for (int s = 0; s < sources; s++) {
      double[] without = changes.clone();
      without[s] = 0;
      double gain = squares.applyAsDouble(without) - squares.applyAsDouble(changes);
      gains[s] = kept * gains[s] + gain;
      trialsWon[s] += gain > 0 ? 1 : 0;
    }
    plainSquares = kept * plainSquares + squares.applyAsDouble(plain.changes());
    weightedSquares = kept * weightedSquares + squares.applyAsDouble(weighted.changes());
  }
}

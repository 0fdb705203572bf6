package org.portdust.portpuff.inverse;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.BitSet;
import java.util.Comparator;

/**
 * The best masses under one wind.
 *
 * <p>Left to itself, least squares gives every error of the model to some idle source, and turns a
 * faint response into a huge mass. So a source stays only if it explains enough, and each window is
 * drawn towards its source's steady rate, by the ratio of what free windows cannot explain to what
 * they can. Readings that the model fits exactly feel neither.
 *
 * @param active the sources that were kept
 * @param doubtful those that would take some mass, but explain too little
 * @param pull see {@link Regression#byWindow}
 */
record Solution(Fit fit, BitSet active, BitSet doubtful, double pull) {
  /**
   * A source must explain this share of the misfit that is left, or of all that is explained if
   * that is less.
   */
  private static final double LEAST_EXPLAINED = 0.2;

  /**
   * Sources that no steady rate supports come back if, window by window, they leave less than this
   * share of the misfit.
   */
  private static final double BACK_BELOW = 0.05;

  /**
   * Or this share, where steady rates are so poor a guide that they leave most of the readings
   * unexplained.
   */
  private static final double BACK_IN_BURSTS_BELOW = 0.25;

  private static final double BURSTS_FROM = 0.75;

  /** Enough to settle windows that the readings cannot tell apart. */
  private static final double LEAST_PULL = 1e-6;

  /**
   * Solves a regression.
   *
   * @param noise the sum of squares that the monitors' own noise accounts for
   */
  static Solution of(Regression regression, double noise) {
    Fit steady = regression.steady(regression.visible());
    BitSet doubtful = steady.emitting();
    steady = withoutDoubtful(regression, steady);
    BitSet active = steady.emitting();
    if (regression.windows() == 1) {
      doubtful.andNot(active);
      return new Solution(steady, active, doubtful, 0);
    }
    Fit free = regression.byWindow(steady.grams, active, LEAST_PULL);
    if (!active.equals(regression.visible())) {
      Fit all = regression.byWindow(steady.grams, regression.visible(), LEAST_PULL);
      boolean inBursts = steady.misfit() > BURSTS_FROM * regression.scale();
      if (all.misfit() + noise < (inBursts ? BACK_IN_BURSTS_BELOW : BACK_BELOW) * free.misfit()) {
        active = regression.visible();
        free = all;
      }
    }
    doubtful.andNot(active);
    double unexplained = max(free.misfit(), noise);
    double explained = steady.misfit() - unexplained;
    double pull =
        explained > LEAST_PULL * unexplained
            ? max(LEAST_PULL, unexplained / explained)
            : 1 / LEAST_PULL;
    return new Solution(regression.byWindow(steady.grams, active, pull), active, doubtful, pull);
  }

  /** Takes out the source that explains least, for as long as that is too little. */
  private static Fit withoutDoubtful(Regression regression, Fit start) {
    Fit fit = start;
    while (fit.emitting().cardinality() > 1) {
      BitSet emitting = fit.emitting();
      Fit without =
          emitting.stream()
              .mapToObj(
                  source -> {
                    BitSet others = (BitSet) emitting.clone();
                    others.clear(source);
                    return regression.steady(others);
                  })
              .min(Comparator.comparingDouble(Fit::misfit))
              .orElseThrow();
      if (without.misfit() - fit.misfit()
          >= LEAST_EXPLAINED * min(start.misfit(), regression.scale() - start.misfit())) {
        break;
      }
      fit = without;
    }
    return fit;
  }
}

package org.portdust.forecast.learning;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Least squares on {@link Contrasts} for each source's change: its factor less 1. A penalty draws
 * the changes towards 0, and none is below −1.
 */
final class FactorRegression {
  private static final double PRIOR_DEVIATION = 1;

  /** Neighbouring contrasts share their errors, so that so many count as one. */
  private static final double CONTRASTS_PER_SAMPLE = 3;

  private static final double LEAST_VARIANCE = 0.25;
  private static final int LEAST_FREEDOM = 20;

  /** Keeps the other columns solvable where some say the same. */
  private static final double OTHERS_PENALTY = 0.1;

  private static final int MOST_SWEEPS = 5000;

  private final int sources;
  private final double[] pull;
  private RealMatrix products;
  private double count;

  /** Takes the other columns' part out of the shares and the reading. */
  private RealMatrix projection;

  /** That of the changes, with their prior. */
  private RealMatrix precision;

  private double variance = Double.POSITIVE_INFINITY;
  private double[] changes;

  /** For at least one source, and contrasts with so many columns. */
  FactorRegression(int sources, int width) {
    this.sources = sources;
    this.pull = new double[sources];
    this.products = new Array2DRowRealMatrix(width, width);
    this.projection = new Array2DRowRealMatrix(width, sources + 1);
    this.precision = priorPrecision();
    this.changes = new double[sources];
  }

  /** The array is replaced, never changed. */
  double[] changes() {
    return changes;
  }

  /** What a row of contrasts is multiplied by to give its residual. */
  double[] toResidual() {
    return projection.operate(withReading(changes));
  }

  /** That of those residuals; infinite until there is a fit. */
  double variance() {
    return variance;
  }

  /** The standard error of a change if the others were known. */
  double ownError(int source) {
    return 1 / sqrt(precision.getEntry(source, source));
  }

  RealMatrix covariance() {
    return Ridge.solver(precision).getInverse();
  }

  /**
   * The sum of squares that any changes leave in some contrasts, with the other columns as they
   * were last fitted.
   */
  ToDoubleFunction<double[]> squaresIn(Contrasts contrasts) {
    RealMatrix reduced = reduced(new Array2DRowRealMatrix(contrasts.products, false));
    return tried -> squares(reduced, tried);
  }

  /** Fits again with more contrasts, beside which the earlier ones keep a share of their weight. */
  void add(Contrasts fresh, double kept) {
    products = products.scalarMultiply(kept).add(new Array2DRowRealMatrix(fresh.products, false));
    count = kept * count + fresh.count;
    int last = products.getRowDimension() - 1;
    double freedom = count - last;
    if (freedom < LEAST_FREEDOM) {
      return;
    }
    RealMatrix others =
        products
            .getSubMatrix(sources + 1, last, sources + 1, last)
            .add(
                MatrixUtils.createRealIdentityMatrix(last - sources)
                    .scalarMultiply(OTHERS_PENALTY));
    RealMatrix explained =
        Ridge.solver(others).solve(products.getSubMatrix(sources + 1, last, 0, sources));
    projection.setSubMatrix(MatrixUtils.createRealIdentityMatrix(sources + 1).getData(), 0, 0);
    projection.setSubMatrix(explained.scalarMultiply(-1).getData(), sources + 1, 0);
    RealMatrix reduced = reduced(products);
    // The variance and the changes depend on each other, and settle in a few rounds.
    for (int round = 0; round < 3; round++) {
      variance = max(LEAST_VARIANCE, squares(reduced, changes) / freedom);
      double weight = 1 / (CONTRASTS_PER_SAMPLE * variance);
      precision =
          reduced
              .getSubMatrix(0, sources - 1, 0, sources - 1)
              .scalarMultiply(weight)
              .add(priorPrecision());
      Arrays.setAll(pull, s -> weight * reduced.getEntry(s, sources));
      changes = best(s -> true);
    }
  }

  /**
   * The best changes if only some sources may have one, by coordinate descent from the last ones.
   */
  double[] best(IntPredicate isFree) {
    double[][] matrix = precision.getData();
    double[] best =
        IntStream.range(0, sources).mapToDouble(s -> isFree.test(s) ? changes[s] : 0).toArray();
    double moved = 1;
    for (int sweep = 0; sweep < MOST_SWEEPS && moved > 1e-7; sweep++) {
      moved = 0;
      for (int s = 0; s < sources; s++) {
        double left = pull[s];
        for (int other = 0; other < sources; other++) {
          left -= matrix[s][other] * best[other];
        }
        double next = isFree.test(s) ? max(-1, best[s] + left / matrix[s][s]) : 0;
        moved = max(moved, abs(next - best[s]));
        best[s] = next;
      }
    }
    return best;
  }

  private RealMatrix priorPrecision() {
    return MatrixUtils.createRealIdentityMatrix(sources).scalarMultiply(pow(PRIOR_DEVIATION, -2));
  }

  private RealMatrix reduced(RealMatrix sums) {
    return projection.transpose().multiply(sums).multiply(projection);
  }

  private static double squares(RealMatrix reduced, double[] changes) {
    RealVector weights = new ArrayRealVector(withReading(changes), false);
    return reduced.operate(weights).dotProduct(weights);
  }

  /** The weights of the shares and the reading that give a residual. */
  private static double[] withReading(double[] changes) {
    double[] weights = Arrays.copyOf(changes, changes.length + 1);
    weights[changes.length] = -1;
    return weights;
  }
}

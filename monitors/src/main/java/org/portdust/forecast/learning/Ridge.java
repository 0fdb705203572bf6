package org.portdust.forecast.learning;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Weighted least squares with a penalty that draws each coefficient towards a prior value: (X'WX +
 * Λ) β = X'Wy + Λ β₀.
 */
final class Ridge {
  private final double[][] gram;
  private final double[] moments;

  Ridge(int width) {
    this.gram = new double[width][width];
    this.moments = new double[width];
  }

  /** A solver for a symmetric matrix that is positive definite. */
  static DecompositionSolver solver(RealMatrix matrix) {
    // Rounding leaves sums of products a little asymmetric, and only one triangle is read.
    return new CholeskyDecomposition(matrix, Double.POSITIVE_INFINITY, 0).getSolver();
  }

  void add(double[] values, double target, double weight) {
    Predictors.Row row = new Predictors.Row(IntStream.range(0, values.length).toArray(), values);
    addRow(row, weight);
    addTarget(row, weight * target);
  }

  /** Counts a row. A negative weight takes it out again. */
  void addRow(Predictors.Row row, double weight) {
    int[] columns = row.columns();
    double[] values = row.values();
    for (int i = 0; i < columns.length; i++) {
      double[] sums = gram[columns[i]];
      double scale = weight * values[i];
      for (int j = 0; j < columns.length; j++) {
        sums[columns[j]] += scale * values[j];
      }
    }
  }

  /** Adds to a row's target, given already multiplied by its weight. */
  void addTarget(Predictors.Row row, double weighted) {
    for (int i = 0; i < row.columns().length; i++) {
      moments[row.columns()[i]] += weighted * row.values()[i];
    }
  }

  double[] solve(IntToDoubleFunction penalty, IntToDoubleFunction prior) {
    RealMatrix matrix = new Array2DRowRealMatrix(gram);
    RealVector right = new ArrayRealVector(moments);
    for (int i = 0; i < moments.length; i++) {
      matrix.addToEntry(i, i, penalty.applyAsDouble(i));
      right.addToEntry(i, penalty.applyAsDouble(i) * prior.applyAsDouble(i));
    }
    return solver(matrix).solve(right).toArray();
  }
}

package org.portdust.portpuff;

import static java.lang.Math.abs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A case's mean concentrations (µg/m³) and total deposits (mg/m²), by pollutant and then by place.
 */
final class Outcome {
  final double[][] atReceptor;
  final double[][] depositAtReceptor;
  final double[][] inCell;
  final double[][] depositInCell;

  /** The first pollutant from the first source, by hour and receptor. */
  final List<double[]> byHour = new ArrayList<>();

  final List<MassBudget> budgets = new ArrayList<>();

  Outcome(Case run) {
    int pollutants = run.pollutants.size();
    atReceptor = new double[pollutants][run.receptors.size()];
    depositAtReceptor = new double[pollutants][run.receptors.size()];
    inCell = new double[pollutants][run.grid.cells()];
    depositInCell = new double[pollutants][run.grid.cells()];
  }

  List<double[]> all() {
    return Stream.of(atReceptor, depositAtReceptor, inCell, depositInCell)
        .flatMap(Arrays::stream)
        .toList();
  }

  /**
   * The largest relative difference among the values that are above a share of the largest expected
   * one.
   */
  static double worstError(double[] actual, double[] expected, double aboveShareOfPeak) {
    double floor = aboveShareOfPeak * Arrays.stream(expected).max().orElse(0);
    return IntStream.range(0, expected.length)
        .filter(i -> expected[i] > floor)
        .mapToDouble(i -> abs(actual[i] / expected[i] - 1))
        .max()
        .orElse(0);
  }
}

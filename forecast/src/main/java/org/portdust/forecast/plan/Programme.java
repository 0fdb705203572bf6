package org.portdust.forecast.plan;

import static java.lang.Math.floor;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * A linear programme: keep as much worth as can be, with each fraction from 0 to 1 and each row's
 * load within its room. No load is negative, so stopping everything always fits.
 */
final class Programme {
  /** Fractions are whole multiples of one over this, rounded down. */
  private static final double STEPS = 10_000;

  /** Smaller loads are taken as always there, which keeps the solver well conditioned. */
  private static final double LEAST_LOAD = 1e-7;

  static {
    // Or the solver greets the user on standard output.
    System.setProperty("shut.up.ojAlgo", "true");
  }

  /**
   * How much of a limit each of some fractions takes up at 1, and how much they may take together.
   */
  static final class Row {
    private final int[] variables;
    private final double[] loads;
    private final double room;

    Row(int[] variables, double[] loads, double room) {
      this.variables = variables;
      this.loads = loads;
      this.room = room;
    }
  }

  private Programme() {}

  /** The best fractions. They fit every row, whatever the solver's tolerances. */
  static double[] solve(double[] worth, List<Row> rows) {
    double[] fractions = new double[worth.length];
    Arrays.fill(fractions, 1);
    for (List<Row> group : independentGroups(worth.length, rows)) {
      solveGroup(worth, group, fractions);
    }
    rows.forEach(row -> fit(row, worth, fractions));
    return fractions;
  }

  /** Rows of days that share no dust share no variable, and small programmes are far quicker. */
  private static Collection<List<Row>> independentGroups(int variables, List<Row> rows) {
    int[] groupOf = IntStream.range(0, rows.size()).toArray();
    int[] firstRow = new int[variables];
    Arrays.fill(firstRow, -1);
    for (int r = 0; r < rows.size(); r++) {
      Row row = rows.get(r);
      for (int i = 0; i < row.loads.length; i++) {
        int variable = row.variables[i];
        if (row.loads[i] >= LEAST_LOAD) {
          firstRow[variable] = firstRow[variable] < 0 ? r : firstRow[variable];
          int from = groupOf[r];
          int to = groupOf[firstRow[variable]];
          if (from != to) {
            Arrays.setAll(groupOf, other -> groupOf[other] == from ? to : groupOf[other]);
          }
        }
      }
    }
    return IntStream.range(0, rows.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                r -> groupOf[r], TreeMap::new, Collectors.mapping(rows::get, Collectors.toList())))
        .values();
  }

  /** The solver's variables are the shares stopped, so that it starts from the work as planned. */
  private static void solveGroup(double[] worth, List<Row> rows, double[] fractions) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    Map<Integer, Variable> stopped = new LinkedHashMap<>();
    for (Row row : rows) {
      Expression cut = model.addExpression();
      double excess = -row.room;
      double most = 0;
      for (int i = 0; i < row.loads.length; i++) {
        excess += row.loads[i];
        if (row.loads[i] >= LEAST_LOAD) {
          most += row.loads[i];
          cut.set(
              stopped.computeIfAbsent(
                  row.variables[i],
                  variable -> model.addVariable().lower(0).upper(1).weight(worth[variable])),
              row.loads[i]);
        }
      }
      cut.lower(min(excess, most * (1 - LEAST_LOAD)));
    }
    if (stopped.isEmpty()) {
      return;
    }
    Optimisation.Result best = model.minimise();
    if (!best.getState().isOptimal()) {
      throw new IllegalStateException("The plan's linear programme ended as " + best.getState());
    }
    stopped.forEach(
        (variable, share) ->
            fractions[variable] = stepBelow(1 - best.doubleValue(model.indexOf(share)) + 1e-9));
  }

  /** Takes what is still too much from the work that gives most relief for its worth. */
  private static void fit(Row row, double[] worth, double[] fractions) {
    double excess =
        IntStream.range(0, row.loads.length)
                .mapToDouble(i -> row.loads[i] * fractions[row.variables[i]])
                .sum()
            - row.room;
    if (excess <= 0) {
      return;
    }
    for (int i :
        IntStream.range(0, row.loads.length)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> worth[row.variables[i]] / row.loads[i]))
            .toList()) {
      int variable = row.variables[i];
      if (excess > 0 && row.loads[i] > 0) {
        double lower = stepBelow(fractions[variable] - excess / row.loads[i]);
        excess -= (fractions[variable] - lower) * row.loads[i];
        fractions[variable] = lower;
      }
    }
  }

  private static double stepBelow(double fraction) {
    return max(0, min(1, floor(fraction * STEPS) / STEPS));
  }
}

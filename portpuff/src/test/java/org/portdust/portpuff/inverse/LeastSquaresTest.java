package org.portdust.portpuff.inverse;

import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class LeastSquaresTest {
  /** The conditions of Karush, Kuhn and Tucker, which only the minimum meets. */
  @Property(tries = 50, seed = "7")
  void noUnknownCanMoveAndLowerTheMisfit(@ForAll long seed) {
    Random random = new Random(seed);
    double[][] matrix =
        Stream.generate(() -> random.doubles(30).map(value -> max(0, value - 0.5)).toArray())
            .limit(8)
            .toArray(double[][]::new);
    double[] readings = random.doubles(30, -1, 2).toArray();

    double[] x =
        LeastSquares.solve(
            Arrays.stream(matrix).map(Response::of).toList(),
            new double[8],
            new double[8],
            readings.clone(),
            LeastSquares.squares(readings));

    for (int j = 0; j < x.length; j++) {
      double slope = 0;
      for (int row = 0; row < readings.length; row++) {
        int at = row;
        slope +=
            matrix[j][row]
                * (IntStream.range(0, x.length).mapToDouble(k -> matrix[k][at] * x[k]).sum()
                    - readings[row]);
      }
      assertThat(x[j]).isNotNegative();
      assertThat(slope).isBetween(-1e-3, x[j] > 0 ? 1e-3 : Double.MAX_VALUE);
    }
  }
}

package org.portdust.testing;

import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The usual measures of a dispersion model, of predictions p against observations o. */
public record Scores(int count, double fac2, double fb, double nmse, double mg, double vg) {
  public static Scores of(double[] o, double[] p) {
    double meanO = Arrays.stream(o).average().orElseThrow();
    double meanP = Arrays.stream(p).average().orElseThrow();
    Function<IntToDoubleFunction, Double> mean =
        each -> IntStream.range(0, o.length).mapToDouble(each).average().orElseThrow();
    return new Scores(
        o.length,
        mean.apply(i -> p[i] >= o[i] / 2 && p[i] <= 2 * o[i] ? 1 : 0),
        2 * (meanO - meanP) / (meanO + meanP),
        mean.apply(i -> pow(o[i] - p[i], 2)) / (meanO * meanP),
        exp(mean.apply(i -> log(o[i] / p[i]))),
        exp(mean.apply(i -> pow(log(o[i] / p[i]), 2))));
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%d pairs: FAC2 %.3f, FB %.2f, NMSE %.2f, MG %.2f, VG %.2f",
        count,
        fac2,
        fb,
        nmse,
        mg,
        vg);
  }
}

package org.portdust.meteo;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.List;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The wind in layers above one place. */
public final class WindLayers {
  private final double[] facesM;
  private final double[] eastMs;
  private final double[] northMs;

  /**
   * Takes over the arrays: each layer's components, and its faces from the ground up, which are one
   * more.
   */
  public WindLayers(double[] facesM, double[] eastMs, double[] northMs) {
    this.facesM = facesM;
    this.eastMs = eastMs;
    this.northMs = northMs;
  }

  /** The heights between the layers, from the ground up. */
  public double[] facesM() {
    return facesM.clone();
  }

  /** The mean wind towards the east between two heights. */
  public double eastMs(double lowM, double highM) {
    return mean(eastMs, lowM, highM);
  }

  /** The mean wind towards the north between two heights. */
  public double northMs(double lowM, double highM) {
    return mean(northMs, lowM, highM);
  }

  /** Whether a height is in the lowest layer, whose mean wind is too fast near the ground. */
  public boolean isWithinLowest(double heightM) {
    return heightM <= facesM[1];
  }

  /** The same layers with each one's wind changed. */
  public WindLayers map(UnaryOperator<Wind> change) {
    return of(layer -> change.apply(wind(layer)));
  }

  /** The same speeds, with each layer's direction a share of the way to that of other layers. */
  WindLayers turnedTowards(WindLayers other, double share) {
    return of(layer -> wind(layer).turnedTowards(other.wind(layer), share));
  }

  int count() {
    return eastMs.length;
  }

  private Wind wind(int layer) {
    return Wind.ofComponents(eastMs[layer], northMs[layer]);
  }

  private WindLayers of(IntFunction<Wind> windOfLayer) {
    List<Wind> winds = IntStream.range(0, count()).mapToObj(windOfLayer).toList();
    return new WindLayers(
        facesM,
        winds.stream().mapToDouble(Wind::eastMs).toArray(),
        winds.stream().mapToDouble(Wind::northMs).toArray());
  }

  private double mean(double[] component, double lowM, double highM) {
    double sum = 0;
    double depthM = 0;
    for (int layer = 0; layer < component.length && facesM[layer] < highM; layer++) {
      double overlapM = max(0, min(highM, facesM[layer + 1]) - max(lowM, facesM[layer]));
      sum += overlapM * component[layer];
      depthM += overlapM;
    }
    return depthM > 0 ? sum / depthM : component[component.length - 1];
  }
}

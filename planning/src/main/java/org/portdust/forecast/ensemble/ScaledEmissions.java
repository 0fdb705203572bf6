package org.portdust.forecast.ensemble;

import java.util.Arrays;
import java.util.List;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.emission.Emitter;
import org.portdust.core.emission.Extents;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.time.Interval;

/** Some emissions with each source's multiplied by a factor. */
final class ScaledEmissions implements EmissionSeries {
  private final EmissionSeries series;
  private final List<Double> factors;

  ScaledEmissions(EmissionSeries series, List<Double> factors) {
    this.series = series;
    this.factors = factors;
  }

  @Override
  public List<String> sourceIds() {
    return series.sourceIds();
  }

  @Override
  public List<Emitter> emitters() {
    return series.emitters();
  }

  @Override
  public Extents extents() {
    return series.extents();
  }

  @Override
  public List<Pollutant> pollutants() {
    return series.pollutants();
  }

  @Override
  public EmissionBlock block(Interval interval) {
    EmissionBlock block = series.block(interval);
    List<Emitter> emitters = emitters();
    for (int emitter = 0; emitter < emitters.size(); emitter++) {
      double factor = factors.get(emitters.get(emitter).source());
      for (int p = 0; p < pollutants().size(); p++) {
        double[] grams = block.grams(emitter, p);
        Arrays.setAll(grams, step -> factor * grams[step]);
      }
    }
    return block;
  }

  @Override
  public void close() {
    series.close();
  }
}

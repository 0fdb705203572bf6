package org.portdust.emiport;

import java.util.List;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.time.Interval;
import org.portdust.emiport.activity.Work;
import org.portdust.emiport.method.Exposure;
import org.portdust.emiport.method.Method;

/** The emissions of one source, worked in one way. */
public final class SourceEmissions {
  private final Source source;
  private final Work work;
  private final List<Pollutant> pollutants;
  private final Method.Rates rates;

  SourceEmissions(Source source, Exposure exposure) {
    this.source = source;
    this.work = exposure.work();
    this.pollutants = exposure.pollutants();
    this.rates = source.method().rates(exposure);
  }

  /**
   * The grams of each pollutant in each minute, after controls. Intervals come in order of time.
   */
  public double[][] grams(Interval interval) {
    double[][] grams = new double[pollutants.size()][interval.minutes()];
    rates.fill(interval, grams);
    work.control(interval, grams);
    for (double[] byMinute : grams) {
      for (int minute = 0; minute < byMinute.length; minute++) {
        byMinute[minute] *= source.passing();
      }
    }
    EmissionBlock.nest(grams, pollutants);
    return grams;
  }
}

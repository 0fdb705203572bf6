package org.portdust.forecast.scenario;

import org.portdust.core.input.Range;
import org.portdust.core.time.Interval;
import org.portdust.core.tree.Fields;

/**
 * What a run writes. An interval of a whole day follows the site's days.
 *
 * @param intervalS for receptors.csv and emissions.csv
 * @param fieldIntervalS for fields.nc
 */
public record Output(int intervalS, int fieldIntervalS, boolean emissionFiles) {
  private static final Range INTERVALS_S = new Range(1, Interval.DAY_S);

  /** A run from emission files does not write them again. */
  static Output read(Fields fields, boolean worksOutEmissions) {
    int intervalS = fields.wholeNumber("interval_s", INTERVALS_S, Interval.HOUR_S);
    Output output =
        new Output(
            intervalS,
            fields.wholeNumber("field_interval_s", INTERVALS_S, intervalS),
            fields.flag("emission_files", false) && worksOutEmissions);
    fields.finish();
    return output;
  }
}

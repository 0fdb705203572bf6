package org.portdust.emiport.method;

import org.portdust.core.time.Interval;

/** One source's way of raising dust, with its inputs. */
public interface Method {
  /** The rates for one run. They may keep state from one interval to the next. */
  Rates rates(Exposure exposure);

  /** A source's uncontrolled emissions. */
  interface Rates {
    /**
     * Writes the grams of each minute of an interval into zeroed rows, one for each of the
     * exposure's pollutants.
     */
    void fill(Interval interval, double[][] grams);
  }
}

package org.portdust.emiport.method;

import java.util.Optional;
import java.util.OptionalDouble;
import org.portdust.core.time.Interval;
import org.portdust.emiport.activity.Windbreak;

/** One source's way of raising dust, with its inputs. */
public interface Method {
  /** The rates for one run. They may keep state from one interval to the next. */
  Rates rates(Exposure exposure);

  /** The tonnes that a minute at full pace moves, where they are known. */
  default OptionalDouble pacedTonnes() {
    return OptionalDouble.empty();
  }

  /**
   * Where the release is timed more finely than by the minute, each second's share of its minute's
   * grams.
   */
  default Optional<double[]> timing(Interval minutes) {
    return Optional.empty();
  }

  /** Whether a windbreak can slow a wind that the rate depends on. */
  default boolean isShelteredBy(Windbreak screen) {
    return false;
  }

  /** The published ± of the rate, as a share of it; 0 where there is none. */
  default double relativeError() {
    return 0;
  }

  /**
   * A source's uncontrolled emissions. Unless the source is a pile, each minute's are in proportion
   * to that minute's {@linkplain Exposure#work pace}: plans count on it.
   */
  interface Rates {
    /**
     * Writes the grams of each minute of an interval into zeroed rows, one for each of the
     * exposure's pollutants.
     */
    void fill(Interval interval, double[][] grams);
  }
}

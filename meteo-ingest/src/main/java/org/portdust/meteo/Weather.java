package org.portdust.meteo;

import static java.lang.Math.max;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.portdust.core.geo.Point;
import org.portdust.core.input.Findings;
import org.portdust.core.time.Interval;

/**
 * The weather at a site, as records in order of time. Where there is no record, the weather is
 * unknown.
 */
public interface Weather extends AutoCloseable {
  /** From the start of the first record to the end of the last. */
  Interval span();

  /** The records that overlap an interval, whole and in order. */
  List<WindField> during(Interval interval);

  /** Whether the weather reaches a place. One station's is taken to reach everywhere. */
  default boolean covers(Point place) {
    return true;
  }

  /** The air's temperature at a time, where the weather has one for the whole site. */
  default OptionalDouble temperatureC(long second) {
    return OptionalDouble.empty();
  }

  /**
   * One of this weather's records as puffs meet it, over the site's sea and town. Its wind may have
   * been turned or shifted. Without a sea or a town, it is the record itself.
   */
  default WindField overSurfaces(WindField record) {
    return record;
  }

  /** The ensemble that goes with this weather through a period, if one is named and can be had. */
  default Optional<WindEnsemble> ensemble(Interval period, Findings findings) {
    return Optional.empty();
  }

  /** Notes what had to be filled, derived or doubted in the weather of a period. */
  default void review(Interval period, Findings findings) {}

  /** The parts of a period that have no record. */
  default List<Interval> gaps(Interval period) {
    List<Interval> gaps = new ArrayList<>();
    long coveredToS = period.startS();
    for (Interval day : period.split(Interval.DAY_S)) {
      for (WindField record : during(day)) {
        if (record.interval().startS() > coveredToS) {
          gaps.add(new Interval(coveredToS, record.interval().startS()));
        }
        coveredToS = max(coveredToS, record.interval().endS());
      }
    }
    if (coveredToS < period.endS()) {
      gaps.add(new Interval(coveredToS, period.endS()));
    }
    return gaps;
  }

  @Override
  default void close() {}
}

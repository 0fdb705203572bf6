package org.portdust.forecast.run;

import java.io.IOException;
import java.util.List;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.forecast.limits.Day;
import org.portdust.forecast.limits.Reading;
import org.portdust.meteo.WindField;
import org.portdust.portpuff.Slice;

/** Takes results as a run makes them, so that none need be kept. */
public interface Observer {
  /** If no observer reads the cells, and the verdict does not rest on them, the run skips them. */
  default boolean readsFields() {
    return true;
  }

  default void emitted(EmissionBlock block) throws IOException {}

  /** At each of the engine's slices, whose pollutants are counted as the emissions list them. */
  default void slice(Slice slice) {}

  /** At each output interval; without fields. */
  default void interval(Totals totals) throws IOException {}

  /** At each interval of the gridded output. */
  default void fields(Totals totals) throws IOException {}

  /** At each hour from the start, with the weather records that touch it. */
  default void hour(Totals totals, List<WindField> weather) throws IOException {}

  /** At the end of each of the site's days, after its last hour. */
  default void day(Totals totals, Day day, List<Contribution> contributions) throws IOException {}

  /**
   * Each source's part of a reading's mean concentration, µg/m³, in the scenario's order of
   * sources.
   */
  record Contribution(Reading reading, List<Double> bySource) {}
}

package org.portdust.meteo;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import org.portdust.core.time.Interval;

/**
 * The members of a weather model's ensemble, as winds at 10 m over the site.
 *
 * @param model as its provider names it
 * @param members each one's wind by the start of its hour, from the north of the site's grid
 */
public record WindEnsemble(String model, List<NavigableMap<Long, Wind>> members) {
  /** Absent where the member has no wind for that hour. */
  public Optional<Wind> windAt(int member, long second) {
    return Optional.ofNullable(members.get(member).floorEntry(second))
        .filter(hour -> second < hour.getKey() + Interval.HOUR_S)
        .map(Map.Entry::getValue);
  }
}

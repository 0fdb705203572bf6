package org.portdust.forecast.scenario;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.portdust.core.text.Digits;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;

/**
 * What the command line puts in place of a scenario's own settings.
 *
 * @param start as typed; without an offset it is in the site's zone
 * @param hours as typed
 * @param emissionFiles puff files to run from, in place of the scenario's sources
 */
public record Overrides(
    List<Path> weather, Optional<String> start, Optional<String> hours, List<Path> emissionFiles) {
  public static final Overrides NONE =
      new Overrides(List.of(), Optional.empty(), Optional.empty(), List.of());

  /** A period of whole minutes, and nothing else. */
  static Overrides during(Interval period, ZoneId zone) {
    return new Overrides(
        List.of(),
        Optional.of(Times.iso(period.startS(), zone)),
        Optional.of(Digits.fixed(period.hours(), 8)),
        List.of());
  }
}

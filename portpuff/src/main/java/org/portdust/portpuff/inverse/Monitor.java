package org.portdust.portpuff.inverse;

import java.util.List;
import org.portdust.portpuff.Receptor;

/**
 * A receptor with readings.
 *
 * @param samples at least one, in order of time and with no overlap
 */
public record Monitor(Receptor receptor, List<Sample> samples) {
  /** The usual length of a sample. */
  public long stepS() {
    return samples.stream()
        .mapToLong(sample -> sample.interval().seconds())
        .sorted()
        .skip(samples.size() / 2)
        .findFirst()
        .orElseThrow();
  }
}

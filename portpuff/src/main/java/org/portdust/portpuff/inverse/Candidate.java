package org.portdust.portpuff.inverse;

import java.util.List;
import org.portdust.core.emission.Emitter;
import org.portdust.core.emission.Release;

/**
 * A source whose emissions are sought.
 *
 * @param shares each emitter's share of the source's mass
 */
public record Candidate(List<Emitter> emitters, List<Double> shares) {
  /** The same source with its height and its first size multiplied. */
  Candidate scaled(double height, double size) {
    return new Candidate(
        emitters.stream()
            .map(
                emitter -> {
                  Release release = emitter.release();
                  return new Emitter(
                      emitter.source(),
                      emitter.position(),
                      new Release(
                          height * release.heightM(),
                          size * release.sigmaYM(),
                          size * release.sigmaZM()));
                })
            .toList(),
        shares);
  }
}

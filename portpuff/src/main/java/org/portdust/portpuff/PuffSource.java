package org.portdust.portpuff;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.portdust.core.emission.Emitter;
import org.portdust.core.emission.Extent;
import org.portdust.core.emission.Release;
import org.portdust.core.geo.Point;

/** An emitter as the engine uses it. Nothing here depends on any other source. */
final class PuffSource {
  /**
   * Where the farthest receptor is very far, dust is followed for only so many times its distance.
   */
  private static final double FEWEST_TIMES_FARTHEST = 2.5;

  private static final double VERY_FAR_M = 25_000;
  private static final double LEAST_REACH_M = 100;

  final Point position;

  /** Where the weather varies from place to place, its puffs meet that of a release from here. */
  final Point anchor;

  /** With the source's own width, where the emitter is a piece of a line or an area. */
  final Release release;

  /** What the map adds to such a piece's sigma, in quadrature, to close the gaps between pieces. */
  final double blurM;

  final boolean isPiece;

  /** How far its puffs are followed for the receptors. It doubles in steps, so many share it. */
  final double reachM;

  /** For each receptor that sees the piece cut finer, its parts. */
  private final Map<Integer, List<Extent.Part>> nearParts = new HashMap<>();

  private final List<Extent.Part> whole;

  PuffSource(
      Emitter emitter,
      Optional<Extent> extent,
      Point anchor,
      List<Receptor> receptors,
      Fineness fineness) {
    Release given = emitter.release();
    double ownM = given.sigmaYM() * extent.map(Extent::ownShareOfWidth).orElse(1.0);
    this.position = emitter.position();
    this.anchor = anchor;
    this.release = new Release(given.heightM(), ownM, given.sigmaZM());
    this.blurM = sqrt(max(0, given.sigmaYM() * given.sigmaYM() - ownM * ownM));
    this.isPiece = extent.isPresent();
    this.whole = List.of(new Extent.Part(position, 1));
    double farthestM = 0;
    for (int r = 0; r < receptors.size(); r++) {
      Point place = receptors.get(r).position();
      farthestM = max(farthestM, position.distanceM(place));
      List<Extent.Part> parts = isPiece ? extent.orElseThrow().seenFrom(place) : List.of();
      if (!parts.isEmpty()) {
        nearParts.put(r, parts);
      }
    }
    double neededM =
        max(
            FEWEST_TIMES_FARTHEST * farthestM,
            min(fineness.timesFarthest() * farthestM, VERY_FAR_M));
    double steppedM = LEAST_REACH_M;
    while (steppedM < neededM) {
      steppedM *= 2;
    }
    this.reachM = steppedM;
  }

  /** The points that a receptor gets this emitter's dust from. */
  List<Extent.Part> partsFor(int receptor) {
    return nearParts.isEmpty() ? whole : nearParts.getOrDefault(receptor, whole);
  }
}

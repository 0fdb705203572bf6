package org.portdust.portpuff;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.portdust.core.emission.Emitter;
import org.portdust.core.emission.Extent;
import org.portdust.core.emission.Extents;
import org.portdust.core.geo.Point;

/** Prepares each emitter once. */
final class PuffSources {
  /** The pieces of a line or an area that lie this near each other meet the same weather. */
  private static final double SAME_WEATHER_M = 125;

  private final Extents extents;
  private final Fineness fineness;
  private final List<Receptor> receptors;
  private final Map<Emitter, PuffSource> known = new HashMap<>();
  private final Map<Integer, List<Point>> anchorsBySource = new HashMap<>();

  PuffSources(Extents extents, List<Receptor> receptors, Fineness fineness) {
    this.fineness = fineness;
    this.extents = extents;
    this.receptors = receptors;
  }

  PuffSource of(Emitter emitter) {
    return known.computeIfAbsent(emitter, this::prepare);
  }

  private PuffSource prepare(Emitter emitter) {
    Optional<Extent> extent = extents.of(emitter);
    return new PuffSource(
        emitter,
        extent,
        extent.isPresent() ? anchor(emitter) : emitter.position(),
        receptors,
        fineness);
  }

  private Point anchor(Emitter piece) {
    List<Point> anchors =
        anchorsBySource.computeIfAbsent(piece.source(), none -> new ArrayList<>());
    for (Point anchor : anchors) {
      if (anchor.distanceM(piece.position()) <= SAME_WEATHER_M) {
        return anchor;
      }
    }
    anchors.add(piece.position());
    return piece.position();
  }
}

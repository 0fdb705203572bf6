package org.portdust.emiport;

import static java.lang.Math.max;
import static java.lang.Math.round;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.portdust.core.emission.Emitter;
import org.portdust.core.emission.Extent;
import org.portdust.core.emission.Release;
import org.portdust.core.geo.Point;
import org.portdust.emiport.activity.Footprint;
import org.portdust.emiport.activity.Timetable;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.catalog.Material;
import org.portdust.emiport.method.Method;
import org.portdust.emiport.method.Operation;

/**
 * One thing in the port that raises dust.
 *
 * @param controls those that are always on
 * @param passing the share that gets past the reduction factor and every control
 */
public record Source(
    String id,
    Operation operation,
    Footprint footprint,
    Timetable timetable,
    Method method,
    Optional<Material> material,
    List<Control> controls,
    double passing,
    Release release) {
  /** Whether its rate comes from a formula of the wind. */
  public boolean followsWind() {
    return operation == Operation.HANDLING
        || operation == Operation.WIND_EROSION
        || operation == Operation.GUST_EROSION;
  }

  /**
   * Whether its timetable lets lost work be made up. Work on a pile only disturbs it, so there is
   * nothing to make up.
   */
  public boolean canCatchUp() {
    return timetable.canCatchUp() && operation.kind() != Operation.Kind.PILE;
  }

  /** What its rate is multiplied by. */
  public double rateFactor() {
    return method instanceof ScaledMethod scaled ? scaled.factor() : 1;
  }

  /** Whether it has a {@code rate_factor}, even of 1. The monitors then do not change it. */
  public boolean isScaled() {
    return method instanceof ScaledMethod;
  }

  /** The same source with another {@code rate_factor}. */
  public Source scaledTo(double factor) {
    return with(new ScaledMethod(unscaled().method, factor));
  }

  public Source unscaled() {
    return method instanceof ScaledMethod scaled ? with(scaled.formula()) : this;
  }

  private Source with(Method other) {
    return new Source(
        id, operation, footprint, timetable, other, material, controls, passing, release);
  }

  /** The points that release its puffs, which are widened if need be so that neighbours overlap. */
  List<Emitter> emitters(int index, Footprint.Parts parts) {
    Release widened = new Release(release.heightM(), widenedSigmaYM(parts), release.sigmaZM());

    return parts.parts().stream()
        .map(part -> new Emitter(index, part.position(), widened))
        .toList();
  }

  /** What each of its emitters stands for, by the emitter's position. */
  Map<Point, Extent> extents() {
    return footprint.extents(release.sigmaYM(), widenedSigmaYM(footprint.parts()));
  }

  private double widenedSigmaYM(Footprint.Parts parts) {
    return max(release.sigmaYM(), round(parts.spacingM() / 2 * 100) / 100.0);
  }
}

package org.portdust.portpuff.inverse;

import java.util.List;
import org.portdust.core.time.Interval;

/** A monitor's mean concentration through an interval. */
public record Sample(Interval interval, double ugM3) {
  /** Whether it lies wholly within one of some stretches of time. */
  public boolean isWithin(List<Interval> stretches) {
    return stretches.stream().anyMatch(stretch -> stretch.overlapS(interval) == interval.seconds());
  }
}

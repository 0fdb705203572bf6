package org.portdust.portpuff;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portdust.core.time.Interval;
import org.portdust.meteo.WindField;
import org.portdust.portpuff.particle.SizeBins;
import org.portdust.portpuff.spread.Scheme;

/**
 * A stretch of time under one weather record. Threads that race to work out a cell's flow make
 * equal ones.
 */
final class Spell {
  final Interval interval;
  final double cellM;

  private final WindField field;
  private final Scheme scheme;
  private final SizeBins bins;
  private final @Nullable Flow[] flows;

  Spell(Interval interval, WindField field, Scheme scheme, SizeBins bins) {
    this.interval = interval;
    this.cellM = field.cellM();
    this.field = field;
    this.scheme = scheme;
    this.bins = bins;
    this.flows = new Flow[field.cells()];
  }

  /** The spells of an interval, from records that cover it, in order of time. */
  static List<Spell> covering(
      Interval interval, List<WindField> weather, Scheme scheme, SizeBins bins) {
    // There may be a record for each second of the hour, and as many slices.
    int first = 0;
    for (int last = weather.size(); first < last; ) {
      int middle = (first + last) >>> 1;
      if (weather.get(middle).interval().endS() <= interval.startS()) {
        first = middle + 1;
      } else {
        last = middle;
      }
    }
    List<Spell> spells =
        weather.subList(first, weather.size()).stream()
            .takeWhile(record -> record.interval().overlapS(interval) > 0)
            .map(record -> new Spell(record.interval().within(interval), record, scheme, bins))
            .toList();
    if (spells.stream().mapToLong(spell -> spell.interval.seconds()).sum() != interval.seconds()) {
      throw new IllegalArgumentException("The weather must cover " + interval);
    }
    return spells;
  }

  Flow flowAt(double x, double y) {
    int cell = flows.length == 1 ? 0 : field.cellAt(x, y);
    Flow flow = flows[cell];
    if (flow == null) {
      flow = new Flow(field.air(cell), scheme, bins);
      flows[cell] = flow;
    }
    return flow;
  }
}

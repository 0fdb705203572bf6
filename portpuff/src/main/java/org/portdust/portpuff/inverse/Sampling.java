package org.portdust.portpuff.inverse;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.ObjLongConsumer;
import org.portdust.core.time.Interval;
import org.portdust.meteo.Weather;
import org.portdust.meteo.WindField;
import org.portdust.portpuff.ReleaseTracker;
import org.portdust.portpuff.Trace;

/**
 * Drives a tracker through a period, in slices that no reading straddles, and hands over what each
 * release adds to each reading.
 *
 * @param <T> what a release is known by
 */
final class Sampling<T> {
  /** A puff's far tail is left out: a dose, in µg s/m³, that no monitor could tell from nothing. */
  private static final double FAINTEST_DOSE = 1e-9;

  /** Takes a part of a reading's mean, in µg/m³. */
  interface Sink<T> {
    void add(T release, int row, double ugM3);
  }

  private final ReleaseTracker<T> tracker;
  private final List<Row> rows;
  private final int pollutant;
  private final Sink<T> sink;
  private final NavigableSet<Long> cuts = new TreeSet<>();
  private final int[] rowNow;
  private int nextRow;

  /** The tracker's receptors are the monitors; {@code pollutant} is a position in its list. */
  Sampling(ReleaseTracker<T> tracker, int monitors, List<Row> rows, int pollutant, Sink<T> sink) {
    this.tracker = tracker;
    this.rows = rows;
    this.pollutant = pollutant;
    this.sink = sink;
    this.rowNow = new int[monitors];
    Arrays.fill(rowNow, -1);
    rows.forEach(row -> cutAt(row.interval()));
  }

  void cutAt(Interval interval) {
    Collections.addAll(cuts, interval.startS(), interval.endS());
  }

  /**
   * Runs through the stretches that have weather.
   *
   * @param starting is told the hour and the second at which each slice starts, to release what
   *     starts then
   */
  void run(List<Interval> covered, Weather weather, ObjLongConsumer<Interval> starting) {
    for (Interval stretch : covered) {
      for (Interval hour : stretch.split(Interval.HOUR_S)) {
        List<WindField> records;
        // Variants of one campaign run at once. They share their rows, and a weather file that one
        // may read at a time.
        synchronized (rows) {
          records = weather.during(hour);
        }
        cutAt(hour);
        for (long nowS = hour.startS(); nowS < hour.endS(); ) {
          Interval slice = new Interval(nowS, requireNonNull(cuts.higher(nowS)));
          starting.accept(hour, nowS);
          advance(slice, records);
          nowS = slice.endS();
        }
      }
      tracker.restart();
    }
  }

  private void advance(Interval slice, List<WindField> weather) {
    for (;
        nextRow < rows.size() && rows.get(nextRow).interval().startS() <= slice.startS();
        nextRow++) {
      rowNow[rows.get(nextRow).monitor()] = nextRow;
    }
    BiConsumer<T, Trace> reader =
        (release, trace) -> {
          for (int m = 0; m < rowNow.length; m++) {
            double dose = trace.dose(m, pollutant);
            if (dose > FAINTEST_DOSE
                && rowNow[m] >= 0
                && rows.get(rowNow[m]).interval().contains(slice.startS())) {
              sink.add(
                  release, rowNow[m], dose / (double) rows.get(rowNow[m]).interval().seconds());
            }
          }
        };
    tracker.advance(slice, weather, reader);
    tracker.collect(reader);
  }
}

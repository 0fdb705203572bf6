package org.portdust.forecast.readings;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.portdust.core.time.Interval;
import org.portdust.portpuff.inverse.Sample;

/**
 * One monitor's readings in order of time. A reading replaces any earlier one that it overlaps, so
 * repeats and revisions are welcome.
 */
public final class SampleSeries {
  private final NavigableMap<Long, Sample> byStart = new TreeMap<>();

  public static SampleSeries of(List<Sample> samples) {
    SampleSeries series = new SampleSeries();
    samples.forEach(series::put);
    return series;
  }

  public void put(Sample sample) {
    Interval interval = sample.interval();
    for (Map.Entry<Long, Sample> before = byStart.lowerEntry(interval.endS());
        before != null && before.getValue().interval().endS() > interval.startS();
        before = byStart.lowerEntry(interval.endS())) {
      byStart.remove(before.getKey());
    }
    byStart.put(interval.startS(), sample);
  }

  /** Drops the readings that were not yet over at a time. */
  public void cutAt(long second) {
    while (!byStart.isEmpty() && byStart.lastEntry().getValue().interval().endS() > second) {
      byStart.pollLastEntry();
    }
  }

  public List<Sample> samples() {
    return List.copyOf(byStart.values());
  }

  public boolean isEmpty() {
    return byStart.isEmpty();
  }

  /** The mean through an interval; NaN unless readings cover so much of it. */
  public double mean(Interval interval, double leastShare) {
    long fromS = Objects.requireNonNullElse(byStart.floorKey(interval.startS()), interval.startS());
    double dose = 0;
    double coveredS = 0;
    for (Sample sample : byStart.subMap(fromS, interval.endS()).values()) {
      double overlapS = (double) sample.interval().overlapS(interval);
      dose += sample.ugM3() * overlapS;
      coveredS += overlapS;
    }
    return coveredS < leastShare * (double) interval.seconds() ? Double.NaN : dose / coveredS;
  }
}

package org.portdust.forecast.report;

import static java.lang.Math.ceil;
import static java.lang.Math.log;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.portdust.core.geo.Grid;
import org.portdust.core.time.Interval;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.run.Totals;

/**
 * One pollutant's pictures for the map, at a byte a cell and within a fixed budget. A short run
 * keeps its hours and its days; a long one, as many of its worst days as fit, and its mean.
 */
final class MapFrames {
  /**
   * A byte is 128 + 16 log2(value / reference), rounded down, so every doubling from the reference
   * is a class edge. An hour and a day have the reference of that day's background.
   */
  private static final int STEPS_PER_DOUBLING = 16;

  private static final int REFERENCE_CODE = 128;
  private static final int MOST_PIXELS = 14_400;

  /**
   * A scale that follows the peak has a reference of this times a power of two, about a fortieth of
   * the peak, which is at a source.
   */
  private static final double ROUND_REFERENCE = 100;

  /**
   * One picture.
   *
   * @param index its hour or its day, counted from the start
   */
  record Frame(int index, String base64, float peak) {}

  final Limit limit;

  /** The cells to a pixel, each way. A pixel shows the highest of its cells. */
  final int pooling;

  final int columns;
  final int rows;
  final List<Frame> hours = new ArrayList<>();

  private final Grid grid;
  private final int mostDays;
  private final boolean keepsHours;
  private final PriorityQueue<Frame> days =
      new PriorityQueue<>(Comparator.comparingDouble(Frame::peak));
  private final float[] sinceMidnight;
  private final float[] sumOfDays;
  private double daysRun;
  private double reference;

  MapFrames(Grid grid, Limit limit, int hoursWanted, int budgetBytes) {
    this.grid = grid;
    this.limit = limit;
    this.reference = limit.mapReference();
    int mostPixels = min(MOST_PIXELS, budgetBytes / max(1, hoursWanted + hoursWanted / 8));
    this.pooling = (int) ceil(sqrt((double) grid.cells() / mostPixels));
    this.columns = (grid.nx() + pooling - 1) / pooling;
    this.rows = (grid.ny() + pooling - 1) / pooling;
    this.keepsHours = hoursWanted > 0;
    this.mostDays = keepsHours ? Integer.MAX_VALUE : budgetBytes / (columns * rows);
    this.sinceMidnight = new float[grid.cells()];
    this.sumOfDays = new float[grid.cells()];
  }

  /**
   * An hour's concentration, or the deposit since midnight, which is what the daily limit applies
   * to.
   */
  void addHour(Totals totals, int pollutant, Limit onItsDay) {
    if (!keepsHours) {
      return;
    }
    float[] field = totals.judgedField(pollutant, limit);
    for (int cell = 0;
        cell < field.length && limit.isOnDeposit() && totals.coveredS() > 0;
        cell++) {
      sinceMidnight[cell] += field[cell];
      field[cell] = sinceMidnight[cell];
    }
    hours.add(frame(hours.size(), field, onItsDay.mapReference()));
  }

  /**
   * A picture of a few seconds, which no limit applies to. The scale of all such pictures follows
   * their highest peak.
   */
  void addScaledToPeak(float[] field) {
    double peak = IntStream.range(0, field.length).mapToDouble(cell -> field[cell]).max().orElse(0);
    double wanted =
        Math.scalb(
            ROUND_REFERENCE, Math.getExponent(max(peak, Float.MIN_NORMAL) / ROUND_REFERENCE) - 5);
    if (hours.isEmpty() || wanted > reference) {
      int steps = STEPS_PER_DOUBLING * Math.getExponent(wanted / reference);
      hours.replaceAll(frame -> dimmed(frame, steps));
      reference = wanted;
    }
    hours.add(frame(hours.size(), field, reference));
  }

  double reference() {
    return reference;
  }

  void addDay(int index, Totals totals, int pollutant, Limit onThatDay) {
    Arrays.fill(sinceMidnight, 0);
    if (totals.coveredS() == 0) {
      return;
    }
    float[] field = totals.judgedField(pollutant, limit);
    days.add(frame(index, field, onThatDay.mapReference()));
    if (days.size() > mostDays) {
      days.remove();
    }
    float weight = (float) totals.coveredS() / Interval.DAY_S;
    for (int cell = 0; cell < field.length; cell++) {
      sumOfDays[cell] += limit.isOnDeposit() ? field[cell] : weight * field[cell];
    }
    daysRun += weight;
  }

  List<Frame> days() {
    return days.stream().sorted(Comparator.comparingInt(Frame::index)).toList();
  }

  Frame mean() {
    float[] mean = new float[sumOfDays.length];
    for (int cell = 0; cell < mean.length; cell++) {
      mean[cell] = (float) (sumOfDays[cell] / daysRun);
    }
    return frame(0, mean, reference);
  }

  private static Frame dimmed(Frame frame, int steps) {
    byte[] codes = Base64.getDecoder().decode(frame.base64());
    for (int pixel = 0; pixel < codes.length; pixel++) {
      codes[pixel] = (byte) max(0, Byte.toUnsignedInt(codes[pixel]) - steps);
    }
    return new Frame(frame.index(), Base64.getEncoder().encodeToString(codes), frame.peak());
  }

  private Frame frame(int index, float[] field, double reference) {
    byte[] codes = new byte[columns * rows];
    double faintest = reference / (1 << (REFERENCE_CODE / STEPS_PER_DOUBLING));
    float peak = 0;
    for (int cell = 0; cell < field.length; cell++) {
      if (field[cell] > faintest) {
        int code = min(255, (int) (STEPS_PER_DOUBLING / log(2) * log(field[cell] / faintest)));
        int pixel = cell / grid.nx() / pooling * columns + cell % grid.nx() / pooling;
        codes[pixel] = (byte) max(code, Byte.toUnsignedInt(codes[pixel]));
        peak = max(peak, field[cell]);
      }
    }
    return new Frame(index, Base64.getEncoder().encodeToString(codes), peak);
  }
}

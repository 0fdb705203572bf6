package org.portdust.forecast.learning;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.log1p;
import static java.lang.Math.max;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.time.DayOfWeek;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * What the regressions know of each hour: its weather, that of the hours before, and the calendar.
 * Each value is scaled to the size of its likely effect, since all are held back by one penalty.
 */
final class Predictors {
  /** The directions that a monitor's own response is learned for. */
  private static final int SECTORS = 24;

  /**
   * Speeds are taken as multiples of the mean of the first so many hours, so that a sheltered
   * anemometer serves as well as a mast.
   */
  private static final int HOURS_FOR_USUAL_SPEED = 30 * 24;

  /** A mixed layer lower than this traps the dust of sources nearby. */
  private static final double SHALLOW_BELOW_M = 500;

  private static final double DAYS_IN_YEAR = 365.25;

  /**
   * The coefficients that the first columns of {@link #ofArea} are drawn towards. Wind, rain and
   * weekends clean the air, and warm days with cold nights dirty it. The sizes are what IJmuiden
   * and Gijón have in common.
   */
  static final List<Double> EXPECTED_EFFECTS =
      List.of(0.0, -0.1, -0.07, -0.04, -0.04, -0.1, 0.06, 0.05, 0.1, -0.03, -0.04, -0.08);

  /** The values of some columns. The others are 0, and the first is the constant. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Row(int[] columns, double[] values) {
    double times(double[] coefficients) {
      double sum = 0;
      for (int i = 0; i < columns.length; i++) {
        sum += coefficients[columns[i]] * values[i];
      }
      return sum;
    }
  }

  /**
   * A mean that forgets with some time constant, and passes over NaN. It is 0 until it has a value.
   */
  private static final class RunningMean {
    private final double kept;
    private double sum;
    private double weight;

    RunningMean(double hours) {
      this.kept = exp(-1 / hours);
    }

    double add(double value) {
      if (!Double.isNaN(value)) {
        sum = kept * sum + value;
        weight = kept * weight + 1;
      }
      return weight > 0 ? sum / weight : 0;
    }
  }

  /** For the logarithm of the area's background. */
  final Row[] ofArea;

  /** For a monitor's excess over that. */
  final Row[] ofMonitor;

  /** The wind's speed as a multiple of the usual one; 1 where it is unknown. */
  final double[] speed;

  /** The first two harmonics of the time of day. */
  final double[][] clock;

  private final HourlyWeather weather;
  private final RunningMean[] speedLately = means(6, 24);
  private final RunningMean[] directionLately = means(8, 8, 8, 8, 30, 30, 30, 30);
  private final RunningMean[] temperatureLately = means(12, 24, 15 * 24);
  private final RunningMean warmthLately = new RunningMean(24);
  private final RunningMean swingLately = new RunningMean(24);

  /** The rain so far, fading with these time constants. */
  private final double[] wetHours = {3, 12, 24, 72};

  private final double[] wetMm = new double[wetHours.length];
  private int[] areaColumns = {};

  Predictors(HourGrid grid, HourlyWeather weather) {
    this.weather = weather;
    this.ofArea = new Row[grid.count()];
    this.ofMonitor = new Row[grid.count()];
    this.clock = new double[grid.count()][];
    this.speed = new double[grid.count()];
    double usualMs =
        max(
            0.1,
            Arrays.stream(weather.speedMs)
                .filter(Double::isFinite)
                .limit(HOURS_FOR_USUAL_SPEED)
                .average()
                .orElse(1));
    for (int hour = 0; hour < grid.count(); hour++) {
      speed[hour] = weather.isKnown(hour) ? weather.speedMs[hour] / usualMs : 1;
      describe(hour, grid.timeOf(hour));
    }
  }

  static int width(Row[] rows) {
    return 1
        + Arrays.stream(rows).flatMapToInt(row -> Arrays.stream(row.columns())).max().orElseThrow();
  }

  double logSpeed(int hour) {
    return log(speed[hour] + 0.2);
  }

  /** The sines and cosines of an angle and of its multiples; all 0 for NaN. */
  private static double[] harmonics(double degrees, int count) {
    double[] values = new double[2 * count];
    for (int k = 0; k < count && !Double.isNaN(degrees); k++) {
      values[2 * k] = sin((k + 1) * toRadians(degrees));
      values[2 * k + 1] = cos((k + 1) * toRadians(degrees));
    }
    return values;
  }

  private void describe(int hour, ZonedDateTime time) {
    double u = speed[hour];
    double logU = logSpeed(hour);
    double[] direction = harmonics(weather.fromDeg[hour], 5);
    clock[hour] = harmonics(15 * time.getHour(), 2);
    double[] season = harmonics(360 * time.getDayOfYear() / DAYS_IN_YEAR, 1);
    double sunday = time.getDayOfWeek() == DayOfWeek.SUNDAY ? 1 : 0;
    double weekend = time.getDayOfWeek() == DayOfWeek.SATURDAY ? 1 : sunday;
    double daytime = (1 - cos(toRadians(15 * (time.getHour() - 1)))) / 2;
    double unknown = weather.isKnown(hour) ? 0 : 1;
    double rainMm = weather.rainMm[hour] > 0 ? weather.rainMm[hour] : 0;
    double[] wet = new double[wetMm.length];
    for (int i = 0; i < wet.length; i++) {
      wetMm[i] = wetMm[i] * exp(-1 / wetHours[i]) + rainMm;
      wet[i] = log1p(wetMm[i]);
    }
    double[] warmerThan = new double[temperatureLately.length];
    for (int i = 0; i < warmerThan.length; i++) {
      double difference =
          weather.temperatureC[hour] - temperatureLately[i].add(weather.temperatureC[hour]);
      warmerThan[i] = Double.isNaN(difference) ? 0 : difference;
    }
    double warmth = warmerThan[2] / 5;

    DoubleStream.Builder area = DoubleStream.builder();
    // These come first, in the order of their expected effects.
    add(area, 1, 1, logU, rainMm > 0 ? 1 : 0, wet[0], 0.7 * wet[1], 0.5 * wet[3]);
    add(area, 1, warmth, warmthLately.add(warmth), swingLately.add(abs(warmerThan[0])) / 2);
    add(area, 0.5, weekend, sunday, weekend * daytime);
    add(
        area,
        1,
        unknown,
        u - 1,
        max(0, u - 1.5),
        speedLately[0].add(logU),
        speedLately[1].add(logU),
        abs(warmth),
        warmerThan[1] / 3);
    add(area, 0.7, direction);
    add(area, u - 1, Arrays.copyOf(direction, 4));
    for (int i = 0; i < directionLately.length; i++) {
      area.add(directionLately[i].add(direction[i % 4]));
    }
    add(area, 0.5, clock[hour]);
    add(area, 0.7 * warmth, direction[0], direction[1]);
    add(area, 0.7 * exp(-wet[3]), 1, direction[0], direction[1]);
    add(area, 0.3, season);
    add(area, 0.5 * season[1], warmth, logU, direction[0], direction[1]);

    double[] values = area.build().toArray();
    areaColumns = hour == 0 ? IntStream.range(0, values.length).toArray() : areaColumns;
    ofArea[hour] = new Row(areaColumns, values);

    double dry = exp(-wet[2]);
    double shallow =
        weather.isKnown(hour) ? max(0, log(SHALLOW_BELOW_M / weather.mixingHeightM[hour])) : 0;
    DoubleStream.Builder own = DoubleStream.builder();
    add(own, 1, 1, unknown);
    add(
        own,
        0.5,
        u - 1,
        dry,
        dry * u * u,
        weekend,
        clock[hour][0],
        clock[hour][1],
        season[0],
        season[1],
        warmth);
    ofMonitor[hour] =
        bySector(
            own.build().toArray(),
            weather.fromDeg[hour],
            1,
            0.5 * pow(u, 1.5),
            dry * pow(u, 1.5),
            shallow);
  }

  /**
   * A row of some common values, and of others that have a column for each sector. They are shared
   * between the two nearest.
   */
  private static Row bySector(double[] common, double fromDeg, double... directional) {
    int[] columns = IntStream.range(0, common.length + 2 * directional.length).toArray();
    double[] values = Arrays.copyOf(common, columns.length);
    double place = Double.isNaN(fromDeg) ? 0 : fromDeg * SECTORS / 360;
    for (int i = 0; i < 2 * directional.length; i++) {
      double share = i % 2 == 0 ? 1 - place % 1 : place % 1;
      columns[common.length + i] =
          common.length + i / 2 * SECTORS + ((int) place + i % 2) % SECTORS;
      values[common.length + i] = Double.isNaN(fromDeg) ? 0 : share * directional[i / 2];
    }
    return new Row(columns, values);
  }

  private static void add(DoubleStream.Builder row, double scale, double... values) {
    for (double value : values) {
      row.add(scale * value);
    }
  }

  private static RunningMean[] means(double... hours) {
    return Arrays.stream(hours).mapToObj(RunningMean::new).toArray(RunningMean[]::new);
  }
}

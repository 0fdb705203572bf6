package org.portdust.forecast.learning;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.portdust.core.geo.Point;
import org.portdust.core.time.Interval;
import org.portdust.meteo.Air;
import org.portdust.meteo.MeanWind;
import org.portdust.meteo.Weather;
import org.portdust.meteo.Wind;
import org.portdust.meteo.WindField;

/** The site's weather hour by hour. NaN is unknown. */
final class HourlyWeather {
  static final int SECTORS = 12;

  final double[] speedMs;
  final double[] fromDeg;
  final double[] temperatureC;
  final double[] rainMm;
  final double[] mixingHeightM;
  private final HourGrid grid;

  HourlyWeather(HourGrid grid) {
    this.grid = grid;
    this.speedMs = grid.unknown();
    this.fromDeg = grid.unknown();
    this.temperatureC = grid.unknown();
    this.rainMm = grid.unknown();
    this.mixingHeightM = grid.unknown();
  }

  boolean isKnown(int hour) {
    return !Double.isNaN(speedMs[hour]);
  }

  /** The sector that the wind comes from, the first centred on north; -1 if it has no direction. */
  int sector(int hour) {
    return Double.isNaN(fromDeg[hour])
        ? -1
        : (int) Math.round(fromDeg[hour] * SECTORS / 360) % SECTORS;
  }

  /**
   * Takes some hours from a weather.
   *
   * @param each is shown every record that is taken
   * @return the stretches of those hours that have weather throughout
   */
  List<Interval> fill(HourGrid.Hours hours, Weather weather, Point place, Consumer<Air> each) {
    List<Interval> covered = new ArrayList<>();
    MeanWind mean = new MeanWind();
    for (int hour = hours.from(); hour < hours.to(); hour++) {
      Interval interval = grid.intervalOf(hour);
      long coveredS = 0;
      double rain = 0;
      double mixing = 0;
      for (WindField record : weather.during(interval)) {
        Air air = record.airAt(place);
        long overlapS = record.interval().overlapS(interval);
        each.accept(air);
        mean.add(air.wind(), (double) overlapS);
        rain += air.rainMmH() * (double) overlapS / Interval.HOUR_S;
        mixing += air.layer().mixingHeightM() * (double) overlapS / Interval.HOUR_S;
        coveredS += overlapS;
      }
      Wind wind = mean.take();
      if (coveredS == interval.seconds()) {
        speedMs[hour] = wind.speedMs();
        fromDeg[hour] = wind.speedMs() > 0 ? wind.fromDeg() : Double.NaN;
        temperatureC[hour] =
            weather.temperatureC(interval.startS() + Interval.HOUR_S / 2).orElse(Double.NaN);
        rainMm[hour] = rain;
        mixingHeightM[hour] = mixing;
        boolean goesOn = hour > hours.from() && isKnown(hour - 1);
        covered.add(
            new Interval(
                goesOn ? covered.remove(covered.size() - 1).startS() : interval.startS(),
                interval.endS()));
      }
    }
    return covered;
  }
}

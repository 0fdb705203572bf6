package org.portdust.forecast.editing;

import static java.lang.Math.max;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.emiport.PortEmissions;
import org.portdust.emiport.Source;
import org.portdust.emiport.SourceEmissions;
import org.portdust.meteo.Air;
import org.portdust.meteo.BoundaryLayer;
import org.portdust.meteo.Stability;
import org.portdust.meteo.SurfaceLayer;
import org.portdust.meteo.Weather;
import org.portdust.meteo.Wind;
import org.portdust.meteo.WindField;

/**
 * The PM10 that a source gives, after its controls, in a week of one steady, dry wind.
 *
 * @param gramsPerMinute in its dustiest minute
 * @param kgDay on its dustiest day
 */
public record SteadyRate(double windMs, double gramsPerMinute, double kgDay) {
  /** A breeze, a fresh wind, and one that erodes piles. */
  private static final List<Double> WINDS_MS = List.of(3.0, 6.0, 12.0);

  private static final int DAYS = 8;

  static List<SteadyRate> of(Source source, ZoneId zone, long startS) {
    LocalDate first = Times.date(startS, zone);
    List<Interval> days =
        first.datesUntil(first.plusDays(DAYS)).map(date -> Interval.day(date, zone)).toList();
    return WINDS_MS.stream().map(windMs -> in(windMs, source, zone, days)).toList();
  }

  private static SteadyRate in(double windMs, Source source, ZoneId zone, List<Interval> days) {
    Interval period = new Interval(days.get(0).startS(), days.get(DAYS - 1).endS());
    SourceEmissions emissions =
        new PortEmissions(
                List.of(source), List.of(Pollutant.PM10), new Steady(period, windMs), zone, period)
            .worked(0, source.timetable());
    double peakGMin = 0;
    double kgDay = 0;
    for (Interval day : days) {
      DoubleSummaryStatistics grams = Arrays.stream(emissions.grams(day)[0]).summaryStatistics();
      peakGMin = max(peakGMin, grams.getMax());
      kgDay = max(kgDay, grams.getSum() / 1000);
    }
    return new SteadyRate(windMs, peakGMin, kgDay);
  }

  private record Steady(Interval span, double windMs) implements Weather {
    private static final double ROUGHNESS_M = 0.1;

    @Override
    public List<WindField> during(Interval interval) {
      double ustarMs = new SurfaceLayer(ROUGHNESS_M, 0).ustarMs(windMs, Air.WIND_HEIGHT_M);
      Air air =
          new Air(
              new Wind(windMs, 0),
              new BoundaryLayer(Stability.D, 1000, ustarMs, 0, ROUGHNESS_M),
              Interval.HOUR_S,
              OptionalDouble.empty(),
              0,
              Optional.empty(),
              OptionalDouble.empty());
      return span.split(Interval.HOUR_S).stream()
          .filter(hour -> hour.overlapS(interval) > 0)
          .<WindField>map(hour -> new WindField.Uniform(hour, air))
          .toList();
    }
  }
}

package org.portdust.emiport.method;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.geo.Point;
import org.portdust.core.time.Interval;
import org.portdust.emiport.activity.Timetable;
import org.portdust.emiport.activity.Work;
import org.portdust.meteo.Weather;
import org.portdust.meteo.WindField;

/**
 * What one source meets in one run.
 *
 * @param timetable tells when the source is there
 * @param work tells when, and how hard, it is worked
 * @param place where its wind is taken
 * @param pollutants the fractions to work out
 * @param reported those of them that the user asked for
 */
public record Exposure(
    String sourceId,
    Timetable timetable,
    Work work,
    Point place,
    Weather weather,
    ZoneId zone,
    List<Pollutant> pollutants,
    List<Pollutant> reported,
    RunNotes notes) {
  /** The mean 10 m wind speed in each equal part of an interval; NaN in a part without weather. */
  double[] windMs(Interval interval, int partS) {
    int parts = (int) ceil((double) interval.seconds() / partS);
    double[] run = new double[parts];
    long[] coveredS = new long[parts];
    for (WindField record : weather.during(interval)) {
      double speedMs = record.airAt(place).wind().speedMs();
      long fromS = max(0, record.interval().startS() - interval.startS());
      long toS = min(interval.endS(), record.interval().endS()) - interval.startS();
      for (int part = (int) (fromS / partS); (long) part * partS < toS; part++) {
        long overlapS = min(toS, (part + 1L) * partS) - max(fromS, (long) part * partS);
        coveredS[part] += overlapS;
        run[part] += (speedMs - run[part]) * ((double) overlapS / coveredS[part]);
      }
    }
    Arrays.setAll(run, part -> coveredS[part] > 0 ? run[part] : Double.NaN);
    return run;
  }

  /** Rates that follow only the pace of work. */
  Method.Rates whileWorked(ToDoubleFunction<Pollutant> gramsPerMinute) {
    double[] rates = pollutants.stream().mapToDouble(gramsPerMinute).toArray();
    return (interval, grams) -> {
      double[] pace = work.pace(interval);
      for (int p = 0; p < rates.length; p++) {
        for (int minute = 0; minute < pace.length; minute++) {
          grams[p][minute] = pace[minute] * rates[p];
        }
      }
    };
  }
}

package org.portdust.forecast.inventory;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.emiport.activity.Days;
import org.portdust.emiport.method.PastWeather;
import org.portdust.meteo.format.PlainTable;
import org.portdust.meteo.station.Quantity;
import org.portdust.meteo.station.StationSeries;

/** A weather file's hours by calendar day, for the periods of an inventory. */
final class WeatherDays implements Function<Days, PastWeather> {
  private final Map<LocalDate, List<PastWeather.Hour>> days = new HashMap<>();
  private final Map<Days, PastWeather> periods = new HashMap<>();

  /** The records that fall in one hour. */
  private static final class Gathered {
    double seconds;
    double windRunM;
    double gustMs = Double.NaN;
    double rainMm = Double.NaN;

    void add(double lengthS, double windMs, double gust, double rain) {
      seconds += lengthS;
      windRunM += lengthS * windMs;
      gustMs = Double.isNaN(gustMs) || gust > gustMs ? gust : gustMs;
      if (rain >= 0) {
        rainMm = rain + (Double.isNaN(rainMm) ? 0 : rainMm);
      }
    }
  }

  WeatherDays(PlainTable table, ZoneId zone) {
    StationSeries series = table.series();
    double to10M = table.to10M();
    Map<Long, Gathered> hours = new TreeMap<>();
    for (int record = 0; record < series.size(); record++) {
      Interval whole = series.interval(record);
      double windMs = to10M * series.value(record, Quantity.SPEED);
      for (Interval piece :
          Double.isNaN(windMs) ? List.<Interval>of() : whole.split(Interval.HOUR_S)) {
        hours
            .computeIfAbsent(Math.floorDiv(piece.startS(), Interval.HOUR_S), none -> new Gathered())
            .add(
                (double) piece.seconds(),
                windMs,
                to10M * series.value(record, Quantity.GUST),
                series.value(record, Quantity.RAIN) * piece.hours() / whole.hours());
      }
    }
    hours.forEach(
        (number, hour) ->
            days.computeIfAbsent(
                    Times.date(number * Interval.HOUR_S, zone), none -> new ArrayList<>())
                .add(new PastWeather.Hour(hour.windRunM / hour.seconds, hour.gustMs, hour.rainMm)));
  }

  @Override
  public PastWeather apply(Days period) {
    return periods.computeIfAbsent(
        period,
        none ->
            new PastWeather(
                period.dates().stream().map(date -> days.getOrDefault(date, List.of())).toList()));
  }
}

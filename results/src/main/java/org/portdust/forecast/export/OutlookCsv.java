package org.portdust.forecast.export;

import java.io.IOException;
import org.portdust.core.emission.Pollutant;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.outlook.DayForecast;

/**
 * outlook.csv: each day's total at each receptor with its odds, for the pollutant that a forecast
 * has learned.
 */
public final class OutlookCsv {
  private OutlookCsv() {}

  /** A day that was not run for three quarters of its hours has no odds. */
  public static void write(Lights lights, Pollutant pollutant, ResultFolder folder)
      throws IOException {
    try (CsvFile csv =
        new CsvFile(
            folder,
            "outlook.csv",
            "date,receptor,pollutant,forecast,p10,p90,exceedance_probability,port,background")) {
      for (Reading reading :
          lights.verdict().readings().filter(one -> one.pollutant() == pollutant).toList()) {
        DayForecast.Odds odds =
            lights.odds(reading).orElse(new DayForecast.Odds(Double.NaN, Double.NaN, Double.NaN));
        csv.values(
            reading.date(),
            reading.receptor(),
            pollutant.id(),
            reading.total(),
            odds.p10(),
            odds.p90(),
            odds.chance(),
            reading.value(),
            reading.limit().background());
      }
    }
  }
}

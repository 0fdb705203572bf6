package org.portdust.meteo.format;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Message;
import org.portdust.meteo.Site;
import org.portdust.meteo.Weather;
import org.portdust.meteo.station.StationSeries;
import org.portdust.meteo.station.StationWeather;

/** Opens a weather file of any known format, which is told by its content and never by its name. */
public final class WeatherFiles {
  private static final int OPENING_BYTES = 16_384;
  private static final List<StationFormat> FORMATS = List.of(new Epw());

  private WeatherFiles() {}

  /**
   * The weather for a site.
   *
   * @param startS the start of the period wanted, if it is known
   */
  public static Weather open(
      Path file, WeatherSettings settings, Site site, OptionalLong startS, Findings findings) {
    WeatherRequest request =
        new WeatherRequest(
            file, settings, Optional.of(site.zone()), Optional.of(site.place()), startS, findings);
    StationSeries series = read(request);
    return new StationWeather(series, site, request.heightM(series.origin()), settings.gridNorth());
  }

  static StationSeries read(WeatherRequest request) {
    String opening = TextFile.opening(InputFiles.head(request.file(), OPENING_BYTES));
    for (StationFormat format : FORMATS) {
      if (format.recognises(opening)) {
        return format.read(request);
      }
    }
    TowerTable table = new TowerTable(TowerTable.open(request), request);
    return table.read(
        Conventions.of(Message.of(table.isPlain() ? "format.plain" : "format.table")));
  }
}

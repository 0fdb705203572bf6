package org.portdust.meteo.format;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.portdust.core.geo.Grid;
import org.portdust.core.geo.LatLon;
import org.portdust.core.geo.Projection;
import org.portdust.core.input.Findings;
import org.portdust.core.text.Digits;
import org.portdust.meteo.Site;
import org.portdust.meteo.Weather;
import org.portdust.meteo.station.Quantity;
import org.portdust.meteo.station.StationSeries;
import org.portdust.testing.Inputs;

/** Reads a weather file as a test asks. */
final class Reading {
  static final Site TARRAGONA =
      new Site(
          Projection.of("EPSG:25831", Inputs.HERE),
          new Grid(350_000, 4_550_000, 8, 8, 250),
          Inputs.MADRID,
          0.1);

  final Findings findings = new Findings();
  private final Path file;
  private final WeatherSettings settings;

  Reading(Path file, String settings) {
    this.file = file;
    this.settings = new WeatherSettings(Inputs.fields(settings, findings));
    findings.requireNoFaults();
  }

  /** With no site to lend its zone or place. */
  StationSeries series() {
    return series(Optional.empty());
  }

  StationSeries series(Optional<LatLon> place) {
    return WeatherFiles.read(
        new WeatherRequest(
            file, settings, Optional.empty(), place, OptionalLong.empty(), findings));
  }

  Weather weather(Site site, OptionalLong startS) {
    return WeatherFiles.open(List.of(file), settings, site, startS, findings);
  }

  Weather weather() {
    return weather(TARRAGONA, OptionalLong.empty());
  }

  /** Each record as "start speed direction". */
  List<String> winds() {
    StationSeries series = series();
    return IntStream.range(0, series.size())
        .mapToObj(
            i ->
                Instant.ofEpochSecond(series.interval(i).startS()).toString().replace(":00Z", "")
                    + " "
                    + Digits.fixed(series.value(i, Quantity.SPEED), 2)
                    + " "
                    + Digits.fixed(series.value(i, Quantity.DIRECTION) % 360, 1))
        .toList();
  }

  /** All that is said about the whole file. */
  String notes() {
    try (Weather weather = weather()) {
      weather.review(weather.span(), findings);
    }
    return Inputs.notes(findings);
  }
}

package org.portdust.meteo.format;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.core.text.Shell;
import org.portdust.meteo.gridded.Extract;
import org.portdust.meteo.gridded.GribWeather;
import org.portdust.meteo.gridded.NetCdfWeather;
import org.portdust.meteo.station.Quantity;
import org.portdust.meteo.station.Stamp;
import org.portdust.meteo.station.StationSeries;

/** NetCDF 3 and 4, and GRIB 1 and 2. Their values are of an instant, and hold until the next. */
final class Gridded implements Format {
  /** A GRIB message may follow a short bulletin heading. */
  private static final Pattern GRIB = Pattern.compile("(?s).{0,120}?GRIB...[\u0001\u0002]");

  @Override
  public boolean recognises(Opening opening) {
    return isNetCdf(opening) || GRIB.matcher(opening.bytes()).lookingAt();
  }

  @Override
  public StationSeries read(WeatherRequest request) {
    Opening opening = Opening.of(request.file());
    if (opening.bytes().startsWith("CDF\u0005")) {
      throw request.refusal(Message.of("gridded.cdf5", Shell.quoted(request.file().toString())));
    }
    Path file = request.binaryFile();
    Extract extract =
        isNetCdf(opening)
            ? NetCdfWeather.read(
                file,
                request.place(),
                (variable, unit) ->
                    request
                        .speedUnit(Unit.named(unit, Quantity.SPEED), request.location(), variable)
                        .toPlain(1))
            : GribWeather.read(file, request.place());
    if (!(extract.heightM() > 0 && extract.heightM() <= 200)) {
      throw request.refusal(Message.of("gridded.no-wind"));
    }
    request
        .findings()
        .assume(
            Message.of(
                "gridded.node",
                Digits.rounded(extract.place().latitudeDeg(), 6),
                Digits.rounded(extract.place().longitudeDeg(), 6)));
    return request.series(
        extract.readings(),
        Conventions.named(extract.format())
            .in(ZoneId.of("UTC"))
            .stamped(Stamp.START)
            .at(Optional.of(extract.place())),
        OptionalDouble.of(extract.heightM()));
  }

  private static boolean isNetCdf(Opening opening) {
    return Stream.of("CDF\u0001", "CDF\u0002", "CDF\u0005", "\u0089HDF")
        .anyMatch(opening.bytes()::startsWith);
  }
}

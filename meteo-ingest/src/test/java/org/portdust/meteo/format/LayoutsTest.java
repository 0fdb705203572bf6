package org.portdust.meteo.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.portdust.core.geo.LatLon;
import org.portdust.core.input.InputException;
import org.portdust.meteo.station.Quantity;
import org.portdust.meteo.station.StationSeries;
import org.portdust.testing.Csv;
import org.portdust.testing.Inputs;
import org.portdust.testing.Shared;

/** Each known layout, by a made-up sample and by the real files of the manifest. */
class LayoutsTest {
  @ParameterizedTest
  @EnumSource(Samples.class)
  void eachLayoutIsRecognisedByItsContent(Samples sample, @TempDir Path folder) {
    assertThat(new Reading(Inputs.write(folder, "file", sample.text), sample.settings).winds())
        .containsExactly("2026-03-19T10:00 5 270", "2026-03-19T11:00 10 90");
  }

  /**
   * The manifest's times are in each file's own clock; the start in UTC is worked out from its zone
   * and stamp.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "epw/ESP_CT_Reus | | 2011-12-31T23:00Z | 0",
        "epw/ESP_CT_Barcelona | | 2012-12-31T23:00Z | 0",
        "toa5/ | 'time_zone': 'UTC' | 2024-04-06T13:15Z | 0",
        "aemet/town | | 2021-01-09T06:00Z | 0",
        "open-meteo/toronto | | 2026-03-04T05:00Z | 0",
        "open-meteo/berlin | | 2024-11-14T00:00Z | 0",
        "isd-lite/ | | 2017-01-01T00:00Z | 1",
        "iem-metar/ | 'station': 'EHVL' | 2020-05-23T00:12Z | -1336",
        "davis/ | 'time_zone': 'UTC' | 2021-02-12T01:00Z | 0",
        "aermet/ | 'time_zone': 'UTC-5' | 1988-03-01T05:00Z | 0",
        "calmet/ | 'station': '14611' | 1990-01-08T05:00Z | 0",
        "era5/era5_packed | | 2018-02-01T00:00Z | 0",
        "era5/era5_valid | | 2025-05-23T00:00Z | 0",
        "wrf/ | | 2005-09-21T00:00Z | 0",
        "grib/gfs | | 2011-01-15T12:00Z | 0"
      })
  void realFilesGiveTheManifestsValues(
      String name, @Nullable String settings, String start, int moreRecords) {
    Csv expected = inManifest(name);
    Path file = Shared.data("weather/" + expected.text("file"));
    StationSeries series =
        new Reading(file, Objects.toString(settings, ""))
            .series(LatLon.parse(expected.text("lat"), expected.text("lon")));
    int record =
        IntStream.range(0, series.size())
            .filter(i -> series.interval(i).startS() == Inputs.seconds(start))
            .findFirst()
            .orElseThrow();
    assertThat(series.value(record, Quantity.SPEED))
        .isCloseTo(expected.number("wind_speed_ms"), within(6e-4));
    assertThat(series.value(record, Quantity.DIRECTION))
        .isCloseTo(expected.number("wind_from_deg"), within(0.051));
    assertThat(series.size()).isEqualTo((int) expected.number("records") + moreRecords);
  }

  @ParameterizedTest
  @CsvSource({
    "aemet/station,no wind speed and direction",
    "aemet/reus,daily values",
    "portus/,no usable wind",
    "regional/,daily values",
    "grimm/,no usable wind",
    "grib/ecmwf,grib_set -r -s packingType=grid_simple"
  })
  void realFilesWithoutUsableWindAreRefusedWithTheReason(String name, String reason) {
    assertThatThrownBy(
            new Reading(Shared.data("weather/" + inManifest(name).text("file")), "")::series)
        .isInstanceOf(InputException.class)
        .hasMessageContaining(reason);
  }

  private static Csv inManifest(String start) {
    return Shared.table("weather/manifest.csv").stream()
        .filter(row -> row.text("file").startsWith(start))
        .findFirst()
        .orElseThrow();
  }
}

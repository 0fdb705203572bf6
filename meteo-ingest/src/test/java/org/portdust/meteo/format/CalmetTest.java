package org.portdust.meteo.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.portdust.core.geo.Grid;
import org.portdust.core.geo.Point;
import org.portdust.core.geo.Projection;
import org.portdust.core.input.Findings;
import org.portdust.core.time.Interval;
import org.portdust.meteo.Air;
import org.portdust.meteo.BoundaryLayer;
import org.portdust.meteo.Site;
import org.portdust.meteo.Stability;
import org.portdust.meteo.Weather;
import org.portdust.meteo.Wind;
import org.portdust.meteo.WindField;
import org.portdust.testing.CalmetWriter;
import org.portdust.testing.Csv;
import org.portdust.testing.Inputs;
import org.portdust.testing.Shared;

class CalmetTest {
  private static final Projection WGS84_31 = Projection.of("EPSG:32631", Inputs.HERE);

  @TempDir Path folder;
  private final CalmetWriter writer = new CalmetWriter();

  private Reading written() {
    return new Reading(Inputs.write(folder, "calmet", writer.bytes()), "");
  }

  private static Site around(Projection projection, Point centre) {
    return new Site(
        projection, new Grid(centre.x() - 250, centre.y() - 250, 2, 2, 250), Inputs.MADRID, 0.1);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v20_16x12_24h_newyear_utcp1",
        "v20_16x12_3h_windonly_bigendian_utcm5",
        "v20_32x24_24h_utcp1",
        "v20_40x40_8h_precip_utcp1",
        "v21_16x12_2h_step20min_utcp1",
        "v21_32x24_24h_utcp1"
      })
  void realFilesMatchCalpuffsOwnReader(String name) {
    List<Csv> rows = Shared.table("calmet/" + name + ".expected.csv");
    Site site =
        around(
            WGS84_31,
            new Point(rows.get(0).number("x_centre_m"), rows.get(0).number("y_centre_m")));
    try (Weather weather =
        new Reading(Shared.data("calmet/" + name + ".calmet.dat"), "")
            .weather(site, OptionalLong.empty())) {
      for (Csv row : rows) {
        Interval step =
            new Interval(
                Inputs.seconds(row.text("start_utc")), Inputs.seconds(row.text("end_utc")));
        assertThat(weather.during(step)).extracting(WindField::interval).containsExactly(step);
        Air air =
            weather
                .during(step)
                .get(0)
                .airAt(new Point(row.number("x_centre_m"), row.number("y_centre_m")));
        double[] faces = air.aloft().orElseThrow().facesM();
        int layer = (int) row.number("layer");
        assertThat((float) air.aloft().orElseThrow().eastMs(faces[layer - 1], faces[layer]))
            .isEqualTo((float) row.number("u_ms"));
        assertThat((float) air.aloft().orElseThrow().northMs(faces[layer - 1], faces[layer]))
            .isEqualTo((float) row.number("v_ms"));
        assertThat((float) air.layer().roughnessM()).isEqualTo((float) row.number("z0_m"));
        if (!row.text("stability").isEmpty()) {
          BoundaryLayer expected =
              new BoundaryLayer(
                  Stability.numbered((int) row.number("stability")),
                  (float) row.number("mixing_height_m"),
                  (float) row.number("ustar_ms"),
                  BoundaryLayer.inverseOf((float) row.number("monin_obukhov_m")),
                  (float) row.number("z0_m"));
          assertThat(air.layer()).isEqualTo(expected);
          assertThat((float) air.rainMmH())
              .isEqualTo(row.text("precip_mm_h").isEmpty() ? 0 : (float) row.number("precip_mm_h"));
        }
      }
    }
  }

  @Test
  void theLastHourOfAYearIsStampedWithTheNext() {
    writer.stamps = List.of(202_500_100);
    writer.order = ByteOrder.BIG_ENDIAN;
    // Grid east is 1.17 degrees north of true east there.
    assertThat(written().winds()).containsExactly("2024-12-31T22:00 4 268.8");
  }

  @ParameterizedTest
  @ValueSource(strings = {"EPSG:25830", "EPSG:23031"})
  void anotherZoneOrDatumFindsTheSameCellAndTheSameTrueWind(String crs) {
    writer.eastMs = (column, layer) -> column + 1;
    Projection other = Projection.of(crs, Inputs.HERE);
    Point inCalmet = new Point(351_480, 4_551_100);
    Point place = other.project(WGS84_31.unproject(inCalmet));
    try (Weather weather =
        written()
            .weather(around(other, new Point(place.x() - 3000, place.y())), OptionalLong.empty())) {
      Wind wind = weather.during(weather.span()).get(0).airAt(place).wind();
      assertThat(wind.speedMs()).isCloseTo(6, within(1e-9));
      assertThat(wind.fromDeg() - other.trueNorthDeg(place))
          .isCloseTo(270 - WGS84_31.trueNorthDeg(inCalmet), within(0.01));
    }
  }

  @Test
  void filesInARowJoinInAnyOrderButMayNotOverlap() {
    Path first = Inputs.write(folder, "first", writer.bytes());
    writer.stamps = List.of(202_607_803);
    Path second = Inputs.write(folder, "second", writer.bytes());
    Function<List<Path>, Weather> open =
        files ->
            WeatherFiles.open(
                files,
                new WeatherSettings(Inputs.fields("", new Findings())),
                Reading.TARRAGONA,
                OptionalLong.empty(),
                new Findings());
    try (Weather weather = open.apply(List.of(second, first))) {
      assertThat(weather.during(weather.span()))
          .extracting(WindField::interval)
          .isEqualTo(Inputs.hours("2026-03-19T00:00+01:00", 3).split(3600));
    }
    assertThatThrownBy(() -> open.apply(List.of(first, first)))
        .hasMessageContaining("without overlap");
  }

  @Test
  void whatIsNotSupportedIsRefusedByName() {
    writer.datum = "NAS-C";
    assertThatThrownBy(written()::series).hasMessageContaining("datum, NAS-C,");
    writer.projection = "LCC";
    assertThatThrownBy(written()::series).hasMessageContaining("projection, LCC,");
  }

  @Test
  void aFileCutOffAnywhereIsRefused() {
    byte[] whole = writer.bytes();
    for (int length = 14; length < whole.length; length += 2) {
      assertThatThrownBy(
              new Reading(Inputs.write(folder, "cut", Arrays.copyOf(whole, length)), "")::series)
          .hasMessageContaining("cut off");
    }
  }
}

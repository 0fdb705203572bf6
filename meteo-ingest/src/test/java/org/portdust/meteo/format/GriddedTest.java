package org.portdust.meteo.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portdust.core.geo.LatLon;
import org.portdust.core.text.Message;
import org.portdust.meteo.station.Quantity;
import org.portdust.meteo.station.StationSeries;
import org.portdust.testing.Inputs;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.NetcdfFileWriter;
import ucar.nc2.Variable;

/** NetCDF and GRIB files that the test writes itself. */
class GriddedTest {
  @TempDir Path folder;

  /** Three hours on two latitudes, north first, and two longitudes, as packed shorts. */
  private Path packed(short[] u) throws IOException, InvalidRangeException {
    Path path = folder.resolve("packed.nc");
    NetcdfFileWriter file =
        NetcdfFileWriter.createNew(NetcdfFileWriter.Version.netcdf3, path.toString());
    Map<Variable, Array> content = new LinkedHashMap<>();
    List<String> axes = List.of("time", "latitude", "longitude");
    List<String> units =
        List.of("hours since 2026-03-19 00:00:00", "degrees_north", "degrees_east");
    List<double[]> values =
        List.of(new double[] {0, 1, 2}, new double[] {41.25, 41}, new double[] {359, 359.25});
    for (int i = 0; i < 3; i++) {
      file.addDimension(null, axes.get(i), values.get(i).length);
      Variable axis = file.addVariable(null, axes.get(i), DataType.DOUBLE, axes.get(i));
      file.addVariableAttribute(axis, new Attribute("units", units.get(i)));
      content.put(axis, Array.factory(values.get(i)));
    }
    for (String name : List.of("u10", "v10")) {
      Variable wind = file.addVariable(null, name, DataType.SHORT, "time latitude longitude");
      Stream.of(
              new Attribute("units", "m s**-1"),
              new Attribute("scale_factor", 0.01),
              new Attribute("_FillValue", (short) -32_767))
          .forEach(attribute -> file.addVariableAttribute(wind, attribute));
      content.put(
          wind,
          Array.factory(
              DataType.SHORT, new int[] {3, 2, 2}, name.equals("u10") ? u : new short[12]));
    }
    file.create();
    for (Map.Entry<Variable, Array> variable : content.entrySet()) {
      file.write(variable.getKey(), variable.getValue());
    }
    file.close();
    return path;
  }

  @Test
  void aFillValueIsMissingAndNeverScaled() throws IOException, InvalidRangeException {
    Reading reading =
        new Reading(packed(new short[] {1, 1, 500, 1, 1, 1, -32_767, 1, 1, 1, 700, 1}), "");
    StationSeries series = reading.series(Optional.of(new LatLon(41.05, -0.95)));
    assertThat(IntStream.range(0, 3).mapToObj(hour -> series.value(hour, Quantity.SPEED)))
        .containsExactly(5.0, 6.0, 7.0);
    assertThat(series.doubts(series.span(), ZoneOffset.UTC))
        .extracting(Message::key)
        .containsExactly("weather.filled");
    assertThatThrownBy(() -> reading.series(Optional.of(new LatLon(43, -1))))
        .hasMessageContaining("outside this file's grid");
  }

  @Test
  void aCutOffNetCdfIsRefused() throws IOException, InvalidRangeException {
    byte[] whole = Files.readAllBytes(packed(new short[12]));
    for (int length : List.of(10, whole.length / 2, whole.length - 10)) {
      assertThatThrownBy(
              new Reading(Inputs.write(folder, "cut.nc", Arrays.copyOf(whole, length)), "")::series)
          .hasMessageContaining("cut off");
    }
  }

  @Test
  void aCountThatAsksForGigabytesIsRefused() throws IOException, InvalidRangeException {
    byte[] bytes = Files.readAllBytes(packed(new short[12]));
    // The length of the first dimension's name.
    bytes[16] = 0x7f;
    assertThatThrownBy(new Reading(Inputs.write(folder, "big.nc", bytes), "")::series)
        .hasMessageContaining("damaged");
  }

  /**
   * A GRIB 1 message of one 10 m field on 2 by 2 points, 41 to 42 N and 1 to 2 E, from the run of
   * 2026-03-19 00:00.
   */
  private static byte[] grib1(int parameter, int forecastHour, int... values) {
    String product =
        "00001c0207 00ff80"
            + "%02x".formatted(parameter)
            + "69000a 1a03130000 01"
            + "%02x".formatted(forecastHour)
            + "0000 000000 1500 0000";
    String grid = "00002000ff00 00020002 00a0280003e8 80 00a4100007d0 03e803e8 40 00000000";
    String data =
        "00001008 0000 00000000 08"
            + Arrays.stream(values).mapToObj("%02x"::formatted).collect(Collectors.joining())
            + "00";
    return HexFormat.of()
        .parseHex(("47524942 00005801" + product + grid + data + "37373737").replace(" ", ""));
  }

  @Test
  void grib1IsReadAndNothingIsWrittenBesideIt() throws IOException {
    ByteArrayOutputStream messages = new ByteArrayOutputStream();
    Stream.of(
            grib1(33, 6, 1, 1, 3, 1),
            grib1(34, 6, 1, 1, 4, 1),
            grib1(33, 9, 1, 1, 8, 1),
            grib1(34, 9, 1, 1, 0, 1))
        .forEach(messages::writeBytes);
    StationSeries series =
        new Reading(Inputs.write(folder, "wind.grib", messages.toByteArray()), "")
            .series(Optional.of(new LatLon(41.9, 1.1)));
    assertThat(series.span()).isEqualTo(Inputs.hours("2026-03-19T06:00Z", 6));
    assertThat(
            List.of(
                series.value(0, Quantity.SPEED),
                series.value(1, Quantity.SPEED),
                series.value(1, Quantity.DIRECTION)))
        .containsExactly(5.0, 8.0, 270.0);
    assertThat(folder.toFile().list()).containsExactly("wind.grib");
    assertThatThrownBy(
            new Reading(
                    Inputs.write(
                        folder,
                        "cut.grib",
                        Arrays.copyOf(messages.toByteArray(), messages.size() - 20)),
                    "")
                ::series)
        .hasMessageContaining("cut off");
  }
}

package org.portdust.core.geo;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UtmZoneTest {
  /** Tarragona, Bilbao, A Coruña, Las Palmas, Veracruz, Gisborne and the 180th meridian. */
  @ParameterizedTest
  @CsvSource({
    "41.1, 1.23, 25831",
    "43.35, -3.05, 25830",
    "43.36, -8.4, 25829",
    "28.14, -15.42, 32628",
    "19.2, -96.13, 32614",
    "-38.92, 178.4, 32760",
    "0, 180, 32660"
  })
  void proposesThePlacesZone(double latitude, double longitude, int epsg) {
    assertThat(UtmZone.of(new LatLon(latitude, longitude))).isEqualTo("EPSG:" + epsg);
  }
}

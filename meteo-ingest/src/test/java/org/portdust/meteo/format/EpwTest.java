package org.portdust.meteo.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.portdust.meteo.Weather;
import org.portdust.meteo.station.Quantity;
import org.portdust.testing.Inputs;
import org.portdust.testing.Shared;

class EpwTest {
  @TempDir Path folder;

  /** A file of whole days, the wind of each hour being its hour number. */
  private Path epw(String... days) {
    StringBuilder text =
        new StringBuilder(
            "LOCATION,Test,,ESP,made up,0,41.1,1.2,1.0,5\nDESIGN CONDITIONS,0\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31\n");
    for (String day : days) {
      for (int hour = 1; hour <= 24; hour++) {
        text.append(day)
            .append(',')
            .append(hour)
            .append(",60,?,10,5,80,101000,0,0,300,9999,0,0,0,0,0,0,")
            .append(10 * hour)
            .append(',')
            .append(hour)
            .append(",6,6\n");
      }
    }
    return Inputs.write(folder, "any name", text.toString());
  }

  @Test
  void hour24BelongsToItsOwnDayInStandardTime() {
    Reading reading = new Reading(epw("2009,8,23"), "");
    assertThat(reading.winds())
        .hasSize(24)
        .startsWith("2009-08-22T23:00 1 10")
        .endsWith("2009-08-23T22:00 24 240");
    assertThat(reading.series().value(0, Quantity.CLOUD)).isEqualTo(0.6);
    assertThat(reading.series().value(0, Quantity.SOLAR)).isNaN();
  }

  @Test
  void aTypicalYearTakesTheYearOfTheMonthAskedFor() {
    Reading reading = new Reading(epw("2013,2,28", "2007,3,1"), "");
    assertThat(reading.weather().span()).isEqualTo(Inputs.hours("2013-02-28T00:00+01:00", 48));
    assertThat(
            reading
                .weather(Reading.TARRAGONA, OptionalLong.of(Inputs.seconds("2007-03-01T00:00Z")))
                .span())
        .isEqualTo(Inputs.hours("2007-02-28T00:00+01:00", 48));
    assertThatThrownBy(
            () ->
                reading.weather(
                    Reading.TARRAGONA, OptionalLong.of(Inputs.seconds("2026-03-01T00:00Z"))))
        .hasMessageContaining("2013-02, 2007-03")
        .hasMessageContaining("weather.year: 2026");
    assertThat(new Reading(epw("2013,2,28", "2007,3,1"), "'year': 2026").weather().span())
        .isEqualTo(Inputs.hours("2026-02-28T00:00+01:00", 48));
  }

  @Test
  void realDatesRunOnIntoTheNextYear() {
    assertThat(new Reading(epw("2024,12,31", "2025,1,1"), "").weather().span())
        .isEqualTo(Inputs.hours("2024-12-31T00:00+01:00", 48));
  }

  @Test
  void theBarcelonaYearRunsWhole() {
    Reading reading =
        new Reading(
            Shared.data("weather/epw/ESP_CT_Barcelona-El.Prat.AP.081810_TMYx.2003-2017.epw"), "");
    Weather weather = reading.weather();
    DoubleSummaryStatistics speeds =
        weather.during(weather.span()).stream()
            .mapToDouble(record -> record.air(0).wind().speedMs())
            .summaryStatistics();
    assertThat(speeds.getCount()).isEqualTo(8760);
    assertThat(speeds.getAverage()).isCloseTo(4.144, within(5e-4));
    assertThat(speeds.getMax()).isEqualTo(15.6);
    assertThat(reading.notes()).contains("74 km from the site");
  }
}

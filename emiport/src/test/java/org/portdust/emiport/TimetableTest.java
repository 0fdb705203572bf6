package org.portdust.emiport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.portdust.core.emission.Pollutant.PM10;

import java.time.LocalDate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.portdust.core.input.InputException;
import org.portdust.core.time.Interval;
import org.portdust.testing.Inputs;

class TimetableTest {
  private static Port gramAMinute(String keys, String start, int hours) {
    Port port = new Port("'operation': 'measured', 'rate_g_min': 1" + keys);
    port.period = Inputs.hours(start, hours);
    return port;
  }

  @ParameterizedTest
  @CsvSource({"2025-03-30,1380", "2025-10-26,1500"})
  void aClockChangeNeitherInventsNorDropsAnHour(LocalDate date, double grams) {
    Port port = new Port("'operation': 'measured', 'rate_g_min': 1");
    port.period = Interval.day(date, Inputs.MADRID);
    assertThat(port.total(PM10)).isEqualTo(grams);
  }

  @Test
  void hoursAreLocalEndExcludedAndMayCrossMidnight() {
    double[] grams =
        gramAMinute(", 'hours': ['06:30-14:00', '22:00-02:00']", "2026-07-01T00:00+02:00", 24)
            .grams(PM10);
    assertThat(
            IntStream.of(119, 120, 389, 390, 839, 840, 1319, 1320)
                .mapToObj(minute -> grams[minute]))
        .containsExactly(1.0, 0.0, 0.0, 1.0, 1.0, 0.0, 0.0, 1.0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        ", 'from': '2026-03-19T06:00', 'until': '2026-03-19T07:15' | 75",
        ", 'from': '2026-03-19T06:00', 'days': 2 | 2880",
        ", 'days': ['mon-fri'] | 2880",
        ", 'days': 'sábado', 'hours': '22:00-02:00' | 240"
      })
  void aCallOrWeekdaysLimitTheWork(String keys, double grams) {
    assertThat(gramAMinute(keys, "2026-03-19T00:00+01:00", 96).total(PM10)).isEqualTo(grams);
  }

  @Test
  void aDaysTonnageIsSpreadOverItsHoursEvenIfShiftsOverlap() {
    String handling = "'operation': 'handling', 'tonnes_per_day': 8000, 'moisture_pct': 2";
    assertThat(new Port(handling + ", 'hours': ['06:00-12:00', '10:00-14:00']").total(PM10))
        .isCloseTo(new Port(handling).total(PM10), within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'hours': '06:00'",
        "'hours': '06:00-06:00'",
        "'hours': '06:00-25:00'",
        "'days': 2",
        "'days': 'someday'",
        "'from': '2026-03-20', 'until': '2026-03-19'"
      })
  void anImpossibleTimetableIsRefused(String keys) {
    assertThatThrownBy(gramAMinute(", " + keys, "2026-03-19T00:00Z", 1)::source)
        .isInstanceOf(InputException.class);
  }
}

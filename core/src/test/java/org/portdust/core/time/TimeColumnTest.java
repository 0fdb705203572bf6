package org.portdust.core.time;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.portdust.testing.Inputs;

class TimeColumnTest {
  private static List<String> resolve(String... rows) {
    TimeColumn column = new TimeColumn(Inputs.HERE, Optional.empty());
    for (int i = 0; i < rows.length; i++) {
      column.add(rows[i], i + 2);
    }
    return Arrays.stream(column.resolve(Inputs.MADRID))
        .mapToObj(second -> Instant.ofEpochSecond(second).toString())
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-03-19T17:00:00Z",
        "2026-03-19T18:00+01:00",
        "2026-03-19 18:00:00.0",
        "2026/03/19 18:00",
        "19/03/2026 18:00",
        "19.03.26 18:00",
        "3/19/2026 6:00:00 PM",
        "19/3/2026 6:00 p. m.",
        "2026 03 19 18",
        "202603191800",
        "19-Mar-2026 18:00",
        "19 de marzo de 2026 18:00",
        "Mar 19, 2026 6:00 PM",
        "Thu, 19 Mar 2026 17:00:00 GMT",
        "2026-03-19T17:00:00+0000",
        "1773939600",
        "2026-03-19 17:59:59.999",
        "20260319T170000Z"
      })
  void oneInstantInManySpellings(String text) {
    assertThat(resolve(text)).containsExactly("2026-03-19T17:00:00Z");
  }

  @Test
  void hour24EndsItsDay() {
    assertThat(resolve("2026-03-19 24:00")).containsExactly("2026-03-19T23:00:00Z");
  }

  @Test
  void aRepeatedHourIsSettledByRowOrder() {
    assertThat(
            resolve("2025-10-26 01:00", "2025-10-26 02:00", "2025-10-26 02:00", "2025-10-26 03:00"))
        .containsExactly(
            "2025-10-25T23:00:00Z",
            "2025-10-26T00:00:00Z",
            "2025-10-26T01:00:00Z",
            "2025-10-26T02:00:00Z");
    assertThat(
            resolve("2025-10-26 03:00", "2025-10-26 02:00", "2025-10-26 02:00", "2025-10-26 01:00"))
        .containsExactly(
            "2025-10-26T02:00:00Z",
            "2025-10-26T01:00:00Z",
            "2025-10-26T00:00:00Z",
            "2025-10-25T23:00:00Z");
  }

  @Test
  void aLoneRepeatedHourAndASkippedOneAreRefused() {
    assertThatThrownBy(() -> resolve("2025-10-26 01:00", "2025-10-26 02:00", "2025-10-26 03:00"))
        .hasMessageContaining("line 3")
        .hasMessageContaining("happens twice");
    assertThatThrownBy(() -> resolve("2025-03-30 01:00", "2025-03-30 02:00"))
        .hasMessageContaining("line 3")
        .hasMessageContaining("does not exist");
  }

  @Test
  void theDayIsWhatChangesAtMidnight() {
    assertThat(resolve("01/02/2026 23:00", "02/02/2026 00:00")).startsWith("2026-02-01T22:00:00Z");
    assertThat(resolve("02/01/2026 23:00", "02/02/2026 00:00")).startsWith("2026-02-01T22:00:00Z");
    assertThatThrownBy(() -> resolve("01/02/2026 10:00", "01/02/2026 11:00"))
        .hasMessageContaining("either way round");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-02-30 10:00",
        "2026-03-19 25:00",
        "tomorrow",
        "",
        "46100.25",
        "2026-03-19 10:61"
      })
  void whatIsNoTimeIsRefused(String text) {
    assertThatThrownBy(() -> resolve(text)).hasMessageContaining("not a valid date");
  }
}

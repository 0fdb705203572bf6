package org.portdust.portpuff;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.portdust.meteo.Stability;
import org.portdust.portpuff.particle.Deposition;
import org.portdust.testing.Csv;
import org.portdust.testing.Shared;

/** The engine against CALPUFF 5.8.5's results. */
class CalpuffTest {
  @ParameterizedTest
  @CsvSource({"A,0.10", "B,0.05", "C,0.05", "D,0.05", "E,0.05", "F,0.05"})
  void steadyPlumeOnTheAxis(Stability stability, double tolerance) {
    List<Csv> rows =
        onAxis("calpuff/a_steady_rural.csv")
            .filter(row -> row.text("class").equals(stability.name()))
            .toList();
    assertThat(rows).hasSize(18);
    assertThat(worstError(rows, "a " + stability)).isLessThan(tolerance);
  }

  private static Stream<Csv> onAxis(String table) {
    return Shared.table(table).stream()
        .filter(row -> row.number("crosswind_m") == 0 && row.number("downwind_m") > 0);
  }

  private static double worstError(List<Csv> rows, String name) {
    double worst = 0;
    for (Csv row : rows) {
      Case run =
          Case.around(40, 250)
              .source(0, 0, Case.STACK)
              .receptor(row.number("downwind_m"), 0, 0)
              .steady(
                  8,
                  Case.air(
                      row.number("speed_ms"), 270, Stability.valueOf(row.text("class")), 1000));
      if (row.header().contains("vd_ms")) {
        run.deposition = new Deposition(true, OptionalDouble.of(row.number("vd_ms")));
      }
      worst = max(worst, abs(run.run().atReceptor[0][0] / row.number("calpuff_ug_m3") - 1));
    }
    System.out.printf(
        Locale.ROOT, "CALPUFF case %s: worst %.1f %% on the axis%n", name, 100 * worst);
    return worst;
  }
}

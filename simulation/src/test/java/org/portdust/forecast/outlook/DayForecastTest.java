package org.portdust.forecast.outlook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.apache.commons.math3.distribution.LogisticDistribution;
import org.junit.jupiter.api.Test;

class DayForecastTest {
  private static final DayForecast.PastErrors ERRORS = new DayForecast.PastErrors(0.05, 0.15, 1);

  /** Six hours at 40 are measured, and give 10. The other 18 give 30 with the port. */
  @Test
  void theOpenHoursHaveALogLogisticDistribution() {
    DayForecast day = new DayForecast(32, 10, 1, 0.75, true, ERRORS);
    LogisticDistribution peer = new LogisticDistribution(0.05, 0.15);
    DayForecast.Odds odds = day.odds(8, 50.5);
    assertThat(day.measuredMean()).isEqualTo(40);
    assertThat(odds.p10())
        .isCloseTo(
            10 + 0.75 * (42 * Math.exp(peer.inverseCumulativeProbability(0.1)) - 2), within(1e-9));
    assertThat(odds.chance())
        .isCloseTo(1 - peer.cumulativeProbability(Math.log((40.5 / 0.75 + 2) / 42)), within(1e-9));
    assertThat(day.odds(8, odds.p90()).chance()).isCloseTo(0.1, within(1e-9));
    assertThat(day.odds(8, Double.POSITIVE_INFINITY).chance()).isNaN();
  }

  @Test
  void aShareThatNoPastErrorHasTestedIsUncertainByAFactorOfTwo() {
    DayForecast.Odds odds =
        new DayForecast(0, 0, 0, 1, false, new DayForecast.PastErrors(0, 0, 0)).odds(1000, 50.5);
    assertThat(odds.p10()).isCloseTo(500, withinPercentage(0.5));
    assertThat(odds.p90()).isCloseTo(2000, withinPercentage(0.5));
  }
}

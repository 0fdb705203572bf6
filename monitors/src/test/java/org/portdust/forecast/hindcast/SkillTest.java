package org.portdust.forecast.hindcast;

import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.portdust.core.emission.Pollutant;
import org.portdust.forecast.learning.ScoredDay;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.outlook.DayForecast;

/** Scores worked out by hand. */
class SkillTest {
  private static final Limit LIMIT =
      new Limit(
          Pollutant.PM10, OptionalDouble.of(50), OptionalInt.empty(), OptionalDouble.empty(), 0);

  private static ScoredDay day(
      double observed, double forecast, double chance, double persistence) {
    return new ScoredDay(
        LocalDate.EPOCH,
        "a",
        0,
        observed,
        forecast,
        new DayForecast.Odds(forecast - 6, forecast + 6, chance),
        0,
        new ScoredDay.Baselines(persistence, 40, Double.NaN));
  }

  /**
   * The errors are −5, 10, −20 and 5. Two days of four are over, so climatology's Brier score is
   * 0.25, and ours (0.04 + 0.25 + 0.81 + 0) ÷ 4. About the means 45 and 42.5, the sum of products
   * is 850 and those of squares are 1,700 and 525.
   */
  @Test
  void fourDays() {
    List<Skill> skills =
        Skill.of(
            List.of(
                day(60, 55, 0.8, 70),
                day(30, 40, 0.5, 30),
                day(70, 50, 0.1, 30),
                day(20, 25, 0, 20),
                day(Double.NaN, 90, 1, 20),
                day(90, 20, 0, Double.NaN)),
            LIMIT,
            0.3);
    assertThat(skills)
        .map(skill -> skill.receptor() + skill.method().id())
        .containsExactly(
            "portdust", "persistence", "constant", "aportdust", "apersistence", "aconstant");
    Skill own = skills.get(0);
    assertThat(own.days()).isEqualTo(4);
    assertThat(own.rmse()).isCloseTo(sqrt(550.0 / 4), within(1e-9));
    assertThat(own.bias()).isCloseTo(-2.5, within(1e-9));
    assertThat(own.r()).isCloseTo(850 / sqrt(1700.0 * 525), within(1e-9));
    assertThat(own.coverage()).isEqualTo(0.5);
    assertThat(own.brierSkill()).isCloseTo(1 - 1.1 / 4 / 0.25, within(1e-9));
    assertThat(List.of(own.hits(), own.misses(), own.falseAlarms())).containsExactly(1L, 1L, 1L);
    assertThat(skills.get(1).rmse()).isCloseTo(sqrt(1700.0 / 4), within(1e-9));
  }
}

package org.portdust.meteo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class WindTest {
  @Test
  void theDirectionIsWhereTheWindComesFrom() {
    Wind wind = new Wind(15, 160);
    assertThat(wind.eastMs()).isCloseTo(-5.130, within(5e-4));
    assertThat(wind.northMs()).isCloseTo(14.095, within(5e-4));
    assertThat(Wind.ofComponents(-5.130, 14.095).fromDeg()).isCloseTo(160, within(0.01));
  }

  @Test
  void halfwayFrom350To10IsNorthAtFullSpeed() {
    Wind halfway = new Wind(4, 350).towards(new Wind(6, 10), 0.4);
    assertThat(halfway.eastMs()).isCloseTo(0, within(1e-9));
    assertThat(halfway.northMs()).isCloseTo(-4.8, within(1e-9));
  }

  @Test
  void aCalmIsNotANortherly() {
    assertThat(new Wind(0, 0).isCalm()).isTrue();
    assertThat(new Wind(5, 360).northMs()).isEqualTo(-5);
  }
}

package org.portdust.portpuff.inverse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.portdust.core.geo.Point;
import org.portdust.core.time.Interval;
import org.portdust.portpuff.Receptor;

class BackgroundTest {
  private static final int COUNT = 700;

  @Test
  void followsADriftUnderPeaksAndNoise() {
    Random random = new Random(1);
    IntToDoubleFunction drift = i -> 20 + 20.0 * i / COUNT;
    Background background =
        of(
            i ->
                drift.applyAsDouble(i)
                    + random.nextGaussian()
                    + (i % 100 >= 50 && i % 100 < 58 ? 500 : 0),
            i -> i < 2,
            OptionalDouble.empty());

    assertThat(background.noiseUgM3()).isBetween(0.7, 1.3);
    for (int i = 54; i < COUNT; i += 100) {
      assertThat(background.isInPeak(i)).isTrue();
      assertThat(background.ugM3(i)).isCloseTo(drift.applyAsDouble(i), within(1.0));
    }
  }

  @Test
  void aPlumeThatLastsTheWholePeriodIsNoBackground() {
    IntPredicate outside = i -> i < 30 || i >= COUNT - 30;
    assertThat(
            of(i -> outside.test(i) ? 25 : 325, outside, OptionalDouble.empty())
                .excessUgM3(COUNT / 2))
        .isCloseTo(300, within(1e-9));
  }

  @Test
  void peaksOutsideThePeriodDoNotRaiseIt() {
    assertThat(of(i -> i % 10 < 5 ? 25 : 900, i -> i < 200, OptionalDouble.empty()).ugM3(407))
        .isCloseTo(25, within(1e-9));
  }

  @Test
  void withNoClearReadingItIsTheGivenOneOrElseALowQuantile() {
    assertThat(of(i -> 80, i -> false, OptionalDouble.of(20)).excessUgM3(5)).isEqualTo(60);
    Background guessed = of(i -> i % 2 == 0 ? 80 : 200, i -> false, OptionalDouble.empty());
    assertThat(guessed.basis()).isEqualTo(Background.Basis.LOW_QUANTILE);
    assertThat(guessed.ugM3(5)).isLessThan(141);
  }

  private static Background of(
      IntToDoubleFunction reading, IntPredicate isClear, OptionalDouble given) {
    List<Sample> samples = new ArrayList<>();
    boolean[] clear = new boolean[COUNT];
    for (int i = 0; i < COUNT; i++) {
      samples.add(new Sample(new Interval(6L * i, 6L * i + 6), reading.applyAsDouble(i)));
      clear[i] = isClear.test(i);
    }
    return new Background(
        new Monitor(new Receptor("m", new Point(0, 0), 2), samples), clear, given);
  }
}

package org.portdust.forecast.limits;

import static java.lang.Math.round;

import java.util.Optional;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.forecast.outlook.DayForecast;

/**
 * Why a reading has its light, and what would change it. The port is not blamed for desert dust, or
 * for a background that is enough by itself, unless it would have broken the limit without them.
 */
public record Explanation(Lights lights, Reading reading) {
  /** Desert dust, or a monitor's own excess, is named from this share of the total on. */
  private static final double NOTABLE_SHARE = 0.2;

  /**
   * Below this share of an uncertain total, the port's part is smaller than the forecast's usual
   * error.
   */
  private static final double MINOR_PORT_SHARE = 0.1;

  /**
   * With more of the day gone by unmeasured, it is not known how much of the port's dust is still
   * to come.
   */
  private static final double MINOR_SHARE_OF_DAY = 0.1;

  private static final int DIGITS = 3;

  public Message cause() {
    double dust = Digits.rounded(lights.desertDustUgM3(reading), DIGITS);
    double port = Digits.rounded(reading.value(), reading.value() < 1 ? 1 : DIGITS);
    if (isOfDesertDust()) {
      return Message.of("verdict.desert-dust", dust, port < 0.01 ? 0 : port);
    }
    Message cause =
        isOfBackground()
            ? Message.of(
                "verdict.background",
                Digits.rounded(reading.limit().background(), DIGITS),
                port < 0.01 ? 0 : port)
            : Verdict.cause(reading);
    double own =
        lights
            .forecast(reading)
            .map(
                day ->
                    reading.limit().background() - lights.dayOf(reading).elsewhere().background())
            .orElse(0.0);
    if (isOfBackground() && own > NOTABLE_SHARE * reading.total()) {
      cause = Message.of("verdict.with-own-excess", cause, Digits.rounded(own, 2));
    }
    return hasNotableDust() ? Message.of("verdict.with-desert-dust", cause, dust) : cause;
  }

  /** Whether its light is amber or red for a cause that is not the port's. */
  public boolean isOutsidePort() {
    return isOfDesertDust() || isOfBackground();
  }

  /** The source most to blame; absent if the cause lies outside the port. */
  public Optional<String> culprit() {
    return reading.blame().stream().filter(any -> !isOutsidePort()).map(Blame::source).findFirst();
  }

  /** What it would take to turn a red light off. */
  public Message remedy() {
    Optional<DayForecast> forecast = lights.forecast(reading);
    if (forecast.isEmpty()) {
      return Verdict.remedy(reading);
    }
    DayForecast day = forecast.get();
    double pastShare = lights.dayOf(reading).pastShare();
    if (pastShare == 1) {
      return Message.of("verdict.day-over");
    }
    boolean isPastKnown =
        pastShare - (day.isMonitored() ? 1 - day.openShare() : 0) < MINOR_SHARE_OF_DAY;
    long threshold = round(100 * lights.alertChance());
    double toCome = reading.value() - day.measuredPort();
    for (int percent = 1; percent <= 100 && toCome > 0; percent++) {
      double port = reading.value() - toCome * percent / 100;
      if (day.odds(port, reading.limit().exceededFrom()).chance() < lights.alertChance()) {
        // The cut is rounded up to a whole percent, which it must not pass by a rounding error.
        return Message.of(
            isPastKnown ? "verdict.to-lower-chance" : "verdict.to-lower-chance-late",
            threshold,
            Verdict.cutBy((percent - 1e-9) / 100, reading));
      }
    }
    return Message.of("verdict.stopping-is-not-enough", threshold);
  }

  private boolean isAWorry() {
    return lights.status(reading) == Status.EXCEEDED || lights.status(reading) == Status.NEAR;
  }

  private boolean hasNotableDust() {
    return lights.desertDustUgM3(reading) > NOTABLE_SHARE * reading.total();
  }

  private boolean isOfDesertDust() {
    return isAWorry()
        && hasNotableDust()
        && lights.desertDustUgM3(reading) > reading.value()
        && !wouldExceedAnyway();
  }

  private boolean isOfBackground() {
    boolean isMinor =
        lights.forecast(reading).isPresent()
            && reading.value() < MINOR_PORT_SHARE * reading.total();
    return isAWorry()
        && (isMinor
            || (reading.limit().isExceededBy(reading.limit().background())
                && !wouldExceedAnyway()));
  }

  /**
   * Whether the port would take the day over its limit with no desert dust, or with no background
   * at all.
   */
  private boolean wouldExceedAnyway() {
    Limit limit = reading.limit();
    double ordinary = limit.background() - lights.desertDustUgM3(reading);
    return limit.isExceededBy(reading.value() + (limit.isExceededBy(ordinary) ? 0 : ordinary));
  }
}

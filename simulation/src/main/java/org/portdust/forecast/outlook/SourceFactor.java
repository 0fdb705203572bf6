package org.portdust.forecast.outlook;

import java.util.List;
import java.util.Locale;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;

/**
 * What the monitors say of one source's emission, as a multiple of what the scenario gives it.
 *
 * @param estimate NaN where they say nothing
 * @param low with {@code high}, the estimate's 80 % interval
 * @param applied what the forecast multiplies the emission by
 * @param alike the sources that the monitors cannot tell from this one
 */
public record SourceFactor(
    String source,
    State state,
    double estimate,
    double low,
    double high,
    double applied,
    List<String> alike) {
  /**
   * From here down, a wind that does not stand for the site is as likely a cause as a low emission.
   */
  private static final double DOUBTFUL_BELOW = 0.3;

  /** Whether the estimate is used, or why not. */
  public enum State {
    /** It has improved forecasts that it was not fitted to. */
    APPLIED,
    /** The source's {@code rate_factor} is used. */
    PINNED,
    /** It differs from 1, but has not yet improved forecasts that it was not fitted to. */
    UNPROVEN,
    /** The readings agree with 1. */
    CONFIRMED,
    /** Too little of its dust has reached a monitor. */
    UNSEEN;

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  public boolean isDoubtful() {
    return state == State.APPLIED && applied < DOUBTFUL_BELOW;
  }

  public Message told() {
    return switch (state) {
      case APPLIED ->
          Message.of("learn.factor-applied", source, shown(estimate), shown(low), shown(high));
      case PINNED -> Message.of("learn.factor-pinned", source, applied);
      case UNPROVEN ->
          Message.of("learn.factor-unproven", source, shown(estimate), shown(low), shown(high));
      case CONFIRMED -> Message.of("learn.factor-confirmed", source, shown(low), shown(high));
      case UNSEEN -> Message.of("learn.factor-unseen", source);
    };
  }

  /** A factor as sentences give it. */
  public static double shown(double factor) {
    return Digits.rounded(factor, factor < 0.1 ? 1 : 2);
  }
}

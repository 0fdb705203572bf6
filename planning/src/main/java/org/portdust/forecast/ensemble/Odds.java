package org.portdust.forecast.ensemble;

import static java.lang.Math.ceil;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;

import org.portdust.core.text.Message;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.Status;
import org.portdust.forecast.outlook.DayForecast;

/** One receptor's daily total of one pollutant, over the members of an ensemble. */
public final class Odds {
  private final Reading reading;
  private final int members;
  private final Spread totals;
  private int exceeding;

  Odds(Reading reading, int members) {
    this.reading = reading;
    this.members = members;
    this.totals = new Spread(members);
  }

  void add(Reading ofMember) {
    totals.add(ofMember.total());
    exceeding += ofMember.status() == Status.EXCEEDED ? 1 : 0;
  }

  /**
   * Where the forecast learns: what was measured has no error, and the rest of the background has.
   */
  void add(Reading ofMember, DayForecast day, Members.Draw draw) {
    double measuredShare = reading.value() > 0 ? min(1, day.measuredPort() / reading.value()) : 0;
    double total =
        day.total(measuredShare * reading.value() + (1 - measuredShare) * ofMember.value())
            + draw.backgroundError(day, reading.date());
    totals.add(max(0, total));
    exceeding += reading.limit().isExceededBy(total) ? 1 : 0;
  }

  /** That of the run with no errors. */
  public Reading reading() {
    return reading;
  }

  public Spread totals() {
    return totals;
  }

  /**
   * The share of the members whose verdict is that the limit is exceeded. On an incomplete day that
   * is a lower bound, and NaN if there are none. It is NaN too with no limit or no weather.
   */
  public double chance() {
    return reading.limit().daily().isEmpty()
            || reading.coverage() == 0
            || (!reading.isComplete() && exceeding == 0)
        ? Double.NaN
        : (double) exceeding / members;
  }

  /**
   * The chance for a reader. That no member, or every one, exceeds does not make it certain, and on
   * an incomplete day it is given as a lower bound.
   */
  public Message label() {
    long step = (long) ceil(100.0 / members);
    if (exceeding == 0) {
      return Message.of("ensemble.below", step);
    }
    String key = reading.isComplete() ? "ensemble.percent" : "ensemble.at-least";
    return exceeding == members
        ? Message.of("ensemble.above", 100 - step)
        : Message.of(key, max(1, min(99, round(100 * chance()))));
  }

  /** Whether any member exceeds, or the run with no errors does. */
  boolean isAWorry() {
    return exceeding > 0 || reading.status() == Status.EXCEEDED;
  }

  boolean isOfNuisance() {
    return reading.limit().isNuisanceLevel();
  }

  Message line() {
    Message pollutant = reading.pollutant().label();
    String key = isOfNuisance() ? "ensemble.likeliest-nuisance" : "ensemble.likeliest";
    return Message.of(key, reading.date(), label(), pollutant, reading.where());
  }
}

package org.portdust.core.input;

import org.portdust.core.text.Message;

/** The values that a number may take, both ends included. */
public record Range(double lowest, double highest) {
  public static final Range PERCENT = new Range(0, 100);
  public static final Range FRACTION = new Range(0, 1);

  public boolean contains(double value) {
    return value >= lowest && value <= highest;
  }

  /** Says that a value lies outside. */
  public Message refusal(String name, String written) {
    return Message.of("value.out-of-range", name, written, lowest, highest);
  }

  /** Why a text will not do, given the value read from it: NaN if it was no number. */
  public Message refusal(String name, String written, double value) {
    return Double.isNaN(value) ? DecimalMark.refusal(name, written) : refusal(name, written);
  }
}

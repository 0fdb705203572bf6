package org.portdust.forecast.reproduce;

import static java.lang.Math.abs;

import java.util.Optional;
import java.util.regex.Pattern;
import org.portdust.core.input.Range;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;

/**
 * A published figure beside ours.
 *
 * @param published as printed
 * @param step the unit to which it was rounded
 * @param ours NaN if nothing worked it out
 * @param slip the known reason for a difference
 */
public record Figure(
    Figure.Name name, String published, double step, double ours, Optional<Figure.Slip> slip) {
  private static final double SLIP_TOLERANCE = 1e-5;

  /**
   * What a figure is of.
   *
   * @param item words that name a row, such as a month and a material; empty for a whole table
   */
  public record Name(String study, String item, String quantity) {}

  /**
   * A reason holds only while our value lies in the range that it was given for, so that it cannot
   * excuse a fault of ours.
   */
  public record Slip(String why, Range ours) {
    /** For one value, or for a range written as {@code low..high}. */
    static Slip of(String why, String shouldBe) {
      double[] ends =
          Pattern.compile("\\.\\.")
              .splitAsStream(shouldBe)
              .mapToDouble(Double::parseDouble)
              .toArray();
      return new Slip(
          why,
          new Range(ends[0] * (1 - SLIP_TOLERANCE), ends[ends.length - 1] * (1 + SLIP_TOLERANCE)));
    }
  }

  /** How ours compares. */
  public enum Result {
    AGREES,
    EXPLAINED,
    UNEXPLAINED;

    String id() {
      return Names.fold(name());
    }
  }

  double difference() {
    return ours - Double.parseDouble(published);
  }

  public double differencePct() {
    return difference() == 0 ? 0 : 100 * difference() / Double.parseDouble(published);
  }

  public Result result() {
    if (abs(difference()) <= step / 2 * (1 + 1e-6)) {
      return Result.AGREES;
    }
    return slip.filter(known -> known.ours().contains(ours)).isPresent()
        ? Result.EXPLAINED
        : Result.UNEXPLAINED;
  }

  /** Why they differ, if they do and that is known. */
  public Optional<Message> why() {
    return slip.filter(known -> result() == Result.EXPLAINED)
        .map(known -> Message.of("reproduce.why." + known.why()));
  }
}

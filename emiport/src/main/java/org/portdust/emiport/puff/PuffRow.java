package org.portdust.emiport.puff;

import static java.lang.Math.round;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.StringTokenizer;
import org.portdust.core.emission.Release;
import org.portdust.core.geo.Point;
import org.portdust.core.input.DecimalMark;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;

/**
 * One row of a puff file.
 *
 * @param startS the start of its minute
 */
record PuffRow(Location location, Spot spot, long startS, double grams) {
  private static final int FIELDS = 13;
  private static final Range GRAMS = new Range(0, 1e12);

  /** All that tells one emitter from another. */
  record Spot(Point position, Release release) {}

  /**
   * Reads a Fortran free-format list: blanks or commas between numbers, D or E before an exponent.
   */
  static PuffRow parse(String line, Location location) {
    StringTokenizer tokens = new StringTokenizer(line, " \t,;\u00a0");
    if (tokens.countTokens() != FIELDS) {
      throw new InputException(location, Message.of("puffs.fields", tokens.countTokens(), FIELDS));
    }
    double[] field = new double[FIELDS];
    for (int i = 0; i < FIELDS; i++) {
      String token = tokens.nextToken();
      field[i] = DecimalMark.POINT.parse(token.replace('D', 'E').replace('d', 'E'));
      if (Double.isNaN(field[i])) {
        throw new InputException(location, Message.of("file.bad-field", i + 1, token));
      }
    }
    Release release =
        new Release(
            within(Release.HEIGHTS_M, "zsourc", field[2], location),
            within(Release.SIGMAS_M, "sigxini", field[11], location),
            within(Release.SIGMAS_M, "sigzini", field[12], location));
    Point position = new Point(round(field[0] * 1e6) / 1000.0, round(field[1] * 1e6) / 1000.0);
    return new PuffRow(
        location,
        new Spot(position, release),
        endS(field, location) - Interval.MINUTE_S,
        within(GRAMS, "qsourc", field[8], location));
  }

  private static long endS(double[] field, Location location) {
    if (field[6] < 0 || field[6] > 24 || field[7] < 0 || field[7] > 60) {
      throw new InputException(location, Message.of("file.bad-date"));
    }
    try {
      LocalDate date = LocalDate.of(Times.fullYear((int) field[5]), (int) field[3], (int) field[4]);
      return date.toEpochDay() * Interval.DAY_S
          + round(field[6] * 60 + field[7]) * Interval.MINUTE_S;
    } catch (DateTimeException e) {
      throw new InputException(location, Message.of("file.bad-date"));
    }
  }

  private static double within(Range range, String name, double value, Location location) {
    if (!range.contains(value)) {
      throw new InputException(location, range.refusal(name, Digits.plain(value, 7)));
    }
    return value;
  }
}

package org.portdust.meteo.format;

import static java.lang.Math.max;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.portdust.core.text.Names;
import org.portdust.meteo.Air;
import org.portdust.meteo.station.Quantity;

/**
 * A column's heading, and what it tells.
 *
 * @param name the header's cell
 * @param text the name with the units that rows below the header add
 */
record Heading(int column, String name, String text) {
  private static final Pattern WORD_BREAK =
      Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\d)|(?<=\\d)(?=\\p{L})");
  private static final Pattern HEIGHT =
      Pattern.compile(
          "(?i)(?<![\\d.,])(\\d{1,3}(?:[.,]\\d+)?) ?m(?![a-z/]| ?s\\b|_s\\b)|\\b(?:[uv]|vv[m]?|dv[m]?)_?(\\d{1,3})\\b");
  private static final Pattern MEAN =
      Pattern.compile(
          " (avg|average|mean|media|medio|mitjana|mitja|promedio|wvt|out|precipitation|precipitacion) ");
  private static final Pattern OF_WIND = Pattern.compile(" (wind|viento|vent|vento) ");
  private static final Pattern OF_SEA =
      Pattern.compile(" (waves?|swell|oleaje|onatge|corrientes?) ");
  private static final Pattern END = Pattern.compile(" (end|ending|fin|final|fint) ");
  private static final Pattern UTC =
      Pattern.compile("(?i)(?<![a-z])(?:UTC|GMT|TU|UT)(?![a-z]) ?([+-]\\d{1,2}(?::\\d\\d)?)?");
  private static final Pattern RUNNING_TOTAL = Pattern.compile(" (acc?um\\w*|cumul\\w*|running) ");
  private static final int LONGEST = 200;

  /**
   * Folded words with a blank before and after each: {@code WindDir_10m (°)} gives {@code " wind
   * dir 10 m deg "}.
   */
  static String words(String text) {
    String spelt =
        text.replace("%", " pct ").replace("²", "2").replace("°", " deg ").replace("º", " deg ");
    return " " + Names.fold(WORD_BREAK.matcher(spelt).replaceAll(" ")).replace('_', ' ') + " ";
  }

  static boolean isKnown(String name) {
    long letters = name.chars().filter(Character::isLetter).count();
    return name.length() <= LONGEST
        && 2 * letters >= max(1, name.chars().filter(Character::isDigit).count())
        && Role.of(words(name)).isPresent();
  }

  Optional<Role> role() {
    return text.length() <= LONGEST
        ? Role.of(words(name))
            .flatMap(
                byName ->
                    Role.of(words(text))
                        .or(
                            () ->
                                byName.quantity().isPresent()
                                    ? Optional.empty()
                                    : Optional.of(byName)))
        : Optional.empty();
  }

  /** The unit that it names; a unit written below the name comes first. */
  Optional<Unit> unit(Quantity quantity) {
    return Unit.named(text.substring(name.length()), quantity).or(() -> Unit.named(name, quantity));
  }

  OptionalDouble heightM() {
    Matcher height = HEIGHT.matcher(name);
    if (!height.find()) {
      return OptionalDouble.empty();
    }
    double metres =
        Double.parseDouble(
            (height.group(1) != null ? height.group(1) : height.group(2)).replace(',', '.'));
    return metres > 0 ? OptionalDouble.of(metres) : OptionalDouble.empty();
  }

  /** The zone that a heading such as {@code Fecha (GMT)} names. */
  Optional<ZoneId> zone() {
    Matcher utc = UTC.matcher(text);
    if (!utc.find()) {
      return Optional.empty();
    }
    try {
      return Optional.of(ZoneId.of(utc.group(1) == null ? "UTC" : "UTC" + utc.group(1)));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  boolean marksEnd() {
    return END.matcher(words(text)).find();
  }

  boolean namesWind() {
    return OF_WIND.matcher(words(text)).find();
  }

  boolean namesTheSea() {
    return OF_SEA.matcher(words(text)).find();
  }

  boolean isRunningTotal() {
    return RUNNING_TOTAL.matcher(words(text)).find();
  }

  /**
   * How well it suits its role, among rivals: the plain table's own name, then 10 m, the word
   * "wind", a mean.
   */
  int rank(Role role) {
    String words = words(text);
    return (Names.fold(name).equals(role.key()) ? 32 : 0)
        + (heightM().orElse(0) == Air.WIND_HEIGHT_M ? 16 : 0)
        + (namesWind() ? 8 : 0)
        + (MEAN.matcher(words).find() ? 4 : 0)
        + (marksEnd() ? 0 : 1);
  }
}

package org.portdust.meteo.format;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.portdust.core.text.Names;

/** Directions written as compass points or as words. O is west, as in Spanish. */
final class Compass {
  private static final List<String> POINTS =
      List.of(
          "n", "nne", "ne", "ene", "e", "ese", "se", "sse", "s", "ssw", "sw", "wsw", "w", "wnw",
          "nw", "nnw");
  private static final Set<String> CALM =
      Set.of("c", "calm", "calma", "calmas", "calmo", "encalmado");
  private static final Pattern WEST = Pattern.compile("oeste?|west|o");
  private static final Pattern NORTH = Pattern.compile("nor(th|te|d)?");
  private static final Pattern SOUTH = Pattern.compile("south|su[rdl]");
  private static final Pattern EAST = Pattern.compile("east|l?este?");
  private static final Pattern WORD =
      Pattern.compile(NORTH + "|" + SOUTH + "|" + EAST + "|" + WEST);

  private Compass() {}

  static boolean isCalm(String text) {
    return CALM.contains(Names.fold(text));
  }

  /** Degrees from north, or NaN if the text is no point. */
  static double degrees(String text) {
    String letters =
        WORD.matcher(Names.fold(text).replace("_", "")).replaceAll(word -> initial(word.group()));
    int point = POINTS.indexOf(letters);
    return point < 0 ? Double.NaN : point * 360.0 / POINTS.size();
  }

  private static String initial(String word) {
    if (NORTH.matcher(word).matches()) {
      return "n";
    }
    if (SOUTH.matcher(word).matches()) {
      return "s";
    }
    return EAST.matcher(word).matches() ? "e" : "w";
  }
}

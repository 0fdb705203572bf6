package org.portdust.core.text;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Compares names as people type them: whatever their case, accents and punctuation. */
public final class Names {
  private static final int MOST_LISTED = 20;

  private Names() {}

  /**
   * Lower-case words without accents, joined by underscores: {@code Dirección (°)} gives {@code
   * direccion}.
   */
  public static String fold(String name) {
    StringBuilder folded = new StringBuilder();
    boolean parted = false;
    for (char c :
        Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT).toCharArray()) {
      if (Character.isLetterOrDigit(c)) {
        folded.append(parted && !folded.isEmpty() ? "_" : "").append(c);
        parted = false;
      } else if (Character.getType(c) != Character.NON_SPACING_MARK) {
        parted = true;
      }
    }
    return folded.toString();
  }

  /** The known name that a typed one most likely stands for, if any is close. */
  public static Optional<String> nearest(String typed, Collection<String> known) {
    String folded = fold(typed);
    int tolerance = max(1, (folded.length() + 1) / 3);
    return known.stream()
        .filter(name -> distance(folded, fold(name)) <= tolerance)
        .min(Comparator.comparingInt(name -> distance(folded, fold(name))));
  }

  /** The remedy for an unknown name: the nearest known one, or else the list. */
  public static Message suggestion(String typed, Collection<String> known) {
    return nearest(typed, known)
        .map(name -> Message.of("name.nearest", name))
        .orElseGet(() -> Message.of("name.one-of", some(known)));
  }

  /** The first of some names, and how many more there are. */
  public static Message some(Collection<String> names) {
    List<String> first = names.stream().limit(MOST_LISTED).toList();
    return first.size() == names.size()
        ? Message.of("name.all", first)
        : Message.of("name.and-more", first, names.size() - first.size());
  }

  /** Edits between two names; a swap of neighbours counts one, and so does a missing last word. */
  private static int distance(String a, String b) {
    if (b.startsWith(a + "_") || a.startsWith(b + "_")) {
      return 1;
    }
    int[][] edits = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          edits[i][j] = i + j;
          continue;
        }
        int change = a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1;
        edits[i][j] = min(edits[i - 1][j - 1] + change, min(edits[i - 1][j], edits[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          edits[i][j] = min(edits[i][j], edits[i - 2][j - 2] + 1);
        }
      }
    }
    return edits[a.length()][b.length()];
  }
}

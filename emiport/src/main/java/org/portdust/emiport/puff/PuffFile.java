package org.portdust.emiport.puff;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.portdust.core.emission.Pollutant;

/** The two files, and the fraction that each holds. */
public enum PuffFile {
  PM10(Pollutant.PM10),
  GROS(Pollutant.SETTLEABLE);

  private final Pollutant pollutant;

  PuffFile(Pollutant pollutant) {
    this.pollutant = pollutant;
  }

  /** Which of the two a file is, by its name, as nothing inside tells. */
  static Optional<PuffFile> named(Path file) {
    String name = String.valueOf(file.getFileName()).toUpperCase(Locale.ROOT);
    List<PuffFile> kinds =
        Arrays.stream(values()).filter(kind -> name.contains(kind.name())).toList();
    return kinds.size() == 1 ? Optional.of(kinds.get(0)) : Optional.empty();
  }

  public String fileName() {
    return "EMISION_" + name() + ".dat";
  }

  public Pollutant pollutant() {
    return pollutant;
  }
}

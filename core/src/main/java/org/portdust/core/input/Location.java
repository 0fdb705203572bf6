package org.portdust.core.input;

import java.nio.file.Path;

/**
 * Where in the input something stands.
 *
 * @param file a path as the user gave it, or a command-line flag
 * @param line counted from 1; 0 stands for the whole file
 */
public record Location(String file, int line) {
  public static Location of(Path file) {
    return new Location(file.toString(), 0);
  }

  public Location atLine(int number) {
    return new Location(file, number);
  }
}

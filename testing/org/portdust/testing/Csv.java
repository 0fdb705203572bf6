package org.portdust.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A row of a plain CSV file, read without any of the product's code. */
public record Csv(List<String> header, List<String> cells) {
  public static List<Csv> read(Path file) {
    try {
      return parse(Files.readString(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static List<Csv> parse(String text) {
    List<List<String>> lines =
        text.lines()
            .map(line -> List.of(line.split(",(?=(?:[^\"]*+\"[^\"]*+\")*+[^\"]*+$)", -1)))
            .toList();
    return lines.stream().skip(1).map(cells -> new Csv(lines.get(0), cells)).toList();
  }

  public String text(String column) {
    return cells.get(header.indexOf(column));
  }

  /** The number; NaN in an empty cell. */
  public double number(String column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }
}

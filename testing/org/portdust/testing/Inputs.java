package org.portdust.testing;

import static java.lang.Math.round;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Location;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Language;
import org.portdust.core.time.Interval;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.JsonTree;

/** Small inputs for tests. */
public final class Inputs {
  public static final Location HERE = new Location("test", 1);
  public static final ZoneId MADRID = ZoneId.of("Europe/Madrid");

  private Inputs() {}

  /** Keys written as the inside of a JSON object, with single quotes. */
  public static Fields fields(String keys, Findings findings) {
    return new Fields(
        "test", JsonTree.parse(new TextFile(HERE, "{" + keys.replace('\'', '"') + "}")), findings);
  }

  public static long seconds(String isoTime) {
    return OffsetDateTime.parse(isoTime).toEpochSecond();
  }

  public static Interval hours(String isoStart, double hours) {
    return new Interval(seconds(isoStart), seconds(isoStart) + round(hours * 3600));
  }

  public static Path write(Path folder, String name, String text) {
    return write(folder, name, text.getBytes(UTF_8));
  }

  public static Path write(Path folder, String name, byte[] bytes) {
    try {
      return Files.write(folder.resolve(name), bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** All the warnings and assumptions, in English. */
  public static String notes(Findings findings) {
    return Stream.concat(findings.warnings().stream(), findings.assumptions().stream())
        .map(note -> note.in(Language.EN))
        .collect(Collectors.joining("\n"));
  }
}

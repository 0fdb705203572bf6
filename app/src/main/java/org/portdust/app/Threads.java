package org.portdust.app;

import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import picocli.CommandLine.Option;

/** The {@code --threads} flag. */
final class Threads {
  private static final Range COUNTS = new Range(1, 1024);

  @Option(names = "--threads", paramLabel = "N", descriptionKey = "cli.threads")
  int asked = Runtime.getRuntime().availableProcessors();

  int count() {
    if (!COUNTS.contains(asked)) {
      throw new InputException(
          new Location("--threads", 0), COUNTS.refusal("N", String.valueOf(asked)));
    }
    return asked;
  }
}

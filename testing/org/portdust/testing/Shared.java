package org.portdust.testing;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Files beside the tests: the project's own, and the real data in {@code ../shared}, which may be
 * absent.
 */
public final class Shared {
  private Shared() {}

  public static Path inProject(String name) {
    return Path.of(System.getProperty("portdust.root")).resolve(name).normalize();
  }

  /** A file of real data. Where it is absent, the test is skipped with a message. */
  public static Path data(String name) {
    Path file = inProject("../shared/data/" + name);
    assumeTrue(Files.exists(file), "skipped: ../shared/data/" + name + " is absent");
    return file;
  }

  public static List<Csv> table(String name) {
    return Csv.read(data(name));
  }
}

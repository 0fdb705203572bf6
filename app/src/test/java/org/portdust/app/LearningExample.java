package org.portdust.app;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.function.UnaryOperator;
import org.portdust.testing.Inputs;
import org.portdust.testing.Shared;

/**
 * A copy of the example that learns, for tests to vary. Its readings end on 2026-03-19 at 06:00.
 */
final class LearningExample {
  private LearningExample() {}

  static Path copyTo(Path folder, UnaryOperator<String> change) throws IOException {
    Files.createDirectories(folder);
    for (String name : List.of("wind.csv", "pm10.csv")) {
      Files.copy(
          Shared.inProject("scenarios/learning/" + name),
          folder.resolve(name),
          StandardCopyOption.REPLACE_EXISTING);
    }
    return Inputs.write(
        folder,
        "scenario.yaml",
        change.apply(Inputs.read(Shared.inProject("scenarios/learning/scenario.yaml"))));
  }

  /** Likewise, with no file of readings in the scenario. */
  static Path withoutReadings(Path folder) throws IOException {
    return copyTo(folder, text -> text.replace("  file: pm10.csv\n", ""));
  }

  static String readings() {
    return Inputs.read(Shared.inProject("scenarios/learning/pm10.csv"));
  }
}

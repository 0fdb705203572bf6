package org.portdust.forecast;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeSet;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.forecast.export.ResultFolder;

/** A commented scenario that runs as it is, with two days of illustrative wind. */
public final class Starter {
  public static final String SCENARIO = "scenario.yaml";

  private static final String WEATHER = "wind.csv";

  private Starter() {}

  /** Writes the scenario, commented in a language, and its weather. Neither may exist yet. */
  public static void write(Path folder, Language language) throws IOException {
    write(
        folder,
        Map.of(
            SCENARIO,
            resource("scenario." + language.code() + ".yaml"),
            WEATHER,
            resource(WEATHER)));
  }

  /** Writes texts as files of their names, all or none. None may exist yet. */
  public static void write(Path folder, Map<String, String> texts) throws IOException {
    for (String name : new TreeSet<>(texts.keySet())) {
      if (Files.exists(folder.resolve(name), LinkOption.NOFOLLOW_LINKS)) {
        throw new InputException(Location.of(folder.resolve(name)), Message.of("init.exists"));
      }
    }
    try (ResultFolder results = new ResultFolder(folder, "init")) {
      for (Map.Entry<String, String> text : texts.entrySet()) {
        Files.writeString(results.file(text.getKey()), text.getValue());
      }
      results.handOver();
    }
  }

  private static String resource(String name) {
    return TextFile.resource("/org/portdust/forecast/starter/" + name).text();
  }
}

package org.portdust.meteo.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.TextFile;
import org.portdust.core.input.WholeFile;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.tree.JsonTree;

/** The file that keeps one service's last usable answer for one place. */
record CachedWeather(Path folder, Path file) {
  /** The copy for a subject: the service and the place. */
  static CachedWeather of(Path folder, String subject) {
    String id = UUID.nameUUIDFromBytes(subject.getBytes(UTF_8)).toString();
    return new CachedWeather(folder, folder.resolve("open-meteo-" + id.substring(0, 8) + ".json"));
  }

  /** Absent if there is no copy, or it cannot be read. */
  Optional<TextFile> text() {
    Findings unheard = new Findings();
    return Files.isRegularFile(file)
        ? unheard.attempt(() -> TextFile.read(file, JsonTree.MOST_MEGABYTES, unheard))
        : Optional.empty();
  }

  void replace(String body, Findings findings) {
    try {
      WholeFile.write(file, out -> out.write(body.getBytes(UTF_8)));
      findings.used(file);
    } catch (IOException e) {
      findings.warn(Message.of("provider.not-kept", folder));
    }
  }

  /** Whether it was fetched so long after a period that its values will not change much. */
  boolean hasSettled(Interval period) {
    return savedS() > period.endS() + Interval.DAY_S;
  }

  long savedS() {
    try {
      return Files.getLastModifiedTime(file).to(TimeUnit.SECONDS);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }
}

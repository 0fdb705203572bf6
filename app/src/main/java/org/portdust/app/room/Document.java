package org.portdust.app.room;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.UUID;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.Location;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Node;
import org.portdust.forecast.scenario.Draft;

/**
 * A YAML file that several tabs may edit. A save must name the version that it started from, and
 * the text that it replaces is kept beside it.
 */
public final class Document {
  private static final Object SAVING = new Object();

  private final Path file;

  /** The file at one moment. A missing file is an empty text. */
  public record Revision(String version, TextFile text) {
    public Node tree() {
      return Draft.parse(text);
    }
  }

  /** Makes the new text from the stored one, or refuses. */
  interface Change {
    String from(Revision stored) throws IOException;
  }

  Document(Path file) {
    this.file = file;
  }

  public Revision read() {
    return read(file);
  }

  public boolean hasPrevious() {
    return Files.isRegularFile(previous(), LinkOption.NOFOLLOW_LINKS);
  }

  /** Swaps the file with its previous version, so that doing it twice changes nothing. */
  public void undo(String version) throws IOException {
    if (!hasPrevious()) {
      throw new Refusal(Refusal.Reason.UNKNOWN, Message.of("serve.no-previous"));
    }
    save(version, stored -> read(previous()).text().text());
  }

  void save(String version, Change change) throws IOException {
    synchronized (SAVING) {
      String text = change.from(current(version)).stripTrailing();
      // A check can take a while, and someone may have edited the file by hand since.
      if (text.equals(current(version).text().text())) {
        return;
      }
      if (Files.exists(file)) {
        Disk.write(previous(), Files.readAllBytes(file));
      }
      Disk.write(file, (text + "\n").getBytes(UTF_8));
    }
  }

  private Revision current(String version) {
    Revision stored = read();
    if (!stored.version().equals(version)) {
      throw new Refusal(Refusal.Reason.STALE, Message.of("serve.changed-elsewhere"));
    }
    return stored;
  }

  private Path previous() {
    return file.resolveSibling(Disk.nameOf(file) + ".previous");
  }

  private static Revision read(Path file) {
    boolean blank = !Files.exists(file) || TextFile.opening(InputFiles.head(file, 4096)).isBlank();
    TextFile text =
        blank ? new TextFile(Location.of(file), "") : TextFile.read(file, new Findings());
    return new Revision(UUID.nameUUIDFromBytes(text.text().getBytes(UTF_8)).toString(), text);
  }
}

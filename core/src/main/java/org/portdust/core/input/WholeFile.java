package org.portdust.core.input;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/**
 * Writes one file so that it appears whole or not at all: beside its place, flushed, and renamed.
 */
public final class WholeFile {
  /** What the names of unfinished files start with. */
  public static final String UNFINISHED = ".portdust-draft";

  /**
   * Writes a file's content. It flushes what it wraps round the stream, and leaves the stream open.
   */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private WholeFile() {}

  /** Makes the file's folder if need be. */
  public static void write(Path file, Content content) throws IOException {
    Path folder = requireNonNull(file.toAbsolutePath().getParent());
    Path unfinished =
        (Files.isDirectory(folder) ? folder : Files.createDirectories(folder))
            .resolve(UNFINISHED + UUID.randomUUID());
    try {
      try (FileChannel channel =
          FileChannel.open(unfinished, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(true);
      }
      Files.move(unfinished, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(unfinished);
    }
  }
}

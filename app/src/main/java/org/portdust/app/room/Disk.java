package org.portdust.app.room;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.portdust.core.input.WholeFile;

/** Writes files so that a crash leaves the old content or the new, and never a part of either. */
final class Disk {

  private Disk() {}

  static void write(Path file, byte[] content) throws IOException {
    WholeFile.write(file, out -> out.write(content));
  }

  static Path folderOf(Path file) {
    return requireNonNull(file.getParent());
  }

  static String nameOf(Path file) {
    return String.valueOf(file.getFileName());
  }

  /** What a folder holds, by name; nothing where there is no folder that can be read. */
  static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  /** Clears away what a killed server left half written in a folder. */
  static void sweep(Path folder) throws IOException {
    for (Path entry : list(folder)) {
      if (nameOf(entry).startsWith(WholeFile.UNFINISHED)) {
        delete(entry);
      }
    }
  }

  /** Deletes a file, or a folder and all in it. Links are not followed. */
  static void delete(Path path) throws IOException {
    if (Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS)) {
      for (Path entry : list(path)) {
        delete(entry);
      }
    }
    Files.deleteIfExists(path);
  }
}

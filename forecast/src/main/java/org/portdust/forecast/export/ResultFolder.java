package org.portdust.forecast.export;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.logging.log4j.LogManager;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;

/**
 * A folder that gets a command's results whole or not at all. They are written to a hidden folder
 * inside it and moved into place at the end. A hidden list remembers which files were ours, so that
 * stale ones go and no others do.
 */
public final class ResultFolder implements Closeable {
  private static final String STAGING = ".portdust-unfinished";
  private static final String LOCK = ".portdust-lock";

  /** These vouch for the rest, so they are the first to go and the last to come. */
  private static final List<String> SEALS = List.of("report.html", "summary.json");

  private final Path folder;
  private final Path staging;
  private final Path list;
  private final List<Path> created = new ArrayList<>();
  private final FileChannel lock;
  private final Set<String> names = new LinkedHashSet<>();
  private final Thread cleaner = new Thread(this::cleanUp);
  private boolean closed;

  /** Claims a folder for a command, making it if need be. */
  public ResultFolder(Path folder, String command) throws IOException {
    this.folder = folder;
    this.staging = folder.resolve(STAGING);
    this.list = folder.resolve(".portdust-" + command);
    for (Path missing = folder.toAbsolutePath();
        missing != null && !Files.exists(missing);
        missing = missing.getParent()) {
      created.add(missing);
    }
    try {
      withFolder(folder.resolve(LOCK));
      this.lock =
          FileChannel.open(
              folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    } catch (IOException e) {
      throw new InputException(
          Location.of(folder),
          Message.of(Files.isRegularFile(folder) ? "out.is-file" : "out.unwritable"));
    }
    if (!tryLock()) {
      lock.close();
      throw new InputException(Location.of(folder), Message.of("out.busy"));
    }
    Runtime.getRuntime().addShutdownHook(cleaner);
    deleteTree(staging);
    Files.createDirectories(staging.resolve("new"));
  }

  /** Where to write the result of a name, such as {@code maps/a.tif}. */
  public synchronized Path file(String name) throws IOException {
    if (closed) {
      throw new ClosedChannelException();
    }
    names.add(name);
    return withFolder(staging.resolve("new").resolve(name));
  }

  public Writer writer(String name) throws IOException {
    return Files.newBufferedWriter(file(name));
  }

  /**
   * Puts the results in place of the earlier ones.
   *
   * @param inputs files that this run read, which stay even if an earlier run wrote them
   */
  public synchronized void commit(List<Path> inputs) throws IOException {
    Set<String> outgoing = new LinkedHashSet<>(SEALS.stream().filter(names::contains).toList());
    for (String name : Files.exists(list) ? Files.readAllLines(list) : List.<String>of()) {
      if (name.matches("(maps/)?\\w[\\w.-]*") && !isAmong(folder.resolve(name), inputs)) {
        outgoing.add(name);
      }
    }
    outgoing.addAll(names);
    for (String name : names) {
      if (Files.isDirectory(folder.resolve(name)) || isAmong(folder.resolve(name), inputs)) {
        throw new InputException(Location.of(folder.resolve(name)), Message.of("out.in-the-way"));
      }
    }
    Files.write(staging.resolve("list"), names);
    Deque<Move> done = new ArrayDeque<>();
    try {
      for (String name : outgoing) {
        if (Files.isRegularFile(folder.resolve(name))) {
          done.push(Move.make(folder.resolve(name), staging.resolve("old").resolve(name)));
        }
      }
      for (String name : names.stream().sorted(Comparator.comparing(SEALS::contains)).toList()) {
        done.push(Move.make(staging.resolve("new").resolve(name), folder.resolve(name)));
      }
      Files.move(staging.resolve("list"), list, StandardCopyOption.REPLACE_EXISTING);
    } catch (IOException e) {
      for (Move move : done) {
        Files.move(move.to(), move.from());
      }
      throw e;
    }
    created.clear();
  }

  @Override
  public void close() {
    cleanUp();
    try {
      Runtime.getRuntime().removeShutdownHook(cleaner);
    } catch (IllegalStateException shuttingDown) {
      // The hook has run or is running, which does no harm.
    }
  }

  private record Move(Path from, Path to) {
    static Move make(Path from, Path to) throws IOException {
      Files.move(from, withFolder(to));
      return new Move(from, to);
    }
  }

  private synchronized void cleanUp() {
    if (closed) {
      return;
    }
    closed = true;
    try {
      deleteTree(staging);
      Files.deleteIfExists(folder.resolve(LOCK));
      lock.close();
      for (Path empty : created) {
        Files.delete(empty);
      }
    } catch (IOException e) {
      LogManager.getLogger(ResultFolder.class).debug("Could not tidy {}", folder, e);
    }
  }

  private boolean tryLock() throws IOException {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    }
  }

  private static boolean isAmong(Path file, List<Path> others) throws IOException {
    for (Path other : others) {
      if (Files.exists(file) && Files.exists(other) && Files.isSameFile(file, other)) {
        return true;
      }
    }
    return false;
  }

  private static Path withFolder(Path file) throws IOException {
    Path parent = requireNonNull(file.toAbsolutePath().getParent());
    if (!Files.isDirectory(parent)) {
      Files.createDirectories(parent);
    }
    return file;
  }

  private static void deleteTree(Path root) throws IOException {
    if (Files.exists(root, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> paths = Files.walk(root)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}

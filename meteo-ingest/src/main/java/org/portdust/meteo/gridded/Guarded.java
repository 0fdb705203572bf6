package org.portdust.meteo.gridded;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.logging.log4j.LogManager;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;
import ucar.unidata.io.RandomAccessFile;

/**
 * Runs a reader over a local file, opened for reading only. NetCDF-Java trusts what a file says of
 * its own sizes, so on a damaged one it can throw anything, or loop; each of those becomes one
 * clear fault here.
 */
final class Guarded {
  /** Reading a sound file never goes this long without touching it. */
  private static final long IDLE_LIMIT_S = 20;

  /** Nor does it read its bytes more than about this many times over. */
  private static final long MOST_PASSES = 200;

  private static final int BUFFER_BYTES = 8192;

  /** Reads an open file. */
  interface Reader {
    Extract read(RandomAccessFile file) throws IOException;
  }

  private Guarded() {}

  static Extract read(Path path, Reader reader) {
    AtomicLong bytesRead = new AtomicLong();
    FutureTask<Extract> task =
        new FutureTask<>(
            () -> {
              try (RandomAccessFile file = metered(path, bytesRead)) {
                return reader.read(file);
              }
            });
    Thread thread = new Thread(task, "gridded-reader");
    thread.setDaemon(true);
    thread.start();
    try {
      for (long before = -1; bytesRead.get() > before; ) {
        before = bytesRead.get();
        try {
          return task.get(IDLE_LIMIT_S, TimeUnit.SECONDS);
        } catch (TimeoutException stillReading) {
          // It is given as long again if it has read anything meanwhile.
        }
      }
    } catch (ExecutionException e) {
      if (e.getCause() instanceof InputException fault) {
        throw fault;
      }
      LogManager.getLogger(Guarded.class)
          .debug("NetCDF-Java could not read {}", path, e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    task.cancel(true);
    throw new InputException(Location.of(path), Message.of("gridded.unreadable"));
  }

  private static RandomAccessFile metered(Path path, AtomicLong bytesRead) throws IOException {
    long mostBytes = MOST_PASSES * (Files.size(path) + (1 << 20));
    return new RandomAccessFile(path.toAbsolutePath().toString(), "r", BUFFER_BYTES) {
      @Override
      protected int read_(long position, byte[] bytes, int offset, int length) throws IOException {
        if (bytesRead.addAndGet(length) > mostBytes || Thread.currentThread().isInterrupted()) {
          throw new IOException("The reader is going round in circles");
        }
        return super.read_(position, bytes, offset, length);
      }
    };
  }
}

package org.portdust.app.room;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.core.tree.JsonTree;
import org.portdust.forecast.scenario.Draft;
import org.portdust.forecast.scenario.Overrides;

/**
 * The weather file that a logger is writing: the last that the scenario names. Only its whole lines
 * count, since {@code 4.1,27} reads as well as the {@code 4.1,270} that it is about to become.
 */
record TowerFile(Path file) {
  private static final int BLOCK = 4096;

  static Optional<TowerFile> of(Port port) throws IOException {
    return port.look(false, Draft::weatherFiles).stream()
        .reduce((earlier, later) -> later)
        .map(TowerFile::new);
  }

  /**
   * A live run's weather and period: a copy of the whole lines so far, from the start of the day
   * before the last record's, so that yesterday gets its final verdict.
   */
  static Overrides overrides(Port port, Path folder) throws IOException {
    List<Path> files = new ArrayList<>(port.look(false, Draft::weatherFiles));
    if (files.isEmpty()) {
      throw new Refusal(Refusal.Reason.INVALID, Message.of("serve.live-needs-file"));
    }
    TowerFile tower = new TowerFile(files.remove(files.size() - 1));
    files.add(tower.copyTo(Files.createDirectories(folder.resolve("weather"))));
    return port.look(
        false,
        draft -> {
          Interval span = draft.spanOf(files);
          long yesterdayS =
              Interval.day(Times.date(span.endS() - 1, draft.zone()).minusDays(1), draft.zone())
                  .startS();
          long startS =
              max(yesterdayS, span.startS() + Math.floorMod(-span.startS(), Interval.MINUTE_S));
          long minutes = (span.endS() - startS) / Interval.MINUTE_S;
          return new Overrides(
              files,
              Optional.of(Times.iso(startS, draft.zone())),
              Optional.of(Digits.fixed(minutes / 60.0, 8)),
              List.of());
        });
  }

  /** The bytes up to the last line's end; all of a file that is not made of lines. */
  long wholeBytes() throws IOException {
    byte[] head = InputFiles.head(file, BLOCK);
    String opening = TextFile.opening(head);
    boolean hasLines =
        IntStream.range(0, head.length).noneMatch(i -> head[i] == 0)
            && !JsonTree.looksLikeJson(opening)
            && !InputFiles.isGzipped(file);
    try (FileChannel channel = FileChannel.open(file)) {
      long size = channel.size();
      ByteBuffer tail = ByteBuffer.allocate((int) min(size, 16L * BLOCK));
      long from = size - tail.capacity();
      int read = channel.read(tail, from);
      for (int at = read - 1; hasLines && at >= 0; at--) {
        if (tail.get(at) == '\n' || tail.get(at) == '\r') {
          return from + at + 1;
        }
      }
      return size;
    }
  }

  private Path copyTo(Path folder) throws IOException {
    long length = wholeBytes();
    Path copy = Files.copy(file, folder.resolve(Disk.nameOf(file)));
    try (FileChannel channel = FileChannel.open(copy, StandardOpenOption.WRITE)) {
      channel.truncate(length);
    }
    return copy;
  }
}

package org.portdust.emiport.puff;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.portdust.core.input.InputException;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.Location;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;

/**
 * Reads a puff file a minute at a time. Every minute must be there, with as many rows as the first.
 */
final class PuffFileReader implements AutoCloseable {
  private final Path file;
  private final BufferedReader lines;
  private int line;
  private int rowsPerMinute;
  private @Nullable PuffRow ahead;

  PuffFileReader(Path file) {
    this.file = file;
    try {
      this.lines = TextFile.stream(file);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** The next minute's rows; none at the end of the file. */
  List<PuffRow> nextMinute() {
    List<PuffRow> rows = new ArrayList<>();
    PuffRow row = ahead != null ? ahead : nextRow();
    while (row != null && (rows.isEmpty() || row.startS() == rows.get(0).startS())) {
      rows.add(row);
      row = nextRow();
    }
    ahead = row;
    if (rows.isEmpty()) {
      return rows;
    }
    if (row != null && row.startS() != rows.get(0).startS() + Interval.MINUTE_S) {
      throw new InputException(
          row.location(),
          Message.of(
              "puffs.minute-missing",
              Times.brief(rows.get(0).startS() + Interval.MINUTE_S, ZoneOffset.UTC)));
    }
    if (rowsPerMinute > 0 && rows.size() != rowsPerMinute) {
      throw new InputException(
          rows.get(0).location(), Message.of("puffs.row-count", rows.size(), rowsPerMinute));
    }
    rowsPerMinute = rows.size();
    return rows;
  }

  private @Nullable PuffRow nextRow() {
    try {
      for (String text = lines.readLine(); text != null; text = lines.readLine()) {
        line++;
        if (text.chars().anyMatch(c -> c > ' ')) {
          return PuffRow.parse(text, Location.of(file).atLine(line));
        }
      }
      return null;
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  @Override
  public void close() {
    try {
      lines.close();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }
}

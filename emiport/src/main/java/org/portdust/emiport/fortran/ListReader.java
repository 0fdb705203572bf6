package org.portdust.emiport.fortran;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.Location;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Message;

/** Reads a free-format file of any size, line by line. */
public final class ListReader implements AutoCloseable {
  private final Path file;
  private final BufferedReader lines;
  private int line;

  public ListReader(Path file) {
    this.file = file;
    try {
      this.lines = TextFile.stream(file);
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /** The next line that holds anything. */
  public Optional<Values> nextLine() {
    try {
      for (String text = lines.readLine(); text != null; text = lines.readLine()) {
        line++;
        Values values = Values.of(text, Location.of(file).atLine(line));
        if (values.size() > 0) {
          return Optional.of(values);
        }
      }
      return Optional.empty();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /**
   * The record that a line starts. Compilers fold long records, so it may run on, but it must end
   * where a line does.
   *
   * @param wrongCount the message for a record of another length; it takes both lengths
   */
  public Values record(Values first, int count, String wrongCount) {
    if (first.size() == count) {
      return first;
    }
    List<String> texts = new ArrayList<>(first.texts());
    int whole = texts.size();
    while (texts.size() < count) {
      whole = texts.size();
      Optional<Values> more = nextLine();
      if (more.isEmpty()) {
        break;
      }
      texts.addAll(more.get().texts());
    }
    if (texts.size() != count) {
      throw first.refusal(Message.of(wrongCount, whole, count));
    }
    return new Values(first.location(), texts);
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

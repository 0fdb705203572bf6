package org.portdust.forecast.readings;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portdust.core.input.Confinement;
import org.portdust.core.input.DecimalMark;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.Location;
import org.portdust.core.input.WholeFile;
import org.portdust.core.table.Table;
import org.portdust.core.text.Message;

/** A folder of portdust's own records, in a CSV file for each month. A file is replaced whole. */
public record MonthlyTables(Path folder, List<String> headings) {
  private static final Object WRITING = new Object();

  /** A row, with its place for a fault. */
  public record Line(List<String> cells, Location location) {
    /** A cell that may be empty, and is then NaN. */
    public double number(int column) {
      double value = DecimalMark.POINT.parse(cells.get(column));
      if (Double.isNaN(value) && !cells.get(column).isEmpty()) {
        throw damaged();
      }
      return value;
    }

    /** A user's text, without the apostrophe that keeps a spreadsheet from running it. */
    public String text(int column) {
      return cells.get(column).replaceFirst("^'", "");
    }

    /** What a parser of {@code java.time} makes of a cell. */
    public <T> T parsed(int column, Function<String, T> parser) {
      try {
        return parser.apply(cells.get(column));
      } catch (java.time.DateTimeException e) {
        throw damaged();
      }
    }

    public InputException damaged() {
      return new InputException(location, Message.of("observed.damaged"));
    }
  }

  /** A user's text as a cell. */
  public static String cell(String text) {
    return text.matches("(?s)[=+\\-@'\t\r].*") ? "'" + text : text;
  }

  /** Its files, the oldest first. */
  public List<Path> files() {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> all = Files.list(folder)) {
      return all.filter(file -> String.valueOf(file.getFileName()).matches("\\d{4}-\\d\\d\\.csv"))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputFiles.unreadable(folder, e);
    }
  }

  public List<Line> read(Path file) {
    Confinement.requireInside(file, Location.of(file).name(), Location.of(file));
    Table table = Table.read(file, headings::contains, new Findings());
    if (!table.headings().equals(headings)) {
      throw new Line(List.of(), table.headerLocation()).damaged();
    }
    return table
        .rows()
        .map(
            row ->
                new Line(
                    IntStream.range(0, headings.size()).mapToObj(row::text).toList(),
                    table.location(row)))
        .toList();
  }

  /**
   * Replaces a month's rows by what a function makes of them, while no other thread or program
   * does.
   */
  public void update(YearMonth month, Function<List<Line>, List<List<String>>> change)
      throws IOException {
    Path file = Files.createDirectories(folder).resolve(month + ".csv");
    synchronized (WRITING) {
      try (FileChannel lock =
          FileChannel.open(
              folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
        // Closing the channel lets go of it.
        lock.lock();
        List<List<String>> rows = change.apply(Files.exists(file) ? read(file) : List.of());
        StringWriter text = new StringWriter();
        try (CsvWriter csv = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(text)) {
          csv.writeRecord(headings);
          rows.forEach(csv::writeRecord);
        }
        WholeFile.write(file, out -> out.write(text.toString().getBytes(UTF_8)));
      }
    }
  }
}

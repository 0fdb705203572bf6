package org.portdust.core.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Message;

/** What parts the cells of a text table. */
enum Separator {
  TAB('\t'),
  SEMICOLON(';'),
  COMMA(','),
  BAR('|'),
  BLANKS(' ');

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");
  private static final Pattern STARTS_WITH_CLOCK = Pattern.compile("\\d{1,2}:\\d\\d.*");

  private final char character;

  Separator(char character) {
    this.character = character;
  }

  boolean occursIn(String text) {
    return text.indexOf(character) >= 0;
  }

  /** The rows, read as they are asked for. */
  Stream<Row> rows(TextFile file) {
    if (this == BLANKS) {
      AtomicInteger line = new AtomicInteger();
      return file.text().lines().map(text -> new Row(line.incrementAndGet(), words(text)));
    }
    Iterator<CsvRecord> records =
        CsvReader.builder()
            .fieldSeparator(character)
            .ofCsvRecord(new StringReader(file.text()))
            .iterator();
    return Stream.generate(() -> next(records, file.location()))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow);
  }

  /**
   * Joins a date and a time of day that blanks have parted, when the header gives them one column.
   */
  Row fit(Row row, int columns) {
    if (this != BLANKS || row.cells().size() != columns + 1) {
      return row;
    }
    List<String> cells = new ArrayList<>(row.cells());
    for (int column = 1; column <= columns; column++) {
      if (STARTS_WITH_CLOCK.matcher(cells.get(column)).matches()) {
        cells.set(column - 1, cells.get(column - 1) + " " + cells.get(column));
        cells.remove(column);
        break;
      }
    }
    return new Row(row.line(), cells);
  }

  private static Optional<Row> next(Iterator<CsvRecord> records, Location file) {
    try {
      if (!records.hasNext()) {
        return Optional.empty();
      }
      CsvRecord record = records.next();
      List<String> cells = new ArrayList<>(record.getFieldCount());
      for (int column = 0; column < record.getFieldCount(); column++) {
        cells.add(clean(record.getField(column)));
      }
      return Optional.of(new Row((int) record.getStartingLineNumber(), cells));
    } catch (CsvParseException e) {
      throw new InputException(file, Message.of("table.broken"));
    }
  }

  /**
   * Takes off blanks, quotes that follow a blank, and the {@code ="..."} that keeps a spreadsheet's
   * cell as text.
   */
  private static String clean(String cell) {
    String text = cell.strip();
    int opening = text.startsWith("=\"") ? 2 : text.startsWith("\"") ? 1 : 0;
    boolean quoted =
        opening > 0 && text.length() > opening && text.indexOf('"', opening) == text.length() - 1;
    return quoted ? text.substring(opening, text.length() - 1).strip() : text;
  }

  private static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> word.group(1) != null ? word.group(1).strip() : word.group())
        .toList();
  }
}

package org.portdust.app;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.portdust.core.geo.Point;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.table.ConfigTable;
import org.portdust.core.table.Table;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Question;
import org.portdust.emiport.SourceReader;
import org.portdust.emiport.activity.Footprint;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.legacy.Keys;
import org.portdust.emiport.method.EmissionModel;
import org.portdust.emiport.method.Operation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code portdust list}: a table of {@code config}, for reading. */
@Command(name = "list")
final class ListTask implements Task {
  private static final List<String> TABLES =
      List.of(
          "operations",
          "materials",
          "controls",
          "limits",
          "factors",
          "processes",
          "surfaces",
          "coefficients",
          "ranges",
          "sectors");

  /** Columns wider than this go on lines of their own, under their row. */
  private static final int WIDEST = 48;

  @Parameters(index = "0", paramLabel = "TABLE", descriptionKey = "list.table")
  String name = "";

  @Override
  public int run(Terminal terminal) {
    String chosen = Names.fold(name);
    if (!TABLES.contains(chosen)) {
      throw new InputException(
          new Location("list", 0),
          Message.of("list.unknown", name, Names.suggestion(name, TABLES)));
    }
    Table table = ConfigTable.table(chosen);
    List<List<String>> rows = new ArrayList<>(List.of(new ArrayList<>(table.headings())));
    table.rows().forEach(row -> rows.add(new ArrayList<>(row.cells())));
    if (chosen.equals("operations")) {
      addKeys(rows);
    }
    print(rows, terminal.out());
    terminal.out().println();
    terminal.say(Message.of("list.legend." + chosen));
    return Exit.DONE;
  }

  private static void addKeys(List<List<String>> rows) {
    SourceReader reader =
        new SourceReader(Catalog.packed(), EmissionModel.CORRECTED, ZoneOffset.UTC, Path.of(""));
    Map<String, List<Question>> asked = new HashMap<>();
    for (Operation operation : Operation.values()) {
      Fields fields =
          new Fields(
              "source",
              Keys.of(new Location("list", 0), "operation", operation.id()),
              new Findings());
      reader.read("", Footprint.at(new Point(0, 0)), fields);
      asked.put(operation.id(), fields.questions());
    }
    // What every operation asks for is a source's own, not a method's.
    Predicate<String> common =
        key ->
            asked.values().stream()
                .allMatch(
                    questions ->
                        questions.stream().anyMatch(question -> question.key().equals(key)));
    int column = rows.get(0).indexOf("inventory_columns");
    rows.get(0).add(column, "scenario_keys");
    for (List<String> row : rows.subList(1, rows.size())) {
      row.add(
          column,
          asked.getOrDefault(row.get(0), List.of()).stream()
              .filter(
                  question ->
                      !common.test(question.key())
                          || (question.required() && !question.key().equals("operation")))
              .map(question -> question.key() + (question.required() ? "*" : ""))
              .collect(Collectors.joining("; ")));
    }
  }

  private static void print(List<List<String>> rows, PrintWriter out) {
    List<String> headings = rows.get(0);
    int[] widths =
        IntStream.range(0, headings.size())
            .map(column -> rows.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    for (int index = 0; index < rows.size(); index++) {
      List<String> row = rows.get(index);
      StringBuilder line = new StringBuilder();
      StringBuilder below = new StringBuilder();
      for (int column = 0; column < widths.length; column++) {
        if (widths[column] <= WIDEST) {
          line.append(row.get(column))
              .append(" ".repeat(widths[column] - row.get(column).length() + 2));
        } else if (index > 0 && !row.get(column).isEmpty()) {
          below
              .append(System.lineSeparator())
              .append("    ")
              .append(headings.get(column))
              .append(": ")
              .append(row.get(column));
        }
      }
      out.println(line.toString().stripTrailing() + below);
    }
  }
}

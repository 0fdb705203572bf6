package org.portdust.forecast.editing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.locationtech.jts.geom.Geometry;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.tree.Node;
import org.portdust.emiport.SourceReader;
import org.portdust.emiport.method.Operation;
import org.portdust.forecast.scenario.Draft;

/**
 * A spreadsheet of operations laid over a scenario's sources. A row with a known id changes the
 * keys that it fills; any other is a new source, placed by its own keys or at the source that its
 * {@code berth} names.
 *
 * @param sources the whole list as it would be
 */
public record TimetableImport(
    Node sources, List<String> added, List<String> changed, List<Message> warnings) {
  private static final String BERTH = "berth";

  /** Other headings that a timetable has, besides those of any table of sources. */
  private static final Map<String, String> HEADINGS =
      Map.of(
          "muelle", BERTH,
          "atraque", BERTH,
          "ship", "id",
          "buque", "id",
          "desde", "from",
          "hasta", "until",
          "dias", "days",
          "mercancia", "material",
          "toneladas_dia", "tonnes_per_day",
          "humedad", "moisture_pct");

  /** Throws every fault of the rows, each with its line. */
  public static TimetableImport of(Draft draft, String file) {
    Findings findings = new Findings();
    Map<String, Node> byId = new LinkedHashMap<>();
    Map<String, Geometry> shapes = new HashMap<>();
    Draft listed = new Draft(draft.folder(), Inlining.listed(draft));
    if (!listed.tree().textOf(Draft.SOURCES).isEmpty()) {
      throw new InputException(new Location(file, 0), Message.of("editing.sources-in-file"));
    }
    for (Draft.Item item : listed.items(Draft.SOURCES, new Findings())) {
      byId.put(item.id(), item.fields().node());
      item.shape().ifPresent(shape -> shapes.put(item.id(), shape));
    }
    List<String> added = new ArrayList<>();
    List<String> changed = new ArrayList<>();
    List<Node> touched = new ArrayList<>();
    for (Node row : rows(draft, file, findings)) {
      String id = row.textOf("id").isEmpty() ? row.textOf("name") : row.textOf("id");
      (byId.containsKey(id) ? changed : added).add(id);
      findings
          .attempt(() -> merged(row, byId.getOrDefault(id, row), shapes))
          .ifPresent(
              source -> {
                byId.put(id, source);
                touched.add(source);
              });
    }
    Draft rowsAlone =
        draft.with(Draft.SOURCES, new Node.Sequence(draft.tree().location(), touched));
    SourceReader reader = draft.sourceReader();
    rowsAlone.items(Draft.SOURCES, findings).forEach(item -> item.asSource(reader));
    rowsAlone.grid(findings);
    findings.requireNoFaults();
    return new TimetableImport(
        new Node.Sequence(draft.tree().location(), List.copyOf(byId.values())),
        added,
        changed,
        findings.warnings());
  }

  /** Rows may lack a position at this point, so only a fault of the whole file counts. */
  private static List<Node> rows(Draft draft, String file, Findings findings) {
    Findings reading = new Findings();
    List<Draft.Item> items =
        draft
            .with(Draft.SOURCES, Trees.text(file, new Location(file, 0)))
            .items(Draft.SOURCES, reading);
    if (items.isEmpty()) {
      reading.requireNoFaults();
    }
    reading.warnings().forEach(findings::warn);
    reading.assumptions().forEach(findings::warn);
    return items.stream().map(TimetableImport::renamed).toList();
  }

  private static Node renamed(Draft.Item item) {
    Node row = Trees.fromTable(item.fields().node());
    Node keys =
        new Node.Mapping(
            row.location(),
            row.entries().stream()
                .map(
                    entry ->
                        new Node.Entry(
                            HEADINGS.getOrDefault(entry.key(), entry.key()),
                            entry.location(),
                            entry.value()))
                .toList());
    Node named =
        Arrays.stream(Operation.values())
            .filter(
                operation ->
                    Names.fold(operation.label().in(Language.ES))
                        .equals(Names.fold(keys.textOf("operation"))))
            .findFirst()
            .map(operation -> keys.with("operation", Trees.text(operation.id(), keys.location())))
            .orElse(keys);
    return item.shape()
        .filter(shape -> item.isFeature())
        .flatMap(shape -> Inlining.placed(named, shape))
        .orElse(named);
  }

  /**
   * A position or an end of the call in the row replaces the old one, in whatever form that was.
   */
  private static Node merged(Node row, Node old, Map<String, Geometry> shapes) {
    Node own = row.keeping(key -> !key.equals(BERTH));
    String berth = row.textOf(BERTH);
    if (!berth.isEmpty()) {
      Geometry shape = shapes.get(berth);
      if (shape == null) {
        throw new InputException(
            row.location(),
            Message.of(
                "value.unknown",
                BERTH,
                berth,
                Names.suggestion(berth, new TreeSet<>(shapes.keySet()))));
      }
      own = Inlining.placed(own, shape).orElse(own);
    }
    boolean moves =
        own.entries().stream().anyMatch(entry -> Inlining.POSITION.contains(entry.key()));
    Node merged =
        new Node.Mapping(
            row.location(),
            old.keeping(key -> !key.equals(BERTH) && !(moves && Inlining.POSITION.contains(key)))
                .entries());
    for (Node.Entry entry : own.entries()) {
      merged = merged.with(entry.key(), entry.value());
    }
    if (Inlining.POSITION.stream().map(merged::get).allMatch(Optional::isEmpty)) {
      throw new InputException(row.location(), Message.of("editing.no-berth"));
    }
    return merged;
  }
}

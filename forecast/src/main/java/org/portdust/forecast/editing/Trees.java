package org.portdust.forecast.editing;

import java.util.List;
import java.util.function.Function;
import org.portdust.core.input.DecimalMark;
import org.portdust.core.input.Location;
import org.portdust.core.text.Digits;
import org.portdust.core.tree.Node;

/** Brings values from a page, a table or a map into the form that a scenario file gives them. */
public final class Trees {
  private static final int DIGITS = 12;

  private Trees() {}

  /** What was typed on a page, as it will be read once it is in the file. */
  public static Node typed(Node node) {
    return mapped(node, node.location(), Node::text);
  }

  /** Likewise, with each key for the location of its value, so that a fault names its field. */
  static Node byKey(Node item) {
    return new Node.Mapping(
        new Location("", 0),
        item.entries().stream()
            .map(
                entry -> {
                  Location key = new Location(entry.key(), 0);
                  return new Node.Entry(entry.key(), key, mapped(entry.value(), key, Node::text));
                })
            .toList());
  }

  /**
   * A table's row. Its numbers get a point; one that its table left ambiguous gets a comma, so that
   * it stays so and is refused.
   */
  static Node fromTable(Node row) {
    return mapped(
        row,
        row.location(),
        cell -> {
          if (!cell.text().matches("[-+]?\\d+[.,][\\d.,]+")
              || (cell.mark() == DecimalMark.POINT && !cell.text().contains(","))) {
            return cell.text();
          }
          return Double.isNaN(cell.number())
              ? DecimalMark.isAmbiguous(cell.text()) ? cell.text().replace('.', ',') : cell.text()
              : Digits.plain(cell.number(), DIGITS);
        });
  }

  static Node text(String text, Location location) {
    return new Node.Scalar(
        location, text, text.contains(",") ? DecimalMark.UNKNOWN : DecimalMark.POINT);
  }

  static Node listOf(Node item) {
    return new Node.Sequence(item.location(), List.of(item));
  }

  private static Node mapped(Node node, Location at, Function<Node.Scalar, String> text) {
    if (node instanceof Node.Scalar scalar) {
      return text(text.apply(scalar), at);
    }
    return node instanceof Node.Sequence
        ? new Node.Sequence(at, node.items().stream().map(item -> mapped(item, at, text)).toList())
        : new Node.Mapping(
            at,
            node.entries().stream()
                .map(entry -> new Node.Entry(entry.key(), at, mapped(entry.value(), at, text)))
                .toList());
  }
}

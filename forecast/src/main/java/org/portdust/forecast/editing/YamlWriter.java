package org.portdust.forecast.editing;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.portdust.core.tree.Node;

/** Writes a tree as YAML that reads back as the same tree. */
public final class YamlWriter {
  private static final Pattern PLAIN =
      Pattern.compile("-?[\\p{L}\\p{N}][\\p{L}\\p{N} ._/-]*(?<! )");
  private static final int WIDEST = 110;

  private YamlWriter() {}

  public static String document(Node tree) {
    return tree.entries().stream()
        .map(entry -> entry(entry, 0) + "\n")
        .collect(Collectors.joining());
  }

  /** A key and its value, for a key that stands at a column. */
  static String entry(Node.Entry entry, int column) {
    return scalar(entry.key()) + afterKey(entry.value(), column);
  }

  /** The colon and the value. A list of mappings gets a line for each. */
  static String afterKey(Node value, int column) {
    return value.items().stream().anyMatch(item -> item instanceof Node.Mapping)
        ? ":"
            + value.items().stream()
                .map(item -> itemLine(item, column + 2))
                .collect(Collectors.joining())
        : ": " + flow(value);
  }

  /** A new line with an item of a list whose dashes stand at a column. */
  static String itemLine(Node item, int column) {
    String indent = "\n" + " ".repeat(column);
    String flow = flow(item);
    return indent
        + "- "
        + (flow.length() <= WIDEST || item.entries().isEmpty()
            ? flow
            : item.entries().stream()
                .map(entry -> entry(entry, column + 2))
                .collect(Collectors.joining(indent + "  ")));
  }

  static String flow(Node node) {
    if (node instanceof Node.Mapping) {
      return node.entries().stream()
          .map(entry -> scalar(entry.key()) + ": " + flow(entry.value()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return node instanceof Node.Sequence
        ? node.items().stream().map(YamlWriter::flow).collect(Collectors.joining(", ", "[", "]"))
        : scalar(node.text());
  }

  private static String scalar(String text) {
    if (PLAIN.matcher(text).matches() && !text.equalsIgnoreCase("null")) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              int type = Character.getType(c);
              if (c == '"' || c == '\\') {
                quoted.append('\\').appendCodePoint(c);
              } else if (type == Character.CONTROL
                  || type == Character.FORMAT
                  || type == Character.SURROGATE
                  || type == Character.UNASSIGNED
                  || (c != ' ' && Character.isSpaceChar(c))) {
                quoted.append(String.format(Locale.ROOT, "\\U%08x", c));
              } else {
                quoted.appendCodePoint(c);
              }
            });
    return quoted.append('"').toString();
  }
}

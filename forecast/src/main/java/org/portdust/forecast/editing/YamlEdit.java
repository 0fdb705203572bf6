package org.portdust.forecast.editing;

import static java.lang.Math.max;

import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.TextFile;
import org.portdust.core.tree.Node;
import org.portdust.forecast.scenario.Draft;
import org.yaml.snakeyaml.DumperOptions;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.Yaml;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.nodes.CollectionNode;
import org.yaml.snakeyaml.nodes.MappingNode;
import org.yaml.snakeyaml.nodes.NodeTuple;
import org.yaml.snakeyaml.nodes.SequenceNode;

/**
 * Makes a YAML text say something else by replacing only the stretches that differ, so that its
 * comments and layout stay. The outcome is read back; where it is not the tree that was wanted, as
 * can happen with anchors, the whole text is written afresh.
 */
public final class YamlEdit {
  private final String text;
  private final List<Splice> splices = new ArrayList<>();

  private record Splice(int from, int to, String text) {}

  /** A value as it stands in the text, and as it was read. */
  private record Written(org.yaml.snakeyaml.nodes.Node yaml, Node tree) {}

  private YamlEdit(String text) {
    this.text = text;
  }

  public static String rewrite(String text, Node wanted) {
    try {
      Node before = parse(text);
      Optional<String> edited = new YamlEdit(text).edited(before, wanted);
      if (edited.isPresent() && same(parse(edited.get()), wanted)) {
        return edited.get();
      }
    } catch (InputException | YAMLException unreadable) {
      // What cannot be read cannot be kept.
    }
    return YamlWriter.document(wanted);
  }

  /** Whether two trees say the same, wherever and in whatever order of keys. */
  static boolean same(Node a, Node b) {
    return a.getClass() == b.getClass()
        && a.text().equals(b.text())
        && a.items().size() == b.items().size()
        && a.entries().size() == b.entries().size()
        && IntStream.range(0, a.items().size())
            .allMatch(i -> same(a.items().get(i), b.items().get(i)))
        && a.entries().stream()
            .allMatch(
                entry ->
                    b.get(entry.key()).filter(other -> same(entry.value(), other)).isPresent());
  }

  private static Node parse(String text) {
    return Draft.parse(new TextFile(new Location("", 0), text));
  }

  private Optional<String> edited(Node before, Node wanted) {
    var root = new Yaml(new LoaderOptions()).compose(new StringReader(text));
    if (root == null || !editInPlace(new Written(root, before), wanted)) {
      return Optional.empty();
    }
    splices.sort(Comparator.comparingInt(Splice::from));
    StringBuilder edited = new StringBuilder();
    int at = 0;
    for (Splice splice : splices) {
      if (splice.from() < at || splice.to() < splice.from()) {
        return Optional.empty();
      }
      edited.append(text, at, splice.from()).append(splice.text());
      at = splice.to();
    }
    return Optional.of(edited.append(text.substring(at)).toString().stripTrailing() + "\n");
  }

  /** False where the value must be replaced whole: only a block can gain or lose a part. */
  private boolean editInPlace(Written old, Node wanted) {
    if (same(old.tree(), wanted)) {
      return true;
    }
    if (old.yaml() instanceof MappingNode mapping
        && isBlock(mapping)
        && !wanted.entries().isEmpty()
        && !mapping.isMerged()
        && mapping.getValue().size() == old.tree().entries().size()) {
      editMapping(mapping, old.tree(), wanted);
      return true;
    }
    if (old.yaml() instanceof SequenceNode sequence
        && !wanted.items().isEmpty()
        && (isBlock(sequence) || wanted.items().size() == old.tree().items().size())) {
      editSequence(sequence, old.tree().items(), wanted.items());
      return true;
    }
    return false;
  }

  private void editMapping(MappingNode mapping, Node old, Node wanted) {
    int column = mapping.getValue().get(0).getKeyNode().getStartMark().getColumn();
    for (int i = 0; i < old.entries().size(); i++) {
      NodeTuple pair = mapping.getValue().get(i);
      Node.Entry entry = old.entries().get(i);
      Optional<Node> value = wanted.get(entry.key());
      if (value.isEmpty()) {
        remove(index(pair.getKeyNode().getStartMark()), end(pair.getValueNode()));
      } else if (!editInPlace(new Written(pair.getValueNode(), entry.value()), value.get())) {
        splices.add(
            new Splice(
                index(pair.getKeyNode().getEndMark()),
                end(pair.getValueNode()),
                YamlWriter.afterKey(value.get(), column)));
      }
    }
    wanted.entries().stream()
        .filter(entry -> old.get(entry.key()).isEmpty())
        .forEach(
            entry -> append(mapping, "\n" + " ".repeat(column) + YamlWriter.entry(entry, column)));
  }

  /** Items are paired in order; one whose id is gone, in a list that shrinks, was removed. */
  private void editSequence(SequenceNode sequence, List<Node> old, List<Node> wanted) {
    int next = 0;
    for (int i = 0; i < old.size(); i++) {
      var yaml = sequence.getValue().get(i);
      int start = index(yaml.getStartMark());
      boolean spare = old.size() - i > wanted.size() - next;
      if (spare && (next == wanted.size() || !isSameItem(old.get(i), wanted.get(next)))) {
        remove(text.lastIndexOf('-', start - 1), end(yaml));
        continue;
      }
      if (!editInPlace(new Written(yaml, old.get(i)), wanted.get(next))) {
        splices.add(new Splice(start, end(yaml), YamlWriter.flow(wanted.get(next))));
      }
      next++;
    }
    int column = sequence.getStartMark().getColumn();
    wanted
        .subList(next, wanted.size())
        .forEach(item -> append(sequence, YamlWriter.itemLine(item, column)));
  }

  private static boolean isSameItem(Node a, Node b) {
    return same(a, b) || (!a.textOf("id").isEmpty() && a.textOf("id").equals(b.textOf("id")));
  }

  /**
   * Takes out a stretch with the rest of its last line, and its first line if that is left empty.
   */
  private void remove(int from, int to) {
    int lineBreak = text.lastIndexOf('\n', from - 1);
    boolean opensLine = lineBreak >= 0 && text.substring(lineBreak, from).isBlank();
    splices.add(new Splice(opensLine ? lineBreak : max(0, from), lineEnd(to), ""));
  }

  private void append(org.yaml.snakeyaml.nodes.Node block, String lines) {
    int at = lineEnd(end(block));
    splices.add(new Splice(at, at, lines));
  }

  /** Where a value's last character is. A block's own mark lies beyond the comments after it. */
  private int end(org.yaml.snakeyaml.nodes.Node yaml) {
    if (isBlock(yaml) && yaml instanceof MappingNode mapping) {
      return end(mapping.getValue().get(mapping.getValue().size() - 1).getValueNode());
    }
    if (isBlock(yaml) && yaml instanceof SequenceNode sequence) {
      return end(sequence.getValue().get(sequence.getValue().size() - 1));
    }
    return text.substring(0, index(yaml.getEndMark())).stripTrailing().length();
  }

  private int lineEnd(int index) {
    int lineBreak = text.indexOf('\n', index);
    return lineBreak < 0 ? text.length() : lineBreak;
  }

  private int index(Mark mark) {
    return text.offsetByCodePoints(0, mark.getIndex());
  }

  private static boolean isBlock(org.yaml.snakeyaml.nodes.Node yaml) {
    return yaml instanceof CollectionNode<?> collection
        && collection.getFlowStyle() == DumperOptions.FlowStyle.BLOCK;
  }
}

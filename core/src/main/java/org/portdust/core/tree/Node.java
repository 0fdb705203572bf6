package org.portdust.core.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.portdust.core.input.DecimalMark;
import org.portdust.core.input.Location;

/** A value in a user's file. Scalars stay as they were typed until their meaning is known. */
public sealed interface Node {
  Location location();

  /** The value under a key, if this is a mapping that has one. */
  default Optional<Node> get(String key) {
    return Optional.empty();
  }

  /** The items, if this is a sequence. */
  default List<Node> items() {
    return List.of();
  }

  /** The keys and their values, if this is a mapping. */
  default List<Entry> entries() {
    return List.of();
  }

  /** This mapping with a value under a key: in place of the old one, or else last. */
  default Node with(String key, Node value) {
    List<Entry> entries = new ArrayList<>(entries());
    Entry entry = new Entry(key, value.location(), value);
    entries.replaceAll(old -> old.key().equals(key) ? entry : old);
    if (get(key).isEmpty()) {
      entries.add(entry);
    }
    return new Mapping(location(), entries);
  }

  /** This mapping with only some of its keys. */
  default Node keeping(Predicate<String> keys) {
    return new Mapping(
        location(), entries().stream().filter(entry -> keys.test(entry.key())).toList());
  }

  /** The text, if this is a scalar. */
  default String text() {
    return "";
  }

  /** NaN unless this is a single value that reads as a number. */
  default double number() {
    return Double.NaN;
  }

  /** The text under a key; empty where there is none. */
  default String textOf(String key) {
    return get(key).map(Node::text).orElse("");
  }

  /** The items under a key; none where there is no such key. */
  default List<Node> itemsOf(String key) {
    return get(key).map(Node::items).orElse(List.of());
  }

  /** A text or a number. An empty text is a value left out. */
  record Scalar(Location location, String text, DecimalMark mark) implements Node {
    /** The number, or NaN. */
    @Override
    public double number() {
      return mark.parse(text);
    }
  }

  /** A list of values. */
  record Sequence(Location location, List<Node> items) implements Node {
    public Sequence {
      items = List.copyOf(items);
    }
  }

  /** Keys and their values, in the order written. */
  record Mapping(Location location, List<Entry> entries) implements Node {
    public Mapping {
      entries = List.copyOf(entries);
    }

    @Override
    public Optional<Node> get(String key) {
      for (Entry entry : entries) {
        if (entry.key().equals(key)) {
          return Optional.of(entry.value());
        }
      }
      return Optional.empty();
    }
  }

  /** A key, where it stands, and its value. */
  record Entry(String key, Location location, Node value) {
    /** A value that was typed on the command line. */
    public static Entry typed(String key, String text, Location flag) {
      return new Entry(key, flag, new Scalar(flag, text.strip(), DecimalMark.UNKNOWN));
    }
  }
}

package org.portdust.core.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A value as it was put in force, defaults included, for the record of a run. */
public sealed interface Setting {
  /** The setting under a key of one of this group's sections. */
  default Optional<Setting> at(String section, String key) {
    return this instanceof Group root && root.values().get(section) instanceof Group group
        ? Optional.ofNullable(group.values().get(key))
        : Optional.empty();
  }

  /** The number under a key of one of this group's sections. */
  default OptionalDouble numberAt(String section, String key) {
    return at(section, key).orElse(null) instanceof Quantity quantity
        ? OptionalDouble.of(quantity.value())
        : OptionalDouble.empty();
  }

  /** What this group lists under a key; nothing if it lists nothing there. */
  default List<Setting> itemsOf(String key) {
    return this instanceof Group group && group.values().get(key) instanceof Items list
        ? list.values()
        : List.of();
  }

  /** A name, a time or a path. */
  record Text(String value) implements Setting {}

  /** A number. */
  record Quantity(double value) implements Setting {}

  /** Yes or no. */
  record Flag(boolean value) implements Setting {}

  /** A list. */
  record Items(List<Setting> values) implements Setting {}

  /** Settings by key, in the order in which they are read. */
  record Group(Map<String, Setting> values) implements Setting {}
}

package org.portdust.core.tree;

import java.util.List;
import java.util.Map;

/** A value as it was put in force, defaults included, for the record of a run. */
public sealed interface Setting {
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

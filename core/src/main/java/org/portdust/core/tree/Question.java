package org.portdust.core.tree;

import java.util.List;
import java.util.Optional;
import org.portdust.core.input.Range;

/**
 * A key that a reader asked for.
 *
 * @param inForce what the reader made of it: its default, where the key is absent
 */
public record Question(String key, Answer answer, boolean required, Optional<Setting> inForce) {
  /** What a key may hold. */
  public sealed interface Answer {}

  /** A number. */
  public record Amount(Range range) implements Answer {}

  /** One text or several, from some options or, if there are none, free. */
  public record Words(List<String> options, boolean several) implements Answer {}

  /** A flag. */
  public record YesOrNo() implements Answer {}

  /** The name of a file. */
  public record FileName() implements Answer {}
}

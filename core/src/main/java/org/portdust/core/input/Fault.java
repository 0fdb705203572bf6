package org.portdust.core.input;

import org.portdust.core.text.Message;

/** One thing wrong with the input. The message gives the cause and the remedy. */
public record Fault(Location location, Message message) {
  /** The fault with its file and line. */
  public Message described() {
    return location.line() > 0
        ? Message.of("input.at-line", location.file(), location.line(), message)
        : Message.of("input.in-file", location.file(), message);
  }
}

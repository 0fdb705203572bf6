package org.portdust.core.input;

import org.portdust.core.text.Language;
import org.portdust.core.text.Message;

/** A service that the input names did not answer. The input itself may be sound. */
public final class UnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient Message reason;

  public UnavailableException(Message reason) {
    super(reason.in(Language.EN));
    this.reason = reason;
  }

  public Message reason() {
    return reason;
  }
}

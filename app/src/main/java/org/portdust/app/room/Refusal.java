package org.portdust.app.room;

import java.util.List;
import org.portdust.core.text.Message;
import org.portdust.forecast.editing.Problem;

/** A request that is understood, but not done. Nothing was changed. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why. */
  public enum Reason {
    UNKNOWN,
    STALE,
    INVALID,
    TOO_LARGE,
    BUSY
  }

  private final Reason reason;
  private final transient List<Problem> problems;

  public Refusal(Reason reason, Message message) {
    this.reason = reason;
    this.problems = List.of(new Problem("", message));
  }

  Refusal(List<Problem> problems) {
    this.reason = Reason.INVALID;
    this.problems = problems;
  }

  public Reason reason() {
    return reason;
  }

  List<Problem> problems() {
    return problems;
  }
}

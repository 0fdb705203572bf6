package org.portdust.app;

import org.portdust.forecast.limits.Status;

/** The exit codes. */
final class Exit {
  static final int DONE = 0;
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;
  static final int EXCEEDED = 3;

  private Exit() {}

  /** The code of a run that came to a verdict. */
  static int of(Status status, boolean failOnExceedance) {
    return failOnExceedance && status == Status.EXCEEDED ? EXCEEDED : DONE;
  }
}

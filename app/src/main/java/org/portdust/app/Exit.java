package org.portdust.app;

/** The exit codes. */
final class Exit {
  static final int DONE = 0;
  static final int FAILURE = 1;
  static final int BAD_INPUT = 2;
  static final int EXCEEDED = 3;

  private Exit() {}
}

package org.portdust.app;

import java.io.IOException;

/**
 * A command, once picocli has filled in its arguments. Its help texts are keys of the message
 * catalogue.
 */
interface Task {
  /** Does the work and returns the exit code. */
  int run(Terminal terminal) throws IOException;
}

package org.portdust.app;

import java.util.List;

/** The commands that get a user started. */
final class SetupTasks {
  private SetupTasks() {}

  static List<Task> all() {
    return List.of(new InitTask(), new CheckTask(), new ServeTask());
  }
}

package org.portdust.app;

import java.util.List;

/** The commands on emissions. */
final class EmissionTasks {
  private EmissionTasks() {}

  static List<Task> all() {
    return List.of(
        new EmissionsTask(),
        new ImportTask(),
        new InventoryTask(),
        new ListTask(),
        new ReproduceTask());
  }
}

package org.portdust.app;

import java.util.List;

/** The commands for researchers. */
final class ResearchTasks {
  private ResearchTasks() {}

  static List<Task> all() {
    return List.of(new WeatherTask(), new InvertTask(), new EvaluateTask());
  }
}

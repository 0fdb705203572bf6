package org.portdust.forecast.readings;

import java.nio.file.Path;
import org.portdust.core.input.Confinement;
import org.portdust.core.input.Location;

/**
 * The folder beside a scenario that keeps its readings and its record of forecasts and plans:
 * {@code monitoring/NAME}, for {@code NAME.yaml}.
 */
public record MonitoringFolder(Path scenario) {
  /** The readings that were uploaded, posted or fetched. Nothing else has a copy of them. */
  public Path readings() {
    return part("readings");
  }

  /** The control room's forecasts as they were issued. */
  public Path issued() {
    return part("issued");
  }

  /** The plans that were adopted. */
  public Path plans() {
    return part("plans");
  }

  /** The modelled shares of past months, which can always be worked out again. */
  public Path cache() {
    return part("cache");
  }

  private Path part(String name) {
    String stem = String.valueOf(scenario.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    String relative = "monitoring/" + stem + "/" + name;
    Path folder = scenario.resolveSibling(relative);
    Confinement.requireInside(folder, relative, Location.of(scenario));
    return folder;
  }
}

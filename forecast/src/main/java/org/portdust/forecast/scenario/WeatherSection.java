package org.portdust.forecast.scenario;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.portdust.core.input.Findings;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.meteo.Site;
import org.portdust.meteo.Weather;
import org.portdust.meteo.format.WeatherFiles;
import org.portdust.meteo.format.WeatherSettings;

/** A scenario's {@code weather}: which file, and how to read it. */
final class WeatherSection {
  private final Findings findings;
  private final WeatherSettings settings;
  private final Optional<Path> file;
  private final boolean sound;

  WeatherSection(Fields scenario, Optional<Path> override, Path folder) {
    this.findings = scenario.findings();
    boolean nameAlone =
        scenario.node("weather").filter(node -> node instanceof Node.Scalar).isPresent();
    Fields fields =
        nameAlone
            ? new Fields(
                "weather", new Node.Mapping(scenario.location("weather"), List.of()), findings)
            : scenario.section("weather");
    Fields naming = nameAlone ? scenario : fields;
    String key = nameAlone ? "weather" : "file";
    if (override.isPresent()) {
      naming.node(key);
      naming.put(key, override.get().toString());
      this.file = override;
    } else {
      if (scenario.require("weather").has("weather")) {
        naming.require(key);
      }
      this.file = naming.file(key, folder, path -> path);
    }
    int faultsBefore = findings.faultCount();
    this.settings = new WeatherSettings(fields);
    this.sound = findings.faultCount() == faultsBefore;
    fields.finish();
  }

  /** The weather, unless it or its settings are at fault. */
  Optional<Weather> open(Site site, OptionalLong startS) {
    return file.filter(path -> sound)
        .flatMap(
            path ->
                findings.attempt(() -> WeatherFiles.open(path, settings, site, startS, findings)));
  }

  boolean skipsGaps() {
    return settings.skipsGaps();
  }
}

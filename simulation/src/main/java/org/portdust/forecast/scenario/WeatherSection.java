package org.portdust.forecast.scenario;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.InputFiles;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.meteo.Site;
import org.portdust.meteo.Weather;
import org.portdust.meteo.format.Provider;
import org.portdust.meteo.format.WeatherFiles;
import org.portdust.meteo.format.WeatherSettings;

/** A scenario's {@code weather}: which files or which provider, and how to read them. */
final class WeatherSection {
  private final Findings findings;
  private final WeatherSettings settings;
  private final List<Path> files;
  private final Optional<Provider> provider;
  private final boolean sound;
  private final boolean isPast;

  /**
   * @param isPast whether the weather is wanted of a time that is over, with whatever gaps it has
   */
  WeatherSection(Fields scenario, List<Path> overrides, Path folder, boolean isPast) {
    this.isPast = isPast;
    this.findings = scenario.findings();
    int faultsBefore = findings.faultCount();
    boolean namesAlone =
        scenario.node("weather").filter(node -> !(node instanceof Node.Mapping)).isPresent();
    Fields fields =
        namesAlone
            ? new Fields(
                "weather", new Node.Mapping(scenario.location("weather"), List.of()), findings)
            : scenario.section("weather");
    Fields naming = namesAlone ? scenario : fields;
    String key =
        namesAlone ? "weather" : fields.has("files") && !fields.has("file") ? "files" : "file";
    this.provider =
        (fields.has("provider")
                ? Optional.of(new Provider(fields, folder))
                : Optional.<Provider>empty())
            .filter(named -> overrides.isEmpty());
    if (naming.has(key)
        && (fields.has("provider") || (key.equals("file") && fields.has("files")))) {
      fields.fault(
          key, Message.of("key.either", key, fields.has("provider") ? "provider" : "files"));
    }
    if (overrides.isEmpty() && scenario.require("weather").has("weather") && provider.isEmpty()) {
      naming.require(key);
    }
    this.files = overrides.isEmpty() ? named(naming, key, folder) : overrides;
    if (!overrides.isEmpty()) {
      naming.put(key, overrides.stream().map(Path::toString).toList());
    }
    this.settings = new WeatherSettings(fields);
    this.sound = findings.faultCount() == faultsBefore;
    fields.finish();
  }

  /**
   * The weather, unless it or its settings are at fault. A provider is not asked on behalf of a
   * faulty scenario.
   */
  Optional<Weather> open(
      Site site, boolean siteIsSound, OptionalLong startS, OptionalLong lengthS) {
    if (provider.isPresent()) {
      return findings.faultCount() > 0
          ? Optional.empty()
          : findings.attempt(
              () ->
                  isPast
                      ? provider
                          .get()
                          .openPast(
                              settings,
                              site,
                              new Interval(
                                  startS.orElseThrow(),
                                  startS.orElseThrow() + lengthS.orElseThrow()),
                              findings)
                      : provider.get().open(settings, site, startS, lengthS, findings));
    }
    if (!sound || files.isEmpty()) {
      return Optional.empty();
    }
    return findings
        .attempt(
            () -> {
              try {
                return Optional.of(WeatherFiles.open(files, settings, site, startS, findings));
              } catch (InputException e) {
                // That a stand-in site lies outside a gridded file is no news.
                if (!siteIsSound && WeatherFiles.isOutside(e)) {
                  return Optional.<Weather>empty();
                }
                throw e;
              }
            })
        .flatMap(opened -> opened);
  }

  /** What a period takes its open ends from. A provider's weather reaches beyond it. */
  Interval usualPeriod(Weather weather, ZoneId zone, OptionalLong startS) {
    return provider
        .map(source -> source.usualPeriod(weather.span(), zone, startS))
        .orElseGet(weather::span);
  }

  /** Where the north of the weather's directions lies on the site's grid. */
  double northDeg(Site site) {
    return settings.gridNorth() ? 0 : site.projection().trueNorthDeg(site.grid().centre());
  }

  Optional<Provider> provider() {
    return provider;
  }

  boolean skipsGaps() {
    return isPast || settings.skipsGaps();
  }

  private List<Path> named(Fields naming, String key, Path folder) {
    if (naming.node(key).filter(node -> !node.items().isEmpty()).isEmpty()) {
      return naming.file(key, folder, path -> path).stream().toList();
    }
    return naming.parsedList(key, (name, at) -> InputFiles.existing(key, folder, name, at));
  }
}

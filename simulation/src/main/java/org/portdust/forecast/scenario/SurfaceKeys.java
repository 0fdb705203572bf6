package org.portdust.forecast.scenario;

import static java.lang.Math.round;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.portdust.core.geo.Point;
import org.portdust.core.input.Findings;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.core.tree.Setting;
import org.portdust.meteo.Site;
import org.portdust.meteo.Weather;
import org.portdust.meteo.boundary.Sea;
import org.portdust.meteo.boundary.Shoreline;
import org.portdust.meteo.boundary.SurfacedWeather;
import org.portdust.meteo.boundary.Town;
import org.portdust.meteo.format.Provider;
import org.portdust.meteo.format.SeaProvider;

/** The keys of a scenario's {@code site} that give it a sea and a town. */
final class SurfaceKeys {
  private static final String SEA = "sea_temperature_c";

  private static final int MONTHS = 12;

  /** A place this far from any land suggests that the land's outline is wrong or too small. */
  private static final int FAR_OUT_M = 1000;

  private final Findings findings;
  private final Optional<Land> land;
  private final Optional<Town> town;
  private final boolean isPast;
  private final Optional<SeaProvider> provider;

  /** By month; empty where the provider gives it, or there is no sea. */
  private final List<Double> seaC;

  /**
   * Reads the keys.
   *
   * @param land absent if the site names none, or it is at fault
   * @param isPast whether the period is over
   */
  SurfaceKeys(
      Fields site, Optional<Land> land, Path folder, Optional<Provider> weather, boolean isPast) {
    this.isPast = isPast;
    this.findings = site.findings();
    this.land = land;
    Optional<Node> sea = site.node(SEA);
    if (sea.filter(Node.Mapping.class::isInstance).isPresent()) {
      Fields keys = site.section(SEA);
      this.provider = Optional.of(new SeaProvider(keys, folder, weather));
      this.seaC = List.of();
      keys.finish();
    } else {
      this.provider = Optional.empty();
      this.seaC = byMonth(site);
    }
    if (sea.isPresent() && !site.has("land")) {
      site.fault(SEA, Message.of("sea.needs-land"));
    } else if (sea.isPresent() && land.filter(layer -> !layer.hasPolygons()).isPresent()) {
      site.fault(SEA, Message.of("sea.needs-polygons"));
    }
    this.town =
        site.number("population", Town.POPULATIONS).stream()
            .filter(people -> people > 0)
            .mapToObj(Town::new)
            .findFirst();
  }

  /** A sound scenario's weather over its surfaces. What is assumed of them is noted. */
  Weather over(
      Weather weather,
      Site site,
      Interval period,
      List<Interval> covered,
      List<Place> sources,
      List<Place> receptors) {
    boolean hasSea = provider.isPresent() || !seaC.isEmpty();
    if (covered.stream().allMatch(stretch -> isField(weather, stretch.startS()))) {
      if (hasSea || town.isPresent()) {
        findings.warn(Message.of("surface.own"));
      }
      return weather;
    }
    findings.assume(Message.of(hasSea ? "surface.sea" : "surface.no-sea"));
    findings.assume(
        town.map(own -> Message.of("surface.town", round(own.population())))
            .orElse(Message.of("surface.no-town")));
    if (!hasSea) {
      return town.isPresent() ? new SurfacedWeather(weather, Optional.empty(), town) : weather;
    }
    reviewPlaces(Stream.concat(sources.stream(), receptors.stream()));
    reviewAirTemperature(weather, covered);
    Envelope bounds = new Envelope();
    sources.forEach(source -> bounds.expandToInclude(source.geometry().getEnvelopeInternal()));
    Point port = new Point(bounds.centre().x, bounds.centre().y);
    LongToDoubleFunction temperatureC =
        provider
            .map(service -> service.open(site.place(), period, isPast, findings))
            .orElse(second -> seaC.get(Times.date(second, site.zone()).getMonthValue() - 1));
    Sea sea = new Sea(new Shoreline(land.orElseThrow()::contains, port), temperatureC);
    return new SurfacedWeather(weather, Optional.of(sea), town);
  }

  private static List<Double> byMonth(Fields site) {
    Optional<Node> listed = site.node(SEA).filter(Node.Sequence.class::isInstance);
    if (listed.isEmpty()) {
      OptionalDouble allYear = site.number(SEA, SeaProvider.TEMPERATURES_C);
      return allYear.isPresent() ? Collections.nCopies(MONTHS, allYear.getAsDouble()) : List.of();
    }
    List<Node> items = listed.get().items();
    if (items.size() != MONTHS) {
      site.fault(SEA, Message.of("sea.twelve", items.size()));
      return List.of();
    }
    List<Double> values =
        items.stream()
            .map(item -> site.number(SEA, item, SeaProvider.TEMPERATURES_C).orElse(0))
            .toList();
    site.put(SEA, new Setting.Items(values.stream().<Setting>map(Setting.Quantity::new).toList()));
    return values;
  }

  private static boolean isField(Weather weather, long second) {
    return weather.during(new Interval(second, second + 1)).stream()
        .allMatch(record -> record.cells() > 1);
  }

  private void reviewPlaces(Stream<Place> places) {
    Land outline = land.orElseThrow();
    List<String> farOut =
        places
            .filter(place -> !outline.contains(place.corners().get(0)))
            .filter(place -> !outline.isWithin(FAR_OUT_M, place.geometry()))
            .map(Place::id)
            .toList();
    if (!farOut.isEmpty()) {
      findings.warn(Message.of("sea.far-out", Names.some(farOut), FAR_OUT_M));
    }
  }

  private void reviewAirTemperature(Weather weather, List<Interval> covered) {
    double lacking =
        covered.stream()
            .flatMap(stretch -> stretch.split(Interval.HOUR_S).stream())
            .mapToDouble(hour -> weather.temperatureC(hour.startS()).isPresent() ? 0 : 1)
            .average()
            .orElse(0);
    if (lacking > 0) {
      findings.warn(Message.of("sea.no-air-temperature", Digits.rounded(100 * lacking, 2)));
    }
  }
}

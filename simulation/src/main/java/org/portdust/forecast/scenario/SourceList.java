package org.portdust.forecast.scenario;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.emission.Emitter;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.geo.Projection;
import org.portdust.core.input.Findings;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.emiport.PortEmissions;
import org.portdust.emiport.Source;
import org.portdust.emiport.SourceReader;
import org.portdust.emiport.activity.Footprint;
import org.portdust.emiport.activity.Windbreak;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.method.EmissionModel;
import org.portdust.emiport.puff.PuffFiles;
import org.portdust.emiport.rules.Rule;
import org.portdust.emiport.rules.RuleReader;
import org.portdust.emiport.rules.Stops;
import org.portdust.meteo.Weather;

/** A scenario's sources: its own or, when emission files are given, theirs. */
final class SourceList {
  private static final int MOST_SOURCES = 5000;

  private final Places places;
  private final List<Source> sources = new ArrayList<>();
  private final List<Operations.Standing> standings = new ArrayList<>();
  private final Catalog catalog;
  private final List<Pollutant> listed;
  private final Optional<PuffFiles> files;
  private final boolean fromFiles;

  SourceList(
      Fields scenario,
      List<Path> emissionFiles,
      List<Pollutant> listed,
      Projection projection,
      ZoneId zone,
      Path folder,
      boolean asCandidates) {
    Findings findings = scenario.findings();
    SourceReader reader = reader(scenario, projection, zone, folder);
    this.catalog = reader.catalog();
    this.places = new Places(projection, true);
    this.listed = listed;
    this.fromFiles = !emissionFiles.isEmpty();
    List<PlaceListReader.Item> items =
        PlaceListReader.read(scenario, "sources", folder, projection);
    if (items.size() > MOST_SOURCES) {
      scenario.fault(
          "sources", Message.of("place.too-many", "sources", items.size(), MOST_SOURCES));
      // Rules and the grid cannot be checked without the sources.
      findings.requireNoFaults();
    }
    for (PlaceListReader.Item item : items) {
      Place place = places.read(item);
      Footprint footprint = new Footprint(place.geometry());
      (asCandidates
              ? reader.readCandidate(place.id(), footprint, item.fields())
              : reader.read(place.id(), footprint, item.fields()))
          .ifPresent(sources::add);
      standings.add(Operations.Standing.read(item.fields()));
      item.finish();
    }
    if (asCandidates) {
      findings.forgetNotes();
    }
    if (fromFiles) {
      List<Source> named = findings.faultCount() == 0 ? sources : List.of();
      findings.forgetNotes();
      findings.assume(
          Message.of(
              "scenario.from-files", emissionFiles.stream().map(Path::getFileName).toList()));
      this.files = findings.attempt(() -> new PuffFiles(emissionFiles, listed, named, findings));
      files.ifPresent(
          found ->
              listed.stream()
                  .filter(pollutant -> !found.pollutants().contains(pollutant))
                  .forEach(
                      pollutant ->
                          findings.warn(Message.of("scenario.no-file-for", pollutant.label()))));
      return;
    }
    this.files = Optional.empty();
    if (scenario
        .require("sources")
        .node("sources")
        .filter(node -> node instanceof Node.Sequence && node.items().isEmpty())
        .isPresent()) {
      scenario.fault("sources", Message.of("scenario.no-sources"));
    }
    if (!asCandidates) {
      reader.reviewWindbreaks(sources, findings);
    }
    if (reader.model() == EmissionModel.AS_PUBLISHED) {
      findings.warn(Message.of("scenario.as-published"));
    }
  }

  /**
   * The reader of a scenario's sources, with its emission model, its catalogue and its windbreaks.
   */
  static SourceReader reader(Fields scenario, Projection projection, ZoneId zone, Path folder) {
    EmissionModel model =
        scenario.choice(
            "emission_model",
            List.of(EmissionModel.values()),
            EmissionModel::id,
            EmissionModel.CORRECTED);
    Catalog catalog = new Catalog(scenario);
    Places lines = new Places(projection, true);
    List<Windbreak> windbreaks =
        PlaceListReader.read(scenario, "windbreaks", folder, projection).stream()
            .map(item -> Windbreak.read(lines.read(item).geometry(), item.fields()))
            .toList();
    return new SourceReader(catalog, model, zone, folder, windbreaks);
  }

  Catalog catalog() {
    return catalog;
  }

  /** The places that must lie on the grid. */
  List<Place> places() {
    if (!fromFiles) {
      return places.all();
    }
    return files.stream()
        .flatMap(
            found ->
                IntStream.range(0, found.emitters().size())
                    .mapToObj(
                        i -> {
                          Emitter emitter = found.emitters().get(i);
                          return new Place(
                              found.sourceIds().get(emitter.source()),
                              Shapes.point(emitter.position()),
                              found.location(i));
                        }))
        .toList();
  }

  /** The time that each emission file covers. */
  Map<Path, Interval> fileSpans() {
    return files.map(PuffFiles::spans).orElse(Map.of());
  }

  List<Pollutant> pollutants() {
    return files.map(PuffFiles::pollutants).orElse(listed);
  }

  List<Shown> shown() {
    List<Shown> own =
        sources.stream()
            .map(
                source ->
                    new Shown(
                        source.id(),
                        Optional.of(source.operation()),
                        source.footprint().geometry()))
            .toList();
    if (files.isEmpty()) {
      return own;
    }
    Map<String, Shown> byId = new HashMap<>();
    places()
        .forEach(
            place ->
                byId.putIfAbsent(
                    place.id(), new Shown(place.id(), Optional.empty(), place.geometry())));
    own.forEach(source -> byId.put(source.id(), source));
    return files.get().sourceIds().stream().map(id -> requireNonNull(byId.get(id))).toList();
  }

  /** The scenario's rules; none in a run from files, though they are still checked. */
  List<Rule> rules(Fields scenario, double northDeg) {
    List<Rule> rules =
        new RuleReader(sources, places.all().stream().map(Place::id).toList(), catalog, northDeg)
            .read(scenario);
    if (fromFiles && !rules.isEmpty()) {
      scenario.findings().assume(Message.of("rules.not-on-files"));
    }
    return fromFiles ? List.of() : rules;
  }

  Operations operations(
      List<Rule> rules,
      Weather weather,
      Interval period,
      List<Interval> covered,
      Findings findings) {
    if (fromFiles) {
      return Operations.NONE;
    }
    Stops stops = new Stops(sources, rules, catalog.alternatives(), weather, period, covered);
    stops.review(findings);
    return new Operations(sources, standings, catalog.controls(), rules, stops.under(rules));
  }

  EmissionSeries open(Operations operations, Weather weather, ZoneId zone, Interval period) {
    return files
        .map(PuffFiles::open)
        .orElseGet(
            () ->
                new PortEmissions(
                    sources, operations.ruling().works(), listed, weather, zone, period));
  }
}

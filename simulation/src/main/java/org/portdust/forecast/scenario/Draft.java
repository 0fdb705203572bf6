package org.portdust.forecast.scenario;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.geo.Grid;
import org.portdust.core.geo.Point;
import org.portdust.core.geo.Projection;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.emiport.Source;
import org.portdust.emiport.SourceReader;
import org.portdust.emiport.activity.Footprint;
import org.portdust.forecast.readings.MonitorNetwork;
import org.portdust.forecast.readings.ObservationSettings;
import org.portdust.meteo.Site;
import org.portdust.meteo.Weather;

/**
 * A scenario while it is being put together. Each part can be read by itself, with the readers that
 * a whole {@link Scenario} uses, although others are still missing or at fault.
 */
public final class Draft {
  public static final String SOURCES = "sources";
  public static final String RECEPTORS = "receptors";

  /** The keys that can state where a source or a receptor is. */
  public static final List<String> POSITION = List.of("x", "y", "lat", "lon", "line", "polygon");

  private final Path folder;
  private final Node tree;
  private final Projection projection;
  private final ZoneId zone;

  /**
   * A source or a receptor.
   *
   * @param shape absent where its position is at fault
   * @param isFeature whether a map layer's feature placed it, and not its keys
   */
  public record Item(Fields fields, String id, Optional<Geometry> shape, boolean isFeature) {
    /** Reads the rest of a source's keys. One with no sound position is read as a point. */
    public Optional<Source> asSource(SourceReader reader) {
      Footprint footprint = new Footprint(shape.orElseGet(() -> Shapes.point(new Point(0, 0))));
      Optional<Source> source = reader.read(id, footprint, fields);
      Operations.Standing.read(fields);
      fields.finish();
      return source;
    }

    /** Reads the rest of a receptor's keys. */
    public void asReceptor() {
      ScenarioReader.receptorHeightM(fields);
      Monitoring.Instrument.read(fields);
      fields.finish();
    }
  }

  /** Needs only a sound {@code site.crs} and {@code site.time_zone}. */
  public Draft(Path folder, Node tree) {
    this.folder = folder;
    this.tree = tree;
    Fields site = root(new Findings()).section("site").require("crs", "time_zone");
    Optional<Projection> crs = site.parsed("crs", Projection::of);
    Optional<ZoneId> timeZone = site.parsed("time_zone", Times::zone);
    if (crs.isEmpty() || timeZone.isEmpty()) {
      site.passOverForeignKeys();
      site.finish();
      site.findings().requireNoFaults();
    }
    this.projection = crs.orElseThrow();
    this.zone = timeZone.orElseThrow();
  }

  public static Node parse(TextFile yaml) {
    return YamlTree.parse(yaml);
  }

  public Path folder() {
    return folder;
  }

  public Node tree() {
    return tree;
  }

  public ZoneId zone() {
    return zone;
  }

  /** A fresh reader of the whole scenario. */
  public Fields root(Findings findings) {
    return new Fields("scenario", tree, findings);
  }

  /** The same scenario with another value under one key. */
  public Draft with(String key, Node value) {
    return new Draft(folder, tree.with(key, value));
  }

  /** The {@link #SOURCES} or the {@link #RECEPTORS}, with their ids and positions read. */
  public List<Item> items(String key, Findings findings) {
    Places places = new Places(projection, key.equals(SOURCES));
    List<Item> items = new ArrayList<>();
    for (PlaceListReader.Item item :
        PlaceListReader.read(root(findings), key, folder, projection)) {
      int soundBefore = places.all().size();
      Place place = places.read(item);
      items.add(
          new Item(
              item.fields(),
              place.id(),
              Optional.of(place.geometry()).filter(sound -> places.all().size() > soundBefore),
              item.shape().isPresent()));
    }
    return items;
  }

  /** A reader of sources, with the scenario's own materials, controls, windbreaks and model. */
  public SourceReader sourceReader() {
    return SourceList.reader(root(new Findings()), projection, zone, folder);
  }

  /** The grid, unless it is at fault. Places off it become faults. */
  public Optional<Grid> grid(Findings findings) {
    return new GridReader(root(findings).section("grid"), projection)
        .read(places(SOURCES), places(RECEPTORS));
  }

  /** The site, with the usual roughness: enough for a map or a look at the weather. */
  public Site site() {
    Findings findings = new Findings();
    Optional<Grid> grid = grid(findings);
    if (grid.isEmpty()) {
      findings.requireNoFaults();
      throw new InputException(tree.location(), Message.of("key.missing", "grid"));
    }
    Fields keys = root(findings).section("site");
    return new Site(projection, grid.get(), zone, ScenarioReader.roughnessM(keys));
  }

  /** The shore; none where its file is at fault. */
  public List<Geometry> land(Site site) {
    Findings findings = new Findings();
    return root(findings)
        .section("site")
        .file("land", folder, path -> new Land(path, site, findings).onMap(site, findings))
        .orElse(List.of());
  }

  /** The weather, unless it is at fault. The caller closes it. */
  public Optional<Weather> weather(Fields root) {
    return weather(root, List.of());
  }

  /** The time that some files cover, read with the scenario's weather settings. */
  public Interval spanOf(List<Path> files) {
    Findings findings = new Findings();
    Optional<Weather> opened = weather(root(findings), files);
    Optional<Interval> span = opened.map(Weather::span);
    opened.ifPresent(Weather::close);
    findings.requireNoFaults();
    return span.orElseThrow();
  }

  private Optional<Weather> weather(Fields root, List<Path> files) {
    PeriodReader period =
        new PeriodReader(root.muted().section("period"), Overrides.NONE, zone, Interval.MINUTE_S);
    return new WeatherSection(root, files, folder, false)
        .open(site(), true, period.startS(), OptionalLong.empty());
  }

  /**
   * The monitors, for readings that arrive whatever state the rest of the scenario is in.
   *
   * @param when about when the readings are of
   */
  public MonitorNetwork monitors(Interval when, Findings findings) {
    List<Item> receptors = items(RECEPTORS, new Findings());
    Fields root = root(findings);
    Fields keys = root.section(ObservationSettings.SECTION);
    Stream.of("file", "files", "url").forEach(keys::node);
    Monitoring monitoring =
        Monitoring.read(
            keys,
            receptors.stream().map(item -> Monitoring.Instrument.read(item.fields())).toList());
    Pollutant measured =
        MonitorNetwork.measuredAmong(ScenarioReader.pollutants(root), tree.location());
    findings.requireNoFaults();
    return new MonitorNetwork(
        monitoring.named(receptors.stream().map(Item::id).toList()),
        new ObservationSettings(ObservationSettings.SECTION, keys.inForce()),
        measured,
        zone,
        when,
        findings);
  }

  /** The files that {@code weather} names and that exist. */
  public List<Path> weatherFiles() {
    Node weather = tree.get("weather").orElse(tree);
    Node named = weather.get("file").or(() -> weather.get("files")).orElse(weather);
    Findings unheard = new Findings();
    List<Path> files = new ArrayList<>();
    for (Node name : named instanceof Node.Scalar ? List.of(named) : named.items()) {
      unheard
          .attempt(() -> InputFiles.existing("weather", folder, name.text(), name.location()))
          .ifPresent(files::add);
    }
    return files;
  }

  private List<Place> places(String key) {
    Places places = new Places(projection, key.equals(SOURCES));
    PlaceListReader.read(root(new Findings()), key, folder, projection).forEach(places::read);
    return places.all();
  }
}

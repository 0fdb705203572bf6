package org.portdust.forecast.scenario;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Geometry;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.emission.Release;
import org.portdust.core.geo.Grid;
import org.portdust.core.geo.Projection;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.input.UnavailableException;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.emiport.rules.Rule;
import org.portdust.forecast.limits.Limits;
import org.portdust.forecast.readings.MonitorNetwork;
import org.portdust.forecast.readings.ObservationSettings;
import org.portdust.meteo.Site;
import org.portdust.meteo.Weather;
import org.portdust.portpuff.Dispersion;
import org.portdust.portpuff.Receptor;
import org.portdust.portpuff.particle.Deposition;
import org.portdust.portpuff.spread.Scheme;

/**
 * Reads a scenario section by section. Where one is at fault a stand-in takes its place, so that
 * the others are still checked and every fault is found in one pass.
 */
final class ScenarioReader {
  private static final int VERSION = 1;
  private static final int MOST_RECEPTORS = 20_000;

  private static final Range ROUGHNESSES_M = new Range(0.0001, 3);
  private static final Range DEPOSITION_VELOCITIES_MS = new Range(0, 1);
  private static final double USUAL_ROUGHNESS_M = 0.1;
  private static final double BREATHING_HEIGHT_M = 2;
  private static final List<Pollutant> USUAL_POLLUTANTS =
      List.of(Pollutant.PM10, Pollutant.SETTLEABLE);
  private static final String STAND_IN_CRS = "EPSG:32631";
  private static final Grid STAND_IN_GRID = new Grid(500_000, 4_500_000, 1, 1, 250);

  private final Path file;
  private final Path folder;
  private final Overrides overrides;
  private final Findings findings = new Findings();
  private final Fields root;
  private final boolean asCandidates;
  private final List<Monitoring.Instrument> instruments = new ArrayList<>();
  private boolean isPast;

  /** Gives the whole days that are wanted in place of the period, in the site's zone. */
  private Optional<Function<ZoneId, Interval>> days = Optional.empty();

  ScenarioReader(Path file, Overrides overrides, boolean asCandidates) {
    this.asCandidates = asCandidates;
    this.file = file;
    this.folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
    this.overrides = overrides;
    Node tree = YamlTree.read(file, findings);
    if (!(tree instanceof Node.Mapping)) {
      throw new InputException(Location.of(file), Message.of("scenario.not-a-scenario"));
    }
    this.root = new Fields("scenario", tree, findings);
  }

  /** The keys that have been asked for. */
  Fields keys() {
    return root;
  }

  Scenario read() {
    return read(!asCandidates);
  }

  /**
   * Reads the scenario for its share in a time that is over: gaps in the weather are skipped, and
   * no background or reading is fetched.
   */
  Scenario readPast() {
    isPast = true;
    return read(false);
  }

  Scenario readDays(LocalDate first, LocalDate last) {
    days =
        Optional.of(
            zone ->
                new Interval(Interval.day(first, zone).startS(), Interval.day(last, zone).endS()));
    return read(false);
  }

  /** Reads the scenario, with its period widened to {@link WholeDays} or as it was asked for. */
  Scenario read(boolean wholeDays) {
    readVersion();
    root.text("caution").ifPresent(text -> findings.warn(Message.of("scenario.caution", text)));
    String name = root.text("name").orElse(String.valueOf(file.getFileName()));
    Fields siteKeys = root.section("site").require("crs", "time_zone");
    Optional<Projection> crs = siteKeys.parsed("crs", Projection::of);
    Optional<ZoneId> timeZone = siteKeys.parsed("time_zone", Times::zone);
    Projection projection = crs.orElseGet(() -> Projection.of(STAND_IN_CRS, root.location()));
    ZoneId zone = timeZone.orElse(ZoneOffset.UTC);

    SourceList sources =
        new SourceList(
            root,
            overrides.emissionFiles(),
            pollutants(root),
            projection,
            zone,
            folder,
            asCandidates);
    Places receptorPlaces = new Places(projection, false);
    List<Receptor> receptors = receptors(receptorPlaces, projection);
    Predicate<Place> checkable = place -> crs.isPresent() || place.asWritten().isEmpty();
    Optional<Grid> grid =
        new GridReader(root.section("grid"), projection)
            .read(
                sources.places().stream().filter(checkable).toList(),
                receptorPlaces.all().stream().filter(checkable).toList());
    Site site = new Site(projection, grid.orElse(STAND_IN_GRID), zone, roughnessM(siteKeys));
    Optional<Land> outline = siteKeys.file("land", folder, path -> new Land(path, site, findings));
    List<Geometry> land =
        outline
            .flatMap(layer -> findings.attempt(() -> layer.onMap(site, findings)))
            .orElse(List.of());

    PeriodReader periods =
        new PeriodReader(
            root.section("period"),
            days.map(wanted -> Overrides.during(wanted.apply(zone), zone)).orElse(overrides),
            zone,
            asCandidates ? 1 : Interval.MINUTE_S);
    WeatherSection weatherKeys = new WeatherSection(root, overrides.weather(), folder, isPast);
    SurfaceKeys surfaces =
        new SurfaceKeys(siteKeys, outline, folder, weatherKeys.provider(), isPast);
    siteKeys.finish();
    Dispersion dispersion = dispersion(root.section("dispersion"));
    Fields observations = root.section(ObservationSettings.SECTION);
    ReadingSources readings = new ReadingSources(observations, file, folder);
    Monitoring monitoring = Monitoring.read(observations, instruments);
    Optional<Pollutant> learned = learned(observations, sources.pollutants());
    Limits limits =
        new Limits(
            root,
            sources.pollutants().stream()
                .filter(listed -> !asCandidates && !learned.equals(Optional.of(listed)))
                .toList());
    List<BackgroundKeys> backgrounds =
        BackgroundKeys.read(
            root.part(BackgroundKeys.SECTION).orElseThrow(), folder, weatherKeys.provider());

    Fields outputKeys = root.section("output");
    if (!dispersion.deposition().enabled() && sources.pollutants().contains(Pollutant.SETTLEABLE)) {
      findings.warn(Message.of("limits.no-deposition"));
    }
    List<Rule> rules = sources.rules(root, weatherKeys.northDeg(site));
    Errors errors = Errors.read(root.section("ensemble"));
    PlanSettings.read(root.section(PlanSettings.SECTION), sources.catalog());
    root.finish();
    if (findings.faultCount() == 0 && receptors.isEmpty()) {
      SizeLimits.checkCells(root, site.grid(), sources.shown(), sources.pollutants().size());
      JudgedCells.describe(site.grid(), sources.shown(), land, findings);
    }
    SizeLimits.checkPairs(root, sources.shown().size(), receptors.size());
    Optional<Interval> inFiles = sources.fileSpans().values().stream().findFirst();
    OptionalLong startS =
        periods.startS().isPresent()
            ? periods.startS()
            : inFiles.stream().mapToLong(Interval::startS).findFirst();

    Optional<Weather> weather =
        weatherKeys.open(site, crs.isPresent() && grid.isPresent(), startS, periods.lengthS());
    Optional<Interval> period =
        weather
            .filter(found -> timeZone.isPresent())
            .flatMap(
                found ->
                    periods.within(inFiles.orElse(weatherKeys.usualPeriod(found, zone, startS))));
    period.ifPresent(
        asked -> SizeLimits.checkDays(root, receptors.size(), asked.dates(zone).size()));
    List<Interval> covered =
        period
            .map(
                asked ->
                    days.isPresent()
                        ? periods.coveredAsFarAsKnown(asked, weather.orElseThrow())
                        : periods.covered(asked, weather.orElseThrow(), weatherKeys.skipsGaps()))
            .orElse(List.of());
    period.ifPresent(
        asked ->
            sources
                .fileSpans()
                .forEach((path, span) -> periods.requireEmissions(asked, path, span)));
    weather
        .filter(found -> crs.isPresent() && grid.isPresent())
        .ifPresent(found -> requireCovered(sources.places(), found));
    Output output =
        Output.read(
            outputKeys,
            overrides.emissionFiles().isEmpty(),
            !receptors.isEmpty(),
            period.map(Interval::seconds).orElse(0L));
    if (output.emissionFiles() || inFiles.isPresent()) {
      period.ifPresent(periods::requireClockMinutes);
    }
    if (findings.faultCount() > 0) {
      weather.ifPresent(Weather::close);
    }
    findings.requireNoFaults();
    TimeZoneFit.of(site.place(), zone).ifPresent(misfit -> findings.warn(misfit.message()));
    ReceptorsOnSources.review(receptorPlaces.all(), sources.places(), site.grid(), findings);
    Interval run =
        wholeDays
            ? WholeDays.widen(
                period.orElseThrow(),
                weather.orElseThrow(),
                sources.fileSpans().values(),
                zone,
                findings)
            : period.orElseThrow();
    List<Interval> coveredInRun = WholeDays.covered(covered, period.get(), run);
    weather.orElseThrow().review(run, findings);
    Operations operations = sources.operations(rules, weather.get(), run, coveredInRun, findings);
    try {
      for (BackgroundKeys keys : backgrounds) {
        if (!isPast && sources.pollutants().contains(keys.pollutant())) {
          limits = keys.addTo(limits, site, run, learned.equals(Optional.of(keys.pollutant())));
        }
      }
    } catch (InputException | UnavailableException e) {
      weather.get().close();
      throw e;
    }
    Scenario scenario =
        new Scenario(
            Location.of(file),
            name,
            site,
            run,
            coveredInRun,
            surfaces.over(
                weather.get(), site, run, coveredInRun, sources.places(), receptorPlaces.all()),
            sources.pollutants(),
            sources.shown(),
            operations,
            () -> sources.open(operations, weather.get(), zone, run),
            receptors,
            monitoring,
            dispersion,
            limits,
            errors,
            output,
            land,
            root.inForce(),
            findings);
    if (!isPast) {
      readings.fetch(scenario::monitors);
    }
    if (asCandidates) {
      return scenario;
    }
    try {
      // Learning runs the whole history.
      return new AdoptedPlans(file).appliedTo(scenario, learned.isPresent() && !isPast);
    } catch (InputException e) {
      scenario.close();
      throw e;
    }
  }

  /** The pollutant whose background is learned from the monitors, if any is. */
  private Optional<Pollutant> learned(Fields observations, List<Pollutant> listed) {
    ObservationSettings settings =
        new ObservationSettings(ObservationSettings.SECTION, observations.inForce());
    return overrides.emissionFiles().isEmpty() && ReadingSources.exist(settings, file)
        ? findings.attempt(() -> MonitorNetwork.measuredAmong(listed, observations.location()))
        : Optional.empty();
  }

  static double roughnessM(Fields site) {
    return site.number("roughness_m", ROUGHNESSES_M, USUAL_ROUGHNESS_M);
  }

  static double receptorHeightM(Fields receptor) {
    return receptor.number("height_m", Release.HEIGHTS_M, BREATHING_HEIGHT_M);
  }

  private void requireCovered(List<Place> sources, Weather weather) {
    sources.stream()
        .filter(place -> !place.corners().stream().allMatch(weather::covers))
        .forEach(
            place ->
                findings.fault(place.location(), Message.of("place.outside-weather", place.id())));
  }

  private void readVersion() {
    if (root.wholeNumber("version", new Range(1, Integer.MAX_VALUE), VERSION) > VERSION) {
      throw new InputException(
          root.location("version"), Message.of("scenario.newer-version", VERSION));
    }
  }

  static List<Pollutant> pollutants(Fields root) {
    List<Pollutant> listed = root.choices("pollutants", List.of(Pollutant.values()), Pollutant::id);
    if (root.has("pollutants") && root.list("pollutants").isEmpty()) {
      root.fault("pollutants", Message.of("scenario.no-pollutants"));
    }
    List<Pollutant> pollutants =
        listed.isEmpty() ? USUAL_POLLUTANTS : listed.stream().sorted().toList();
    root.put("pollutants", pollutants.stream().map(Pollutant::id).toList());
    return pollutants;
  }

  private List<Receptor> receptors(Places places, Projection projection) {
    List<PlaceListReader.Item> items = PlaceListReader.read(root, "receptors", folder, projection);
    if (items.size() > MOST_RECEPTORS) {
      root.fault(
          "receptors", Message.of("place.too-many", "receptors", items.size(), MOST_RECEPTORS));
      return List.of();
    }
    List<Receptor> receptors = new ArrayList<>();
    for (PlaceListReader.Item item : items) {
      Place place = places.read(item);
      receptors.add(
          new Receptor(place.id(), place.corners().get(0), receptorHeightM(item.fields())));
      instruments.add(Monitoring.Instrument.read(item.fields()));
      item.finish();
    }
    return receptors;
  }

  private static Dispersion dispersion(Fields fields) {
    Scheme scheme =
        fields.choice("scheme", List.of(Scheme.values()), Scheme::id, Scheme.SIMILARITY);
    int stepS = fields.wholeNumber("step_s", Dispersion.STEPS_S, Interval.MINUTE_S);
    Deposition deposition =
        new Deposition(
            fields.flag("deposition", true),
            fields.number("deposition_velocity_ms", DEPOSITION_VELOCITIES_MS));
    if (!deposition.enabled() && deposition.fixedVelocityMs().isPresent()) {
      fields.fault(
          "deposition_velocity_ms",
          Message.of("key.either", "deposition: false", "deposition_velocity_ms"));
    }
    boolean cutsMapEdge = fields.flag("calpuff_edge", scheme != Scheme.SIMILARITY);
    if (cutsMapEdge) {
      fields.findings().assume(Message.of("scenario.calpuff-edge"));
    }
    fields.finish();
    return new Dispersion(scheme, stepS, deposition, cutsMapEdge);
  }
}

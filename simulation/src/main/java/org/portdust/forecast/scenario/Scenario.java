package org.portdust.forecast.scenario;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.locationtech.jts.geom.Geometry;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.geo.Grid;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Location;
import org.portdust.core.time.Interval;
import org.portdust.core.tree.Setting;
import org.portdust.emiport.PortEmissions;
import org.portdust.emiport.Source;
import org.portdust.emiport.activity.Work;
import org.portdust.emiport.catalog.Alternatives;
import org.portdust.emiport.rules.Rule;
import org.portdust.emiport.rules.Ruling;
import org.portdust.emiport.rules.Stops;
import org.portdust.emiport.rules.WorkSchedule;
import org.portdust.forecast.limits.Limits;
import org.portdust.forecast.outlook.Outlook;
import org.portdust.forecast.outlook.SourceFactor;
import org.portdust.forecast.readings.MonitorNetwork;
import org.portdust.forecast.readings.ObservationSettings;
import org.portdust.meteo.Site;
import org.portdust.meteo.Weather;
import org.portdust.portpuff.Dispersion;
import org.portdust.portpuff.Receptor;

/**
 * A scenario that has passed every check. Closing it closes its weather.
 *
 * @param file where a fault of the scenario as a whole is placed
 * @param covered the parts of the period that have weather
 * @param pollutants those to report
 * @param sources in the order of the emissions' source ids
 * @param emissions opens the emissions, afresh at each call
 * @param land the shore, in the site's projection
 * @param settings every setting in force
 * @param findings the warnings and assumptions so far, and the files read
 */
public record Scenario(
    Location file,
    String name,
    Site site,
    Interval period,
    List<Interval> covered,
    Weather weather,
    List<Pollutant> pollutants,
    List<Shown> sources,
    Operations operations,
    Supplier<EmissionSeries> emissions,
    List<Receptor> receptors,
    Monitoring monitoring,
    Dispersion dispersion,
    Limits limits,
    Errors errors,
    Output output,
    List<Geometry> land,
    Setting settings,
    Findings findings)
    implements AutoCloseable {

  /**
   * Reads and checks a scenario file and all that it names. Every fault is in the one exception.
   */
  public static Scenario read(Path file, Overrides overrides) {
    return new ScenarioReader(file, overrides, false).read();
  }

  /** Likewise, for work that gives no verdict: the period is never widened to {@link WholeDays}. */
  public static Scenario readExactPeriod(Path file, Overrides overrides) {
    return new ScenarioReader(file, overrides, false).read(false);
  }

  /**
   * Likewise, for an inversion: the sources need only a place and an operation, and the period may
   * last any seconds. Its emissions mean nothing.
   */
  public static Scenario readCandidates(Path file, Overrides overrides) {
    return new ScenarioReader(file, overrides, true).read();
  }

  /**
   * Likewise, for some days that are over, both included, in place of its period. Hours with no
   * weather are skipped.
   *
   * @param weather files in place of its own; empty for none
   */
  public static Scenario readDays(Path file, List<Path> weather, LocalDate first, LocalDate last) {
    return new ScenarioReader(
            file, new Overrides(weather, Optional.empty(), Optional.empty(), List.of()), false)
        .readDays(first, last);
  }

  public Grid grid() {
    return site.grid();
  }

  public ZoneId zone() {
    return site.zone();
  }

  /** Its monitors, and the reader of their files. */
  public MonitorNetwork monitors() {
    return new MonitorNetwork(
        monitoring.named(receptors.stream().map(Receptor::id).toList()),
        observationSettings(),
        MonitorNetwork.measuredAmong(pollutants, file),
        zone(),
        period,
        findings);
  }

  /** Whether it has a source of readings, so that its forecast learns. */
  public boolean learns() {
    return ReadingSources.exist(observationSettings(), Path.of(file.file()));
  }

  private ObservationSettings observationSettings() {
    Setting section =
        settings instanceof Setting.Group root
            ? root.values().get(ObservationSettings.SECTION)
            : null;
    return new ObservationSettings(
        ObservationSettings.SECTION,
        Objects.requireNonNullElse(section, new Setting.Group(Map.of())));
  }

  /**
   * The scenario as it stood in a time that is over, if its weather is a provider's, who must then
   * be asked for that time. It has findings of its own, and the caller closes it.
   */
  public Optional<Scenario> fetchedFor(Interval past) {
    if (settings.at("weather", "provider").isEmpty()
        || settings.at("weather", "file").or(() -> settings.at("weather", "files")).isPresent()) {
      return Optional.empty();
    }

    return Optional.of(
        new ScenarioReader(Path.of(file.file()), Overrides.during(past, zone()), false).readPast());
  }

  /**
   * The same scenario with what the monitors have taught: its backgrounds, and its factors on the
   * sources.
   */
  public Scenario learned(Outlook outlook) {
    List<Source> scaled = new ArrayList<>(operations.sources());
    for (int s = 0; s < scaled.size(); s++) {
      SourceFactor factor = outlook.factors().get(s);
      if (factor.state() == SourceFactor.State.APPLIED) {
        scaled.set(s, scaled.get(s).scaledTo(factor.applied()));
      }
    }
    Operations corrected =
        new Operations(
            scaled,
            operations.standings(),
            operations.controls(),
            operations.rules(),
            operations.ruling());
    Supplier<EmissionSeries> emitted =
        () ->
            new PortEmissions(
                scaled, corrected.ruling().works(), pollutants, weather, zone(), period);
    return with(weather, corrected, emitted, limits.with(outlook), findings);
  }

  /** Whether a forecast writes maps and fields.nc, and not only the values at the receptors. */
  public boolean hasFields() {
    return !settings.at("output", "fields").equals(Optional.of(new Setting.Flag(false)));
  }

  /** The same scenario with other emissions of the same sources. */
  public Scenario emitting(Supplier<EmissionSeries> other) {
    return with(weather, operations, other, findings);
  }

  /** The same scenario with its sources worked in some way, in place of its rules. */
  public Scenario worked(Ruling ruling) {
    return with(
        weather, operations.with(List.of(), ruling), () -> emissions(ruling.works()), findings);
  }

  /**
   * The same scenario under other weather for the same times, to which the rules and the emissions
   * respond. It has findings of its own.
   */
  public Scenario under(Weather other) {
    if (operations.sources().isEmpty()) {
      return with(other, operations, emissions, new Findings());
    }
    List<Rule> rules = operations.rules();
    Ruling ruling = ruling(schedule(), other);
    return with(
        other,
        operations.with(rules, ruling),
        () -> emissions(ruling.works(), other),
        new Findings());
  }

  /** The schedule that its sources follow: that of its adopted plans, or one put in their place. */
  public WorkSchedule schedule() {
    return WorkSchedule.of(operations.ruling());
  }

  /** The same scenario with its sources following another schedule. */
  public Scenario following(WorkSchedule schedule) {
    Ruling ruling = ruling(schedule, weather);
    return with(
        weather,
        operations.with(operations.rules(), ruling),
        () -> emissions(ruling.works()),
        findings);
  }

  private Ruling ruling(WorkSchedule schedule, Weather under) {
    return schedule.over(
        stops(operations.rules(), under).under(operations.rules()),
        operations.sources(),
        Alternatives.inForce(settings),
        period,
        covered);
  }

  /** When any of some rules would stop the sources. */
  public Stops stops(List<Rule> rules) {
    return stops(rules, weather);
  }

  private Stops stops(List<Rule> rules, Weather under) {
    return new Stops(
        operations.sources(), rules, Alternatives.inForce(settings), under, period, covered);
  }

  /** The emissions if each source is worked in some way. */
  public PortEmissions emissions(List<Work> works) {
    return emissions(works, weather);
  }

  private PortEmissions emissions(List<Work> works, Weather under) {
    return new PortEmissions(operations.sources(), works, pollutants, under, zone(), period);
  }

  private Scenario with(
      Weather otherWeather,
      Operations otherOperations,
      Supplier<EmissionSeries> otherEmissions,
      Findings otherFindings) {
    return with(otherWeather, otherOperations, otherEmissions, limits, otherFindings);
  }

  private Scenario with(
      Weather otherWeather,
      Operations otherOperations,
      Supplier<EmissionSeries> otherEmissions,
      Limits otherLimits,
      Findings otherFindings) {
    return new Scenario(
        file,
        name,
        site,
        period,
        covered,
        otherWeather,
        pollutants,
        sources,
        otherOperations,
        otherEmissions,
        receptors,
        monitoring,
        dispersion,
        otherLimits,
        errors,
        output,
        land,
        settings,
        otherFindings);
  }

  /** The cells that a source touches, which no verdict is based on. */
  public BitSet sourceCells() {
    return SourceCells.of(grid(), sources);
  }

  @Override
  public void close() {
    weather.close();
  }
}

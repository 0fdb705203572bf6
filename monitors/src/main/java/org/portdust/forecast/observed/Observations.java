package org.portdust.forecast.observed;

import static java.lang.Math.max;

import java.io.File;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Times;
import org.portdust.forecast.readings.MonitorNetwork;
import org.portdust.forecast.readings.SampleSeries;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.portpuff.Receptor;
import org.portdust.portpuff.inverse.Monitor;
import org.portdust.portpuff.inverse.Sample;

/**
 * What a scenario's receptors measured of one pollutant.
 *
 * @param monitors the receptors and background stations that have a reading wholly within the
 *     period, each with all its readings
 */
public record Observations(Pollutant pollutant, List<Monitor> monitors) {
  private static final Location FLAG = new Location("--observations", 0);

  /**
   * Reads some files. The pollutant is PM10 if the scenario lists it, and else its first.
   *
   * @param files each a path, or {@code ID=PATH} for a file that holds one receptor's readings.
   *     With none, the scenario's own readings are taken.
   */
  public static Observations read(Scenario scenario, List<String> files) {
    Findings findings = scenario.findings();
    MonitorNetwork network = scenario.monitors();
    Pollutant pollutant = network.pollutant();
    if (scenario.receptors().isEmpty()) {
      throw new InputException(scenario.file(), Message.of("observed.no-receptors"));
    }
    findings.assume(Message.of("observed.pollutant", pollutant.label()));
    List<MonitorNetwork.Entry> entries = new ArrayList<>();
    for (String file : files.stream().flatMap(Observations::expanded).toList()) {
      findings.attempt(() -> entriesOf(file, network)).ifPresent(entries::addAll);
    }
    findings.requireNoFaults();
    if (files.isEmpty()) {
      List<SampleSeries> own = network.readAll(Path.of(scenario.file().file()));
      for (int r = 0; r < own.size(); r++) {
        for (Sample sample : own.get(r).samples()) {
          entries.add(new MonitorNetwork.Entry(r, sample, scenario.file()));
        }
      }
      if (entries.isEmpty()) {
        throw new InputException(scenario.file(), Message.of("observed.none"));
      }
    }
    return requireStations(
        new Observations(pollutant, monitors(entries, scenario, network.ids())), scenario);
  }

  /** Those of some monitors that a scenario names as background stations, or all the others. */
  public static List<Monitor> select(List<Monitor> monitors, Scenario scenario, boolean stations) {
    List<String> ids = scenario.monitors().stationIds();
    return monitors.stream()
        .filter(monitor -> ids.contains(monitor.receptor().id()) == stations)
        .toList();
  }

  private static Observations requireStations(Observations read, Scenario scenario) {
    List<String> named = scenario.monitors().stationIds();
    if (!named.isEmpty() && select(read.monitors, scenario, true).isEmpty()) {
      throw new InputException(
          scenario.file(), Message.of("observed.no-background", Names.some(named)));
    }
    if (select(read.monitors, scenario, false).isEmpty()) {
      throw new InputException(scenario.file(), Message.of("observed.only-background"));
    }
    return read;
  }

  /**
   * The files that a name with {@code *} or {@code ?} stands for, where no shell has listed them.
   */
  private static Stream<String> expanded(String named) {
    File file = new File(named);
    if (!file.getName().matches(".*[*?].*") || file.exists()) {
      return Stream.of(named);
    }
    String pattern = Pattern.quote(file.getName()).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q");
    String[] names =
        file.getAbsoluteFile().getParentFile().list((folder, name) -> name.matches(pattern));
    return names == null || names.length == 0
        ? Stream.of(named)
        : Arrays.stream(names).sorted().map(name -> new File(file.getParent(), name).getPath());
  }

  private static List<MonitorNetwork.Entry> entriesOf(String named, MonitorNetwork receptors) {

    int sign = named.indexOf('=');
    Optional<Integer> owner =
        sign < 0 ? Optional.empty() : receptors.find(named.substring(0, sign));
    String path = owner.isPresent() ? named.substring(sign + 1) : named;
    if (sign > 0 && owner.isEmpty() && !new File(named).exists()) {
      String id = named.substring(0, sign);
      throw new InputException(
          FLAG, Message.of("observed.unknown-receptor", id, Names.suggestion(id, receptors.ids())));
    }
    Path file = InputFiles.existing("--observations", Path.of(""), path, FLAG);
    return receptors.read(file, owner);
  }

  private static List<Monitor> monitors(
      List<MonitorNetwork.Entry> entries, Scenario scenario, List<String> ids) {
    entries.sort(Comparator.comparingLong(entry -> entry.sample().interval().startS()));
    Map<Integer, List<MonitorNetwork.Entry>> byReceptor =
        entries.stream().collect(Collectors.groupingBy(MonitorNetwork.Entry::receptor));
    List<Monitor> monitors = new ArrayList<>();
    List<String> silent = new ArrayList<>();
    for (int r = 0; r < ids.size(); r++) {
      // A background station's position is never used.
      Receptor receptor =
          r < scenario.receptors().size()
              ? scenario.receptors().get(r)
              : new Receptor(ids.get(r), scenario.grid().centre(), 0);
      List<Sample> samples =
          withoutRepeats(byReceptor.getOrDefault(r, List.of()), receptor, scenario.zone());
      if (samples.stream().anyMatch(sample -> sample.isWithin(scenario.covered()))) {
        monitors.add(new Monitor(receptor, samples));
      } else {
        silent.add(receptor.id());
      }
    }
    if (monitors.isEmpty()) {
      ZoneId zone = scenario.zone();
      throw new InputException(
          new Location(entries.get(0).location().file(), 0),
          Message.of(
              "observed.outside-period",
              Times.brief(entries.get(0).sample().interval().startS(), zone),
              Times.brief(entries.get(entries.size() - 1).sample().interval().endS(), zone),
              Times.brief(scenario.period().startS(), zone),
              Times.brief(scenario.period().endS(), zone)));
    }
    if (!silent.isEmpty()) {
      scenario.findings().warn(Message.of("observed.silent", Names.some(silent)));
    }
    return monitors;
  }

  /** A reading that comes twice counts once. Two that differ for one time are refused. */
  private static List<Sample> withoutRepeats(
      List<MonitorNetwork.Entry> entries, Receptor receptor, ZoneId zone) {
    List<Sample> samples = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      Sample sample = entries.get(i).sample();
      MonitorNetwork.Entry before = entries.get(max(0, i - 1));
      if (i == 0 || sample.interval().overlapS(before.sample().interval()) == 0) {
        samples.add(sample);
      } else if (!sample.equals(before.sample())) {
        throw new InputException(
            entries.get(i).location(),
            Message.of(
                "observed.repeated",
                receptor.id(),
                Times.iso(sample.interval().startS(), zone),
                before.location().file(),
                before.location().line()));
      }
    }
    return samples;
  }
}

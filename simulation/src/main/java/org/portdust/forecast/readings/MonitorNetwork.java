package org.portdust.forecast.readings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.InputFiles;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Interval;
import org.portdust.portpuff.inverse.Sample;

/**
 * A scenario's monitors of one pollutant, and the reader of their files. They are numbered as its
 * receptors are, and then come the background stations that are no receptors.
 */
public final class MonitorNetwork {
  /**
   * The monitor at a receptor.
   *
   * @param code what files call it, where that is not its id
   * @param clockOffsetS what is added to its times to make them true
   */
  public record Instrument(String id, Optional<String> code, int clockOffsetS) {}

  /** A reading with its monitor's number and its place in a file. */
  public record Entry(int receptor, Sample sample, Location location) {}

  final ReceptorLookup lookup;
  private final List<Instrument> instruments;
  private final ObservationSettings settings;
  private final Pollutant pollutant;
  private final ZoneId zone;
  private final Interval period;
  private final Findings findings;

  /**
   * @param zone the site's
   * @param period settles the order of day and month, where a file leaves it open
   */
  public MonitorNetwork(
      List<Instrument> instruments,
      ObservationSettings settings,
      Pollutant pollutant,
      ZoneId zone,
      Interval period,
      Findings findings) {
    this.lookup = new ReceptorLookup(instruments, settings.backgroundStations());
    this.instruments = List.copyOf(instruments);
    this.settings = settings;
    this.pollutant = pollutant;
    this.zone = zone;
    this.period = period;
    this.findings = findings;
  }

  /**
   * What monitors are taken to read: PM10 if it is listed, and else the first pollutant that is no
   * deposit.
   */
  public static Pollutant measuredAmong(List<Pollutant> listed, Location scenario) {
    return listed.contains(Pollutant.PM10)
        ? Pollutant.PM10
        : listed.stream()
            .filter(one -> one != Pollutant.SETTLEABLE)
            .findFirst()
            .orElseThrow(
                () -> new InputException(scenario, Message.of("observed.only-settleable")));
  }

  public List<String> ids() {
    return lookup.ids();
  }

  /** A monitor's number, by its id or its code. */
  public Optional<Integer> find(String name) {
    return lookup.find(name);
  }

  /** The ids of the monitors that the port does not reach. */
  public List<String> stationIds() {
    return settings.backgroundStations().stream()
        .map(name -> ids().get(find(name).orElseThrow()))
        .toList();
  }

  public ObservationSettings settings() {
    return settings;
  }

  public Pollutant pollutant() {
    return pollutant;
  }

  /**
   * The readings of a file. One with none is refused.
   *
   * @param owner the monitor whose file the user says that it is
   */
  public List<Entry> read(Path file, Optional<Integer> owner) {
    return entriesOf(new MonitorFile(file, owner, this, false, 0));
  }

  /**
   * The readings that have just arrived, however few. A table that has only its header has none.
   */
  public List<Entry> readArrived(Path file) {
    return readArrived(file, 0);
  }

  /**
   * Likewise, for a file that a logger is writing. A last line that cannot be read may be half
   * written, and is left out.
   */
  private List<Entry> readGrowing(Path file) {
    try {
      return readArrived(file, 0);
    } catch (InputException e) {

      int line = e.faults().get(0).location().line();
      if (line <= 1 || line != unfinishedLine(file)) {
        throw e;
      }
      findings.warn(Message.of("observed.torn-line", Location.of(file).name(), line));
      return readArrived(file, line);
    }
  }

  /**
   * Each monitor's readings from a scenario's files, in their order, and then from those that are
   * kept beside it. The last for a time counts.
   */
  public List<SampleSeries> readAll(Path scenario) {
    List<SampleSeries> series = Stream.generate(SampleSeries::new).limit(ids().size()).toList();
    Consumer<List<Entry>> take =
        entries -> entries.forEach(entry -> series.get(entry.receptor()).put(entry.sample()));
    Path folder = Objects.requireNonNullElse(scenario.getParent(), Path.of(""));
    for (String name : settings.files()) {
      findings
          .attempt(
              () -> readGrowing(InputFiles.existing("file", folder, name, Location.of(scenario))))
          .ifPresent(take);
    }
    findings
        .attempt(() -> new KeptReadings(new MonitoringFolder(scenario)).read(this))
        .ifPresent(take);
    findings.requireNoFaults();
    return series;
  }

  int clockOffsetS(int receptor) {
    return receptor < instruments.size() ? instruments.get(receptor).clockOffsetS() : 0;
  }

  ZoneId zone() {
    return zone;
  }

  Interval period() {
    return period;
  }

  Findings findings() {
    return findings;
  }

  private List<Entry> readArrived(Path path, int tornLine) {
    MonitorFile file = new MonitorFile(path, Optional.empty(), this, true, tornLine);
    try {
      return entriesOf(file);
    } catch (InputException e) {
      if (file.hasKnownHeading() && e.faults().get(0).message().key().equals("observed.no-rows")) {
        return List.of();
      }
      throw e;
    }
  }

  /** The number of a text file's last line if it lacks its line end, and else 0. */
  private static int unfinishedLine(Path file) {
    try {
      String text = new String(Files.readAllBytes(file), ISO_8859_1);
      return text.endsWith("\n") || text.endsWith("\r") ? 0 : (int) text.lines().count();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  private List<Entry> entriesOf(MonitorFile file) {
    if (NetworkExports.isOne(file)) {
      NetworkExports.read(file);
    } else {
      new TimedTables(file).read();
    }
    if (file.entries.isEmpty()) {
      throw file.refusal(
          file.strangers.isEmpty() || (file.isArriving && file.namesAMonitor)
              ? Message.of("observed.no-rows")
              : Message.of("observed.no-match", Names.some(file.strangers), Names.some(ids())));
    }
    if (!file.strangers.isEmpty()) {
      file.assume("observed.passed-over", Names.some(file.strangers));
    }
    file.review();
    return file.entries;
  }
}

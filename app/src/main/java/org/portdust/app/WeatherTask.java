package org.portdust.app;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.portdust.core.geo.LatLon;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.meteo.format.PlainTable;
import org.portdust.meteo.format.WeatherFiles;
import org.portdust.meteo.format.WeatherSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * {@code portdust weather}. Its flags are a scenario's {@code weather} settings, and are checked by
 * the same code.
 */
@Command(name = "weather")
final class WeatherTask implements Task {
  private static final Pattern PLACE =
      Pattern.compile("\\s*(-?\\d+(?:\\.\\d+)?)\\s*[, ]\\s*(-?\\d+(?:\\.\\d+)?)\\s*");

  @Parameters(index = "0", paramLabel = "FILE", descriptionKey = "cli.any-weather-file")
  Path file = Path.of("");

  @Option(names = "--at", paramLabel = "LAT,LON", descriptionKey = "cli.at")
  Optional<String> at = Optional.empty();

  @Option(names = "--time-zone", paramLabel = "Z", descriptionKey = "cli.time-zone")
  String timeZone = "";

  @Option(names = "--speed-unit", paramLabel = "U", descriptionKey = "cli.speed-unit")
  String speedUnit = "";

  @Option(names = "--stamp", paramLabel = "start|end", descriptionKey = "cli.stamp")
  String stamp = "";

  @Option(names = "--station", paramLabel = "ID", descriptionKey = "cli.station")
  String station = "";

  @Option(names = "--height-m", paramLabel = "M", descriptionKey = "cli.height")
  String heightM = "";

  @Option(names = "--date-order", paramLabel = "dmy|mdy", descriptionKey = "cli.date-order")
  String dateOrder = "";

  @Option(names = "--year", paramLabel = "YEAR", descriptionKey = "cli.year")
  String year = "";

  @Option(names = "--column", paramLabel = "KEY=NAME", descriptionKey = "cli.column")
  Map<String, String> columns = new LinkedHashMap<>();

  @Option(names = "--out", paramLabel = "FILE", descriptionKey = "cli.out-file")
  Optional<Path> out = Optional.empty();

  @Override
  public int run(Terminal terminal) throws IOException {
    Findings findings = new Findings();
    WeatherSettings settings = new WeatherSettings(new Fields("weather", settings(), findings));
    findings.requireNoFaults();
    PlainTable table = WeatherFiles.table(file, settings, at.map(WeatherTask::place), findings);
    if (out.isPresent()) {
      save(table, out.get());
    } else {
      table.write(terminal.out());
      terminal.out().flush();
    }
    table.account().forEach(terminal::tell);
    findings.assumptions().forEach(terminal::tell);
    terminal.warn(findings);
    return Exit.DONE;
  }

  /** The table appears whole or not at all, and never in place of its source. */
  private void save(PlainTable table, Path target) throws IOException {
    Path folder = target.toAbsolutePath().resolveSibling("");
    if (Files.isDirectory(target)
        || !Files.isDirectory(folder)
        || (Files.exists(target) && Files.isSameFile(target, file))) {
      throw new InputException(Location.of(target), Message.of("out.bad-file"));
    }
    Path unfinished = folder.resolve(".portdust-" + UUID.randomUUID());
    try {
      try (Writer writer = Files.newBufferedWriter(unfinished)) {
        table.write(writer);
      }
      Files.move(unfinished, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(unfinished);
    }
  }

  private Node settings() {
    Location flag = new Location("--column", 0);
    List<Node.Entry> named =
        columns.entrySet().stream()
            .map(column -> Node.Entry.typed(column.getKey(), column.getValue(), flag))
            .toList();
    return new Node.Mapping(
        Location.of(file),
        List.of(
            entry("time_zone", timeZone),
            entry("speed_unit", speedUnit),
            entry("stamp", stamp),
            entry("station", station),
            entry("height_m", heightM),
            entry("date_order", dateOrder),
            entry("year", year),
            new Node.Entry("columns", flag, new Node.Mapping(flag, named))));
  }

  private static Node.Entry entry(String key, String text) {
    return Node.Entry.typed(key, text, new Location("--" + key.replace('_', '-'), 0));
  }

  private static LatLon place(String text) {
    Matcher parts = PLACE.matcher(text);
    return (parts.matches()
            ? LatLon.parse(parts.group(1), parts.group(2))
            : Optional.<LatLon>empty())
        .orElseThrow(
            () -> new InputException(new Location("--at", 0), Message.of("cli.bad-place", text)));
  }
}

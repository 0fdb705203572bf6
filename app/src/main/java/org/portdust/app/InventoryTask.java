package org.portdust.app;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Location;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.forecast.inventory.InventoryRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code portdust inventory}. */
@Command(name = "inventory")
final class InventoryTask implements Task {
  @Parameters(index = "0", paramLabel = "ACTIVITY-TABLE", descriptionKey = "inventory.table")
  Path table = Path.of("");

  @Option(names = "--out", paramLabel = "DIR", descriptionKey = "inventory.out")
  Optional<Path> out = Optional.empty();

  @Option(names = "--scenario", paramLabel = "FILE", descriptionKey = "inventory.scenario")
  String scenario = "";

  @Option(names = "--emission-model", paramLabel = "MODEL", descriptionKey = "inventory.model")
  String model = "";

  @Option(names = "--sector", paramLabel = "ID", descriptionKey = "inventory.sector")
  String sector = "";

  @Option(names = "--capacity-t-day", paramLabel = "T", descriptionKey = "inventory.capacity")
  String capacity = "";

  @Option(names = "--weather", paramLabel = "FILE", descriptionKey = "inventory.weather-file")
  Optional<Path> weather = Optional.empty();

  @Mixin final WeatherArguments reading = new WeatherArguments();

  @Override
  public int run(Terminal terminal) throws IOException {
    Findings findings = new Findings();
    Node flags =
        new Node.Mapping(
            Location.of(table),
            List.of(
                WeatherArguments.entry("scenario", scenario),
                WeatherArguments.entry("emission_model", model),
                WeatherArguments.entry("sector", sector),
                WeatherArguments.entry("capacity_t_day", capacity),
                WeatherArguments.entry("time_zone", reading.timeZone),
                WeatherArguments.entry("date_order", reading.dateOrder)));
    InventoryRun run =
        new InventoryRun(
            table,
            new Fields("inventory", flags, findings),
            weather.map(file -> reading.read(file, findings)));
    Path folder = out.orElseGet(() -> table.resolveSibling("results").resolve("inventory"));
    run.write(folder, terminal.language());
    findings.assumptions().forEach(terminal::tell);
    terminal.conclude(findings, run.summary(terminal.language()), folder);
    return Exit.DONE;
  }
}

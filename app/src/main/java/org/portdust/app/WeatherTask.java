package org.portdust.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.WholeFile;
import org.portdust.core.text.Message;
import org.portdust.meteo.format.PlainTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code portdust weather}. */
@Command(name = "weather")
final class WeatherTask implements Task {
  @Parameters(index = "0", paramLabel = "FILE", descriptionKey = "cli.any-weather-file")
  Path file = Path.of("");

  @Mixin final WeatherArguments arguments = new WeatherArguments();

  @Option(names = "--out", paramLabel = "FILE", descriptionKey = "cli.out-file")
  Optional<Path> out = Optional.empty();

  @Override
  public int run(Terminal terminal) throws IOException {
    Findings findings = new Findings();
    PlainTable table = arguments.read(file, findings);
    if (out.isPresent()) {
      save(table, out.get());
    } else {
      table.write(terminal.out());
      terminal.out().flush();
    }
    table.account().forEach(terminal::tell);
    terminal.tellAll(findings);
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
    WholeFile.write(
        target,
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8));
          table.write(writer);
          writer.flush();
        });
  }
}

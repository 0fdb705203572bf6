package org.portdust.app;

import java.io.IOException;
import java.nio.file.Path;
import org.portdust.core.input.Findings;
import org.portdust.forecast.reproduce.Reproduction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code portdust reproduce}. */
@Command(name = "reproduce")
final class ReproduceTask implements Task {
  @Option(names = "--out", paramLabel = "DIR", descriptionKey = "reproduce.out")
  Path out = Path.of("reproduced");

  @Override
  public int run(Terminal terminal) throws IOException {
    Reproduction reproduction = new Reproduction(terminal.language());
    reproduction.write(out);
    terminal.conclude(new Findings(), reproduction.summary(), out);
    return reproduction.holds() ? Exit.DONE : Exit.FAILURE;
  }
}

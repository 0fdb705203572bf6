package org.portdust.app;

import java.io.IOException;
import java.nio.file.Path;
import org.portdust.core.text.Message;
import org.portdust.core.text.Shell;
import org.portdust.forecast.Starter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code portdust init}. */
@Command(name = "init")
final class InitTask implements Task {
  @Parameters(index = "0", paramLabel = "DIR", descriptionKey = "cli.folder")
  Path folder = Path.of("");

  @Override
  public int run(Terminal terminal) throws IOException {
    Starter.write(folder, terminal.language());
    Path scenario = folder.resolve(Starter.SCENARIO);
    terminal.say(Message.of("cli.written", scenario));
    terminal.say(Message.of("cli.next-step", Shell.quoted(scenario.toString())));
    return Exit.DONE;
  }
}

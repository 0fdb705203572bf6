package org.portdust.app;

import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** {@code portdust completion}. */
@Command(name = "completion")
final class CompletionTask implements Task {
  private final Supplier<CommandLine> allCommands;

  CompletionTask(Supplier<CommandLine> allCommands) {
    this.allCommands = allCommands;
  }

  @Override
  public int run(Terminal terminal) {
    terminal.out().print(AutoComplete.bash("portdust", allCommands.get()));
    return Exit.DONE;
  }
}

package org.portdust.app;

import java.io.PrintWriter;
import java.util.ListResourceBundle;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import picocli.CommandLine;

/** Prints a command's help, with its texts from the message catalogue. */
final class Help {
  private static final int WIDTH = 100;

  private Help() {}

  static void print(CommandLine command, Language language, PrintWriter out) {
    describe(command, language);
    command.getSubcommands().values().forEach(subcommand -> describe(subcommand, language));
    command.usage(out, CommandLine.Help.Ansi.OFF);
  }

  private static void describe(CommandLine command, Language language) {
    boolean isRoot = command.getParent() == null;
    Object[][] texts =
        command.getCommandSpec().args().stream()
            .map(
                argument ->
                    new Object[] {
                      argument.descriptionKey(), Message.of(argument.descriptionKey()).in(language)
                    })
            .toArray(Object[][]::new);
    command
        .getCommandSpec()
        .resourceBundle(
            new ListResourceBundle() {
              @Override
              protected Object[][] getContents() {
                return texts;
              }
            });
    var usage =
        command
            .getCommandSpec()
            .usageMessage()
            .width(WIDTH)
            .sortOptions(false)
            .abbreviateSynopsis(true);
    usage.description(
        Message.of(isRoot ? "cli.about" : command.getCommandName() + ".about").in(language), "");
    usage
        .synopsisHeading(Message.of("cli.usage").in(language) + " ")
        .commandListHeading("%n" + Message.of("cli.commands").in(language) + "%n");
    usage.footer("", Message.of("cli.exit-codes").in(language));
  }
}

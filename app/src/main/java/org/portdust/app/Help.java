package org.portdust.app;

import java.io.PrintWriter;
import java.util.ListResourceBundle;
import java.util.stream.Collectors;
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
    var usage = command.getCommandSpec().usageMessage().width(WIDTH).sortOptions(false);
    usage.description(
        Message.of(isRoot ? "cli.about" : command.getCommandName() + ".about").in(language), "");
    usage
        .synopsisHeading(Message.of("cli.usage").in(language) + " ")
        .commandListHeading("%n" + Message.of("cli.commands").in(language) + "%n");
    String arguments =
        command.getCommandSpec().positionalParameters().stream()
            .map(
                parameter ->
                    parameter.required()
                        ? " " + parameter.paramLabel()
                        : " [" + parameter.paramLabel() + "]")
            .collect(Collectors.joining());
    usage.customSynopsis(
        Message.of(
                isRoot ? "cli.synopsis" : "cli.command-synopsis",
                command.getCommandSpec().qualifiedName() + arguments)
            .in(language));
    usage.footer("", Message.of(isRoot ? "cli.first-steps" : "cli.exit-codes").in(language));
  }
}

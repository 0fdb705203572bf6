package org.portdust.app;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.apache.logging.log4j.LogManager;
import org.portdust.app.room.Failures;
import org.portdust.core.input.Fault;
import org.portdust.core.input.InputException;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.forecast.Forecast;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Parses a command line, runs its task, and turns whatever goes wrong into a message and an exit
 * code.
 */
@Command(name = "portdust")
final class Cli {
  private static final int MOST_FAULTS_SHOWN = 100;

  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean interactive;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = ScopeType.INHERIT,
      descriptionKey = "cli.help")
  boolean help;

  @Option(
      names = {"-V", "--version"},
      versionHelp = true,
      descriptionKey = "cli.version")
  boolean version;

  /**
   * Declared for the parser and the help; read beforehand, as the parser's own complaints need the
   * language.
   */
  @Option(
      names = "--lang",
      paramLabel = "en|es",
      scope = ScopeType.INHERIT,
      descriptionKey = "cli.lang")
  Optional<Language> language = Optional.empty();

  @Option(names = "--verbose", scope = ScopeType.INHERIT, descriptionKey = "cli.verbose")
  boolean verbose;

  Cli(PrintWriter out, PrintWriter err, boolean interactive) {
    this.out = out;
    this.err = err;
    this.interactive = interactive;
  }

  int run(Language byDefault, String... arguments) {
    Terminal terminal =
        new Terminal(out, err, languageIn(arguments).orElse(byDefault), interactive);
    try {
      int exit = dispatch(terminal, arguments);
      if (out.checkError()) {
        terminal.tell(Message.of("cli.stdout-failed"));
        return Exit.FAILURE;
      }
      return exit;
    } catch (ParameterException e) {
      terminal.tell(complaint(e));
      return Exit.BAD_INPUT;
    } catch (InputException e) {
      list(e.faults(), terminal);
      return Exit.BAD_INPUT;
    } catch (IOException | RuntimeException | OutOfMemoryError e) {
      LogManager.getLogger(Cli.class).debug("The run failed", e);
      terminal.tell(
          isShuttingDown() ? Message.of("cli.stopped") : Failures.problems(e).get(0).message());
      return Exit.FAILURE;
    } finally {
      out.flush();
      err.flush();
    }
  }

  private int dispatch(Terminal terminal, String... arguments) throws IOException {
    List<Task> tasks = tasks();
    // The parser is slow to take a command in, so it gets only the one that is named first, if any
    // is.
    String first = arguments.length > 0 ? arguments[0] : "";
    List<Task> named =
        tasks.stream()
            .filter(task -> task.getClass().getAnnotation(Command.class).name().equals(first))
            .toList();
    CommandLine parser = parser(named.isEmpty() ? tasks : named);
    ParseResult parsed =
        parser
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .parseArgs(arguments);
    CommandLine command =
        parsed.hasSubcommand() ? parsed.subcommand().commandSpec().commandLine() : parser;
    if (version) {
      out.println("portdust " + Forecast.version());
      return Exit.DONE;
    }
    if (!help && command.getCommand() instanceof Task task) {
      return task.run(terminal);
    }
    Help.print(command, terminal.language(), help ? out : err);
    return help ? Exit.DONE : Exit.BAD_INPUT;
  }

  private List<Task> tasks() {
    return List.of(
        new ServeTask(),
        new InitTask(),
        new CheckTask(),
        new ForecastTask(),
        new CompareTask(),
        new PlanTask(),
        new InventoryTask(),
        new InvertTask(),
        new EvaluateTask(),
        new HindcastTask(),
        new ReproduceTask(),
        new WeatherTask(),
        new EmissionsTask(),
        new ImportTask(),
        new ListTask(),
        new CompletionTask(() -> parser(tasks())));
  }

  private CommandLine parser(List<Task> tasks) {
    CommandLine parser = new CommandLine(this);
    tasks.forEach(parser::addSubcommand);
    return parser;
  }

  private static Optional<Language> languageIn(String... arguments) {
    String line = String.join("\0", arguments).toLowerCase(Locale.ROOT) + "\0";
    return Arrays.stream(Language.values())
        .filter(
            language ->
                line.contains("--lang\0" + language.code() + "\0")
                    || line.contains("--lang=" + language.code() + "\0"))
        .findFirst();
  }

  private static void list(List<Fault> faults, Terminal terminal) {
    faults.stream().limit(MOST_FAULTS_SHOWN).forEach(fault -> terminal.tell(fault.described()));
    if (faults.size() > MOST_FAULTS_SHOWN) {
      terminal.tell(Message.of("cli.more-faults", faults.size() - MOST_FAULTS_SHOWN));
    }
    if (faults.size() > 1) {
      terminal.tell(Message.of("cli.fault-count", faults.size()));
    }
  }

  /**
   * After Ctrl-C a run's folder is taken away under it, and the failure that follows is no news.
   */
  private static boolean isShuttingDown() {
    try {
      Runtime.getRuntime().removeShutdownHook(new Thread(() -> {}));
      return false;
    } catch (IllegalStateException shuttingDown) {
      return true;
    }
  }

  private static Message complaint(ParameterException e) {
    CommandLine command = e.getCommandLine();
    String name = command.getCommandSpec().qualifiedName();
    if (e instanceof UnmatchedArgumentException unmatched && !unmatched.getUnmatched().isEmpty()) {
      String typed = unmatched.getUnmatched().get(0);
      boolean wantsCommand = !typed.startsWith("-") && !command.getSubcommands().isEmpty();
      Collection<String> known =
          wantsCommand
              ? command.getSubcommands().keySet()
              : command.getCommandSpec().options().stream().map(OptionSpec::longestName).toList();
      return Message.of("cli.unknown-argument", typed, Names.suggestion(typed, known));
    }
    if (e instanceof MissingParameterException missing && !missing.getMissing().isEmpty()) {
      return Message.of("cli.missing-argument", label(missing.getMissing().get(0)), name);
    }
    if (e instanceof OverwrittenOptionException repeated) {
      return Message.of("cli.repeated-argument", label(repeated.getOverwritten()));
    }
    return e.getArgSpec() != null && e.getValue() != null
        ? Message.of("cli.bad-argument", label(e.getArgSpec()), e.getValue(), name)
        : Message.of("cli.bad-command", name);
  }

  private static String label(ArgSpec argument) {
    return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
  }
}

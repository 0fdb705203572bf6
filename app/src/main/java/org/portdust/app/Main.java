package org.portdust.app;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.portdust.core.text.Language;

/** The program's entry. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Logging.start(List.of(arguments).contains("--verbose"));
    // Standard output is for results alone, and NetCDF-Java prints remarks to System.out.
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    Language language = Language.of(Locale.getDefault(Locale.Category.DISPLAY));
    System.exit(
        new Cli(writer(FileDescriptor.out), writer(FileDescriptor.err), isInteractive())
            .run(language, arguments));
  }

  /** From Java 22 a console may exist with no terminal behind it, and has a method to tell. */
  private static boolean isInteractive() {
    return Optional.ofNullable(System.console()).filter(Main::isTerminal).isPresent();
  }

  private static boolean isTerminal(Console console) {
    try {
      return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
    } catch (ReflectiveOperationException olderJava) {
      return true;
    }
  }

  /** In the terminal's encoding, or in UTF-8 where the locale names none beyond ASCII. */
  private static PrintWriter writer(FileDescriptor stream) {
    Charset local = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
    return new PrintWriter(
        new BufferedWriter(
            new OutputStreamWriter(
                new FileOutputStream(stream), local.equals(US_ASCII) ? UTF_8 : local)));
  }
}

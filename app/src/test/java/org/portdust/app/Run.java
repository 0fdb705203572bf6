package org.portdust.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.portdust.core.text.Language;

/** One command, as its user sees it. */
record Run(int exit, String out, String err) {
  static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        new Cli(new PrintWriter(out), new PrintWriter(err), false)
            .run(
                Language.EN, Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(exit, out.toString(), err.toString());
  }

  /** A command that must succeed. */
  static Run ok(Object... arguments) {
    Run run = of(arguments);
    assertThat(run.exit()).as(run.err()).isZero();
    return run;
  }

  /** The message of a command that must be refused as bad input. */
  static String refusal(Object... arguments) {
    Run run = of(arguments);
    assertThat(run.exit()).as(run.err()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).doesNotContain("Exception");
    return run.err();
  }

  /** The output of another program. Without it the test is skipped, except in CI. */
  static String tool(Object... command) throws IOException, InterruptedException {
    boolean installed =
        Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder).resolve(command[0].toString())));
    assumeTrue(
        installed || System.getenv("CI") != null, "skipped: " + command[0] + " is not installed");
    Process process =
        new ProcessBuilder(Arrays.stream(command).map(Object::toString).toList())
            .redirectErrorStream(true)
            .start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }
}

package org.portdust.app;

import static java.lang.Math.round;

import java.io.IOException;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.portdust.core.text.Message;

/** Shows how far a run is: a bar for a person, a line at each quarter for a log. */
final class Progress implements DoubleConsumer, AutoCloseable {
  private static final int WIDTH = 72;
  private static final int QUARTERS = 4;

  private final Terminal terminal;
  private final String task;
  private final Optional<ProgressBar> bar;
  private int quartersTold;

  /** A run, which tells its argument the share done. */
  interface Work<T> {
    T run(DoubleConsumer progress) throws IOException;
  }

  /** Does some work with its progress on show. */
  static <T> T of(Terminal terminal, Work<T> work) throws IOException {
    try (Progress progress = new Progress(terminal)) {
      return work.run(progress);
    }
  }

  private Progress(Terminal terminal) {
    this.terminal = terminal;
    this.task = terminal.text(Message.of("cli.progress"));
    this.bar =
        terminal.interactive()
            ? Optional.of(
                new ProgressBarBuilder()
                    .setTaskName(task)
                    .setInitialMax(100)
                    .setStyle(ProgressBarStyle.ASCII)
                    .setUpdateIntervalMillis(100)
                    .setConsumer(
                        new DelegatingProgressBarConsumer(line -> print("\r" + line), WIDTH))
                    .build())
            : Optional.empty();
  }

  @Override
  public void accept(double done) {
    if (bar.isPresent()) {
      bar.get().stepTo(round(100 * done));
    } else if ((int) (QUARTERS * done) > quartersTold) {
      quartersTold = (int) (QUARTERS * done);
      print(task + ": " + 100 * quartersTold / QUARTERS + " %" + System.lineSeparator());
    }
  }

  @Override
  public void close() {
    if (bar.isPresent()) {
      bar.get().close();
      print("\r" + " ".repeat(WIDTH) + "\r");
    }
  }

  private void print(String text) {
    terminal.err().print(text);
    terminal.err().flush();
  }
}

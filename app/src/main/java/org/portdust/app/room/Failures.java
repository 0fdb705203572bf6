package org.portdust.app.room;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.portdust.core.input.InputException;
import org.portdust.core.input.UnavailableException;
import org.portdust.core.text.Message;
import org.portdust.forecast.editing.Problem;

/** Puts whatever went wrong into words. */
public final class Failures {
  private static final int MOST_TOLD = 30;

  private Failures() {}

  public static List<Problem> problems(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return few(refusal.problems());
    }
    if (failure instanceof InputException input) {
      return few(input.faults().stream().map(Problem::of).toList());
    }
    return List.of(new Problem("", reason(failure)));
  }

  /** The first of some problems, and a count of the rest. */
  public static List<Problem> few(List<Problem> all) {
    Problem more = new Problem("", Message.of("cli.more-faults", all.size() - MOST_TOLD));
    return all.size() <= MOST_TOLD
        ? all
        : Stream.concat(all.stream().limit(MOST_TOLD), Stream.of(more)).toList();
  }

  static List<Message> told(Throwable failure) {
    return problems(failure).stream()
        .map(
            problem ->
                problem.where().isEmpty()
                    ? problem.message()
                    : Message.of("input.in-file", problem.where(), problem.message()))
        .toList();
  }

  private static Message reason(Throwable failure) {
    if (failure instanceof UnavailableException unavailable) {
      return unavailable.reason();
    }
    if (failure instanceof IOException) {
      return Message.of("cli.write-failed", String.valueOf(failure.getMessage()));
    }
    return failure instanceof OutOfMemoryError
        ? Message.of("cli.out-of-memory")
        : Message.of("cli.internal-error", failure.toString());
  }
}

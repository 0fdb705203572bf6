package org.portdust.forecast.editing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.portdust.core.input.Fault;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.TextFile;
import org.portdust.core.input.UnavailableException;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Node;
import org.portdust.forecast.export.Exports;
import org.portdust.forecast.scenario.Draft;
import org.portdust.forecast.scenario.Overrides;
import org.portdust.forecast.scenario.Scenario;

/** Checks a scenario's text as {@code portdust check} would, before it is saved. */
public final class Review {
  /** What a port may lack for a while, as it is set up or waits for new weather. */
  private static final Set<Message> UNFINISHED =
      Set.of(
          Message.of("scenario.no-sources"),
          Message.of("key.missing", "sources"),
          Message.of("key.missing", "weather"));

  private static final Set<String> UNCOVERED =
      Set.of("period.no-weather", "period.no-default", "period.gaps-refused", "background.refused");

  private Review() {}

  /** All that would stop a run of a text in a folder, but for a provider's failure. */
  public static List<Problem> of(Path folder, String text) throws IOException {
    Path file = Files.createTempFile(folder, ".portdust-draft", "");
    try {
      Files.writeString(file, text);
      try (Scenario scenario = Scenario.read(file, Overrides.NONE)) {
        Exports.requireSize(scenario);
      }
      return List.of();
    } catch (UnavailableException offline) {
      return List.of();
    } catch (InputException e) {
      Findings unheard = new Findings();
      Optional<Node> tree =
          unheard.attempt(() -> Draft.parse(new TextFile(Location.of(file), text)));
      List<Problem> problems = new ArrayList<>();
      for (Fault fault : e.faults()) {
        Problem byLine = new Problem(String.valueOf(fault.location().line()), fault.message());
        problems.add(tree.map(read -> Problem.within(read, fault)).orElse(byLine));
      }
      return problems;
    } finally {
      Files.deleteIfExists(file);
    }
  }

  /**
   * What a change would break. Old faults do not count, so that they can be mended one at a time.
   */
  public static List<Problem> ofChange(Path folder, String before, String after)
      throws IOException {
    List<Problem> faults =
        of(folder, after).stream()
            .filter(problem -> !UNFINISHED.contains(problem.message()))
            .filter(problem -> !UNCOVERED.contains(problem.message().key()))
            .toList();
    List<Problem> old = faults.isEmpty() || before.isEmpty() ? List.of() : of(folder, before);
    return faults.stream().filter(problem -> !old.contains(problem)).toList();
  }
}

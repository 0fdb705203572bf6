package org.portdust.core.input;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.portdust.core.text.Message;

/**
 * What reading the input brought to light. Faults are gathered so that all are listed at once;
 * warnings and assumptions travel on to the report.
 */
public final class Findings {
  private final Set<Fault> faults = new LinkedHashSet<>();
  private final Set<Message> warnings = new LinkedHashSet<>();
  private final Set<Message> assumptions = new LinkedHashSet<>();
  private final Set<Path> files = new LinkedHashSet<>();

  public void fault(Location location, Message message) {
    faults.add(new Fault(location, message));
  }

  /** Something that may make the results wrong for their purpose. */
  public void warn(Message message) {
    warnings.add(message);
  }

  /** Something that the input left open, and how it was settled. */
  public void assume(Message message) {
    assumptions.add(message);
  }

  /**
   * Drops the warnings and assumptions so far, when what they are about turns out not to be used.
   */
  public void forgetNotes() {
    warnings.clear();
    assumptions.clear();
  }

  /** Notes a file that the results depend on. */
  public void used(Path file) {
    files.add(file);
  }

  /** Runs a step, and keeps its faults in place of letting them end the reading. */
  public <T> Optional<T> attempt(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException e) {
      faults.addAll(e.faults());
      return Optional.empty();
    }
  }

  public int faultCount() {
    return faults.size();
  }

  /** Throws all faults so far, file by file in line order, if there are any. */
  public void requireNoFaults() {
    if (!faults.isEmpty()) {
      List<String> order =
          faults.stream().map(fault -> fault.location().file()).distinct().toList();
      Comparator<Location> reading =
          Comparator.<Location>comparingInt(at -> order.indexOf(at.file()))
              .thenComparingInt(Location::line);
      throw new InputException(
          faults.stream().sorted(Comparator.comparing(Fault::location, reading)).toList());
    }
  }

  public List<Message> warnings() {
    return List.copyOf(warnings);
  }

  public List<Message> assumptions() {
    return List.copyOf(assumptions);
  }

  public List<Path> files() {
    return List.copyOf(files);
  }
}

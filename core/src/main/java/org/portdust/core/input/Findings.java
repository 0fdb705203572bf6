package org.portdust.core.input;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.portdust.core.text.Message;

/**
 * What reading the input brought to light. Faults are gathered so that all are listed at once;
 * warnings and assumptions travel on to the report.
 */
public final class Findings {
  private static final int MOST_ALIKE = 3;

  private final Set<Fault> faults = new LinkedHashSet<>();
  private final Set<Message> warnings = new LinkedHashSet<>();
  private final Set<Message> assumptions = new LinkedHashSet<>();
  private final Set<Path> files = new LinkedHashSet<>();
  private final Map<String, Integer> warningsAbout = new HashMap<>();
  private final Map<String, Set<Message>> accounts = new LinkedHashMap<>();

  public void fault(Location location, Message message) {
    faults.add(new Fault(location, message));
  }

  /** Something that may make the results wrong for their purpose. */
  public void warn(Message message) {
    warnings.add(message);
  }

  /** A warning that many rows may give. Only the first few about one subject are kept. */
  public void warnOfFew(String subject, Message message) {
    if (!warnings.contains(message)) {
      boolean few = warningsAbout.merge(subject, 1, Integer::sum) <= MOST_ALIKE;
      warn(few ? message : Message.of("value.more-alike", subject));
    }
  }

  /** Says how a file was understood. */
  public void describe(Location file, List<Message> lines) {
    accounts.computeIfAbsent(file.name(), none -> new LinkedHashSet<>()).addAll(lines);
  }

  /** The names of the files that were described, in the order read. */
  public List<String> describedFiles() {
    return List.copyOf(accounts.keySet());
  }

  /** How one of those was understood. */
  public List<Message> account(String file) {
    return List.copyOf(accounts.getOrDefault(file, Set.of()));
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
    warningsAbout.clear();
    assumptions.clear();
  }

  /** Notes a file that the results depend on. */
  public void used(Path file) {
    files.add(file);
  }

  /** Drops the warnings of one kind, when what they are about is dealt with in another way. */
  public void forgetWarnings(String key) {
    warnings.removeIf(warning -> warning.key().equals(key));
  }

  /** Drops a file that was only a passing copy. */
  public void forgetFile(Path file) {
    files.remove(file);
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

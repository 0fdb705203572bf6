package org.portdust.core.input;

import java.util.List;
import java.util.stream.Collectors;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;

/** Bad input: every fault that was found. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient List<Fault> faults;

  InputException(List<Fault> faults) {
    this.faults = List.copyOf(faults);
  }

  public InputException(Location location, Message message) {
    this(List.of(new Fault(location, message)));
  }

  public List<Fault> faults() {
    return faults;
  }

  /** Whether any of the faults has the message of a key. */
  public boolean says(String key) {
    return faults.stream().anyMatch(fault -> fault.message().key().equals(key));
  }

  @Override
  public String getMessage() {
    return faults.stream()
        .map(fault -> fault.described().in(Language.EN))
        .collect(Collectors.joining("\n"));
  }
}

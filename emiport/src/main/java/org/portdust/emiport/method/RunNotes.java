package org.portdust.emiport.method;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.portdust.core.input.Findings;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;

/** What the methods noticed in a run, gathered over all sources so that each thing is said once. */
public final class RunNotes {
  private final Interval period;
  private final BitSet minutesBeyondFit = new BitSet();
  private final Map<String, Set<String>> sourcesByAssumption = new LinkedHashMap<>();
  private final Set<Message> warnings = new LinkedHashSet<>();

  public RunNotes(Interval period) {
    this.period = period;
  }

  Interval period() {
    return period;
  }

  void beyondFit(long second) {
    minutesBeyondFit.set((int) ((second - period.startS()) / Interval.MINUTE_S));
  }

  /** Notes a message that takes the list of the sources to which it applies. */
  void assume(String key, String sourceId) {
    sourcesByAssumption.computeIfAbsent(key, none -> new LinkedHashSet<>()).add(sourceId);
  }

  void warn(Message message) {
    warnings.add(message);
  }

  public void reportTo(Findings findings) {
    if (!minutesBeyondFit.isEmpty()) {
      findings.warn(
          Message.of(
              "method.beyond-fit",
              Digits.rounded(minutesBeyondFit.cardinality() / 60.0, 3),
              DropEquation.FITTED_UP_TO_MS));
    }
    warnings.forEach(findings::warn);
    sourcesByAssumption.forEach(
        (key, sources) -> findings.assume(Message.of(key, List.copyOf(sources))));
  }
}

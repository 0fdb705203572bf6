package org.portdust.app.room;

import org.portdust.core.text.Language;
import org.portdust.forecast.compare.Sweep;

/**
 * A run that is asked for.
 *
 * @param language that of its report
 * @param sweep for a comparison, the thresholds to try
 */
public record Order(
    Port port, RunRecord.Kind kind, RunRecord.Trigger trigger, Language language, Sweep sweep) {
  static Order forecast(Port port, RunRecord.Trigger trigger) {
    return new Order(
        port, RunRecord.Kind.FORECAST, trigger, port.workspace().settings().language(), Sweep.NONE);
  }
}

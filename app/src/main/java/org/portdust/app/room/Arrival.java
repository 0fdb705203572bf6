package org.portdust.app.room;

import java.util.List;
import java.util.stream.Stream;
import org.portdust.core.input.Findings;
import org.portdust.core.text.Message;
import org.portdust.forecast.readings.MonitorNetwork;

/**
 * How a table of readings that was sent to a port was understood.
 *
 * @param readings how many it held
 * @param monitors whose they are
 */
public record Arrival(
    int readings, List<String> monitors, List<Message> account, List<Message> warnings) {

  static Arrival of(
      List<MonitorNetwork.Entry> entries, MonitorNetwork network, Findings findings, long nowS) {
    // A forecast sets a fault code aside, and says so itself.
    findings.forgetWarnings("observed.fault-code");
    long future =
        entries.stream().filter(entry -> entry.sample().interval().startS() > nowS).count();
    if (future > 0) {
      findings.warn(Message.of("observed.future", future));
    }
    return new Arrival(
        entries.size(),
        entries.stream().map(entry -> network.ids().get(entry.receptor())).distinct().toList(),
        Stream.concat(
                findings.describedFiles().stream().flatMap(file -> findings.account(file).stream()),
                findings.assumptions().stream()
                    .filter(line -> line.key().equals("observed.passed-over")))
            .toList(),
        findings.warnings());
  }
}

package org.portdust.forecast.scenario;

import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.portdust.core.input.Range;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.forecast.readings.MonitorNetwork;
import org.portdust.forecast.readings.ObservationSettings;

/**
 * How a scenario's monitors keep their records: its {@code observations}, and two keys of each
 * receptor.
 *
 * @param instruments for each receptor
 * @param zone that of times without an offset, where it is not the site's
 * @param stampsEnd whether a reading's time is the end of its interval
 * @param fitsDirection whether an inversion may correct a steady error of the wind's direction
 */
public record Monitoring(
    List<Instrument> instruments, Optional<ZoneId> zone, boolean stampsEnd, boolean fitsDirection) {

  /**
   * The monitor at a receptor.
   *
   * @param code what files call it, where that is not its id
   * @param clockOffsetS what is added to its times to make them true
   */
  public record Instrument(Optional<String> code, int clockOffsetS) {
    private static final Range OFFSETS_S = new Range(-Interval.DAY_S, Interval.DAY_S);

    static Instrument read(Fields receptor) {
      return new Instrument(
          receptor.text("code"), receptor.wholeNumber("clock_offset_s", OFFSETS_S).orElse(0));
    }
  }

  static Monitoring read(Fields fields, List<Instrument> instruments) {
    ObservationSettings.check(ObservationSettings.SECTION, fields);
    ObservationSettings.checkMonitors(fields);
    Monitoring monitoring =
        new Monitoring(
            List.copyOf(instruments),
            fields.parsed("time_zone", Times::zone),
            new ObservationSettings(ObservationSettings.SECTION, fields.inForce())
                .stampsEnd()
                .orElse(false),
            fields.flag("fit_direction", true));
    fields.finish();
    return monitoring;
  }

  /** The instruments, given their receptors' ids. */
  List<MonitorNetwork.Instrument> named(List<String> ids) {
    return IntStream.range(0, ids.size())
        .mapToObj(
            r ->
                new MonitorNetwork.Instrument(
                    ids.get(r), instruments.get(r).code(), instruments.get(r).clockOffsetS()))
        .toList();
  }
}

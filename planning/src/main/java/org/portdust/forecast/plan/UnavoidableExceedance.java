package org.portdust.forecast.plan;

import static java.lang.Math.round;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.portdust.core.text.Message;
import org.portdust.emiport.Source;
import org.portdust.emiport.method.Operation;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.limits.Limits;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.StatedBackground;
import org.portdust.forecast.limits.Verdict;

/**
 * A limit that is passed whatever a plan stops.
 *
 * @param reading with only the piles and the fixed sources
 * @param bySource the share of the limit that each source takes up in the open hours, with all
 *     stopped that can be
 * @param isOfPast whether it would be kept but for the work of the hours that are gone
 */
record UnavoidableExceedance(Reading reading, List<Double> bySource, boolean isOfPast) {
  boolean isOfBackground() {
    return reading.limit().isExceededBy(reading.limit().background());
  }

  Message described(List<Source> sources, Limits limits) {
    if (isOfBackground()) {
      Message alone =
          Message.of(
              "plan.background-alone",
              reading.pollutant().label(),
              reading.limit().shown(reading.limit().background()),
              reading.limit().daily().orElseThrow());
      Optional<StatedBackground> stated = limits.stated(reading.pollutant());
      if (stated.isEmpty() && limits.outlook().isEmpty()) {
        return alone;
      }
      double dust =
          stated.map(background -> background.on(reading.date()).desertDustUgM3()).orElse(0.0);
      Message dated = Message.of("plan.on-day", reading.date(), alone);
      return dust < 1 ? dated : Message.of("verdict.with-desert-dust", dated, round(dust));
    }

    double piles =
        IntStream.range(0, sources.size())
            .filter(source -> sources.get(source).operation().kind() == Operation.Kind.PILE)
            .mapToDouble(bySource::get)
            .sum();
    Limit limit = reading.limit();
    boolean pilesAlone =
        limit.isExceededBy(limit.background() + piles * limit.daily().orElseThrow());
    return Message.of(
        isOfPast ? "plan.already-lost" : pilesAlone ? "plan.erosion-alone" : "plan.fixed-alone",
        reading.date(),
        Verdict.describe(reading),
        Message.of(limit.isNuisanceLevel() ? "plan.the-nuisance-level" : "plan.the-limit"));
  }
}

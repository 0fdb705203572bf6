package org.portdust.forecast.ensemble;

import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.forecast.export.Json;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.report.ReceptorView;
import org.portdust.forecast.run.Observer;
import org.portdust.forecast.run.Totals;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.meteo.WindField;

/** The spread of the hourly values at the receptors that a report charts. */
final class Bands {
  private static final int DIGITS = 4;

  private final List<ReceptorView> charted;
  private final List<Limit> limits;
  private final ZoneId zone;

  /** By charted receptor, pollutant and hour: the total, or the deposit since midnight. */
  private final Spread[][][] hourly;

  Bands(Scenario scenario, Verdict verdict, int members) {
    this.charted = ReceptorView.worstOf(verdict, scenario.pollutants().size());
    this.limits = scenario.pollutants().stream().map(scenario.limits()::of).toList();
    this.zone = scenario.zone();
    int hours =
        verdict.isLong() || scenario.receptors().isEmpty()
            ? 0
            : scenario.period().split(Interval.HOUR_S).size();
    this.hourly = new Spread[charted.size()][limits.size()][hours];
    Arrays.stream(hourly)
        .flatMap(Arrays::stream)
        .forEach(spreads -> Arrays.setAll(spreads, hour -> new Spread(members)));
  }

  List<ReceptorView> charted() {
    return charted;
  }

  /** Takes in one member's run. */
  Observer observer() {
    double[][] sinceMidnight = new double[charted.size()][limits.size()];
    return new Observer() {
      private int hour;
      private LocalDate date = LocalDate.MIN;

      @Override
      public boolean readsFields() {
        return false;
      }

      @Override
      public void hour(Totals totals, List<WindField> weather) {
        boolean sameDay = date.equals(Times.date(totals.interval().startS(), zone));
        date = Times.date(totals.interval().startS(), zone);
        for (int r = 0; r < hourly.length; r++) {
          for (int p = 0; p < limits.size() && hour < hourly[r][p].length; p++) {
            Limit limit = limits.get(p);
            double value = totals.judged(charted.get(r).index(), p, limit);
            double before = limit.isOnDeposit() && sameDay ? sinceMidnight[r][p] : 0;
            sinceMidnight[r][p] = before + (Double.isNaN(value) ? 0 : value);
            hourly[r][p][hour].add(before + value + background(r, p, date));
          }
        }
        hour++;
      }
    };
  }

  private double background(int chart, int pollutant, LocalDate date) {
    List<Reading> days = charted.get(chart).days().get(pollutant);
    return days.get((int) (date.toEpochDay() - days.get(0).date().toEpochDay()))
        .limit()
        .background();
  }

  /** For report.js: by chart, the low and the high line, of hours or else of days. */
  String asJson(Ensemble ensemble, String label) throws IOException {
    StringWriter text = new StringWriter();
    try (Json json = new Json(text, false)) {
      json.object(
          () -> {
            json.text("label", label);
            json.array(
                "charts",
                IntStream.range(0, charted.size()).boxed().toList(),
                r ->
                    json.array(
                        IntStream.range(0, limits.size()).boxed().toList(),
                        p -> {
                          List<Spread> spreads =
                              hourly[r][p].length > 0
                                  ? List.of(hourly[r][p])
                                  : ensemble.days(charted.get(r).index(), p).stream()
                                      .map(Odds::totals)
                                      .toList();
                          json.object(
                              () -> {
                                json.array(
                                    "low", spreads, spread -> json.fixed(spread.low(), DIGITS));
                                json.array(
                                    "high", spreads, spread -> json.fixed(spread.high(), DIGITS));
                              });
                        }));
          });
    }
    return text.toString();
  }
}

package org.portdust.meteo.format;

import static java.lang.Math.abs;
import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.function.LongToDoubleFunction;
import org.portdust.core.geo.LatLon;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Range;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;

/**
 * The sea's temperature from Open-Meteo's marine service. The sea changes slowly, so an hour that
 * an answer lacks takes the nearest that it has, and the last good answer stands in for a failed
 * one.
 */
public final class SeaProvider {
  /** What a sea's temperature may be. */
  public static final Range TEMPERATURES_C = new Range(-2, 40);

  private static final String VARIABLE = "sea_surface_temperature";

  /** How far ahead the service is asked, and how far from its hour a value may be used. */
  private static final int MOST_DAYS_AHEAD = 7;

  private static final int MOST_DAYS_OFF = 10;

  private final HourlyService service;

  /**
   * Reads the keys under {@code sea_temperature_c}.
   *
   * @param weather the weather's provider, whose server and key serve where these keys name none
   */
  public SeaProvider(Fields fields, Path folder, Optional<Provider> weather) {

    this.service =
        new HourlyService(
            "marine",
            new HourlyService.Texts("sea.no-values", "sea.failed", "sea.stale"),
            fields,
            folder,
            weather);
  }

  /**
   * The temperature at each second of a period, in °C.
   *
   * @param isPast whether the period is over, so that a copy of its own will do once it has settled
   */
  public LongToDoubleFunction open(
      LatLon place, Interval period, boolean isPast, Findings findings) {
    NavigableMap<Long, Double> byHour =
        temperatures(
            service.fetch(
                place,
                period,
                isPast,
                MOST_DAYS_AHEAD,
                VARIABLE,
                answer -> covers(temperatures(answer), period) ? 1 : 0,
                findings));
    findings.assume(Message.of("credit.open-meteo"));
    findings.assume(Message.of("credit.marine"));
    return second -> requireNonNull(byHour.get(nearest(byHour, second)));
  }

  /** Whether there is a temperature near enough to each day of a period. */
  private static boolean covers(NavigableMap<Long, Double> byHour, Interval period) {
    return !byHour.isEmpty()
        && period.split(Interval.DAY_S).stream()
            .allMatch(
                day ->
                    abs(nearest(byHour, day.startS()) - day.startS())
                        <= MOST_DAYS_OFF * Interval.DAY_S);
  }

  private static NavigableMap<Long, Double> temperatures(Node answer) {
    return HourlyService.values(answer, VARIABLE, TEMPERATURES_C, unit -> !unit.contains("F"));
  }

  private static long nearest(NavigableMap<Long, Double> byHour, long second) {
    long before = Objects.requireNonNullElse(byHour.floorKey(second), byHour.firstKey());
    long after = Objects.requireNonNullElse(byHour.ceilingKey(second), byHour.lastKey());
    return abs(second - before) <= abs(after - second) ? before : after;
  }
}

package org.portdust.meteo.format;

import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.geo.LatLon;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Range;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;

/** The regional forecast of dust by CAMS, from Open-Meteo's air-quality service. */
public final class AirQualityProvider {
  /** The service's reach. */
  private static final int MOST_DAYS_AHEAD = 6;

  private static final Range CONCENTRATIONS_UG_M3 = new Range(0, 1e5);
  private static final String DESERT_DUST = "dust";

  /**
   * Concentrations in µg/m³ by their time, an hour apart.
   *
   * @param desertDust the part of the total that it is; empty for PM2.5, for which CAMS has none
   */
  public record Concentrations(
      NavigableMap<Long, Double> total, NavigableMap<Long, Double> desertDust) {}

  private final HourlyService service;

  /**
   * Reads the keys of one pollutant's background.
   *
   * @param weather the weather's provider, whose server and key serve where these keys name none
   */
  public AirQualityProvider(Fields fields, Path folder, Optional<Provider> weather) {
    this.service =
        new HourlyService(
            "air-quality",
            new HourlyService.Texts(
                "background.no-values", "background.failed", "background.stale"),
            fields,
            folder,
            weather);
  }

  public static boolean offers(Pollutant pollutant) {
    return pollutant == Pollutant.PM10 || pollutant == Pollutant.PM2_5;
  }

  /**
   * Fetches a period and so many days before it. An answer is of use if it has some of the period
   * itself.
   */
  public Concentrations open(
      Pollutant pollutant, LatLon place, Interval period, int daysBefore, Findings findings) {
    String variable = pollutant.id().replace('.', '_');
    boolean hasDust = pollutant == Pollutant.PM10;
    Node answer =
        service.fetch(
            place,
            new Interval(period.startS() - (long) daysBefore * Interval.DAY_S, period.endS()),
            false,
            MOST_DAYS_AHEAD,
            hasDust ? variable + "," + DESERT_DUST : variable,
            some -> values(some, variable).subMap(period.startS(), period.endS()).size(),
            findings);
    findings.assume(Message.of("credit.open-meteo"));
    findings.assume(Message.of("credit.cams"));
    return new Concentrations(
        values(answer, variable), hasDust ? values(answer, DESERT_DUST) : new TreeMap<>());
  }

  /** The service writes its unit with the Greek mu. */
  private static NavigableMap<Long, Double> values(Node answer, String variable) {
    return HourlyService.values(
        answer, variable, CONCENTRATIONS_UG_M3, unit -> unit.matches("[uµμ]g/m[3³]"));
  }
}

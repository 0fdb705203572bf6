package org.portdust.meteo.format;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.portdust.core.input.Findings;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.input.UnavailableException;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.tree.Node;
import org.portdust.meteo.AlteredWeather;
import org.portdust.meteo.Site;
import org.portdust.meteo.Weather;
import org.portdust.meteo.Wind;
import org.portdust.meteo.WindEnsemble;
import org.portdust.meteo.station.Quantity;

/**
 * A provider's weather with one of Open-Meteo's ensembles, which is fetched only when it is asked
 * for. Members are sibling keys of the answer: the bare name, and then {@code _member01} and on.
 */
record EnsembleWeather(Weather weather, ServiceAccess access, String model, Site site)
    implements AlteredWeather {
  private static final String SPEED = "wind_speed_10m";
  private static final String DIRECTION = "wind_direction_10m";
  private static final Pattern MEMBER = Pattern.compile(SPEED + "((_member\\d+)?)");
  private static final Range SPEEDS = new Range(0, 400);
  private static final Range DIRECTIONS_DEG = new Range(0, 360);
  private static final int MOST_DAYS_AHEAD = 35;

  /** With fewer, none could be kept back to check a plan. */
  private static final int FEWEST_MEMBERS = 3;

  /** The name of a model, which becomes part of an address. */
  static String model(String text, Location location) {
    if (!text.matches("[a-z][a-z0-9_]{2,60}")) {
      throw new InputException(location, Message.of("ensemble.bad-model", text));
    }
    return text;
  }

  @Override
  public Optional<WindEnsemble> ensemble(Interval period, Findings findings) {
    HourlyService service =
        new HourlyService(
            access.at(ProviderQuery.beside(access.address(), "ensemble")),
            new HourlyService.Texts("ensemble.no-values", "ensemble.failed", "ensemble.stale"));
    try {
      Node answer =
          service.fetch(
              site.place(),
              period,
              false,
              MOST_DAYS_AHEAD,
              SPEED + "," + DIRECTION + "&wind_speed_unit=ms&models=" + model,
              tried -> hoursIn(members(tried, period), period),
              findings);
      List<NavigableMap<Long, Wind>> members = members(answer, period);
      long lacking = period.split(Interval.HOUR_S).size() - hoursIn(members, period);
      if (lacking > 0) {
        findings.warn(Message.of("ensemble.short", model, lacking));
      }
      return Optional.of(new WindEnsemble(model, members));
    } catch (UnavailableException e) {
      findings.warn(e.reason());
      return Optional.empty();
    }
  }

  /** The hours of a period for which enough members have a wind. */
  private long hoursIn(List<NavigableMap<Long, Wind>> members, Interval period) {
    WindEnsemble ensemble = new WindEnsemble(model, members);
    return period.split(Interval.HOUR_S).stream()
        .filter(
            hour ->
                IntStream.range(0, members.size())
                        .filter(member -> ensemble.windAt(member, hour.startS()).isPresent())
                        .count()
                    >= FEWEST_MEMBERS)
        .count();
  }

  /** Those that have any wind in a period. */
  private List<NavigableMap<Long, Wind>> members(Node answer, Interval period) {
    List<NavigableMap<Long, Wind>> members = new ArrayList<>();
    for (Node.Entry series : answer.get("hourly").orElse(answer).entries()) {
      Matcher name = MEMBER.matcher(series.key());
      if (name.matches()) {
        members.add(winds(answer, name.group(1)));
      }
    }
    members.removeIf(
        winds -> winds.subMap(period.startS() - Interval.HOUR_S + 1, period.endS()).isEmpty());
    return members;
  }

  private NavigableMap<Long, Wind> winds(Node answer, String suffix) {
    double northDeg = site.projection().trueNorthDeg(site.grid().centre());
    Optional<Unit> unit =
        Unit.named(
            answer.get("hourly_units").orElse(answer).textOf(SPEED + suffix), Quantity.SPEED);
    NavigableMap<Long, Double> fromDeg =
        HourlyService.values(answer, DIRECTION + suffix, DIRECTIONS_DEG, any -> true);
    NavigableMap<Long, Wind> winds = new TreeMap<>();
    HourlyService.values(answer, SPEED + suffix, SPEEDS, any -> unit.isPresent())
        .forEach(
            (second, speed) -> {
              Double from = fromDeg.get(second);
              if (from != null) {
                winds.put(second, new Wind(unit.orElseThrow().toPlain(speed), from + northDeg));
              }
            });
    return winds;
  }

  @Override
  public void review(Interval period, Findings findings) {
    weather.review(period, findings);
  }

  @Override
  public void close() {
    weather.close();
  }
}

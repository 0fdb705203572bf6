package org.portdust.meteo.format;

import java.net.URI;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.portdust.core.input.Confinement;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Location;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.meteo.Site;
import org.portdust.meteo.Weather;

/**
 * The site's weather from Open-Meteo. Each usable answer is kept, and stands in, flagged, when the
 * service fails.
 */
public final class Provider {
  public static final URI USUAL_ADDRESS = URI.create("https://api.open-meteo.com/v1/forecast");

  /** The folder, beside the scenario, that keeps the last good answer. */
  public static final String CACHE = "weather-cache";

  private static final int DAYS_WITHOUT_A_PERIOD = 3;

  final ServiceAccess access;

  /** Read once, so that a run across midnight has one "today". */
  private final long nowS;

  private final Optional<String> ensemble;

  /** Reads its keys of a scenario's {@code weather} section; {@code folder} is the scenario's. */
  public Provider(Fields fields, Path folder) {
    this(fields, folder, Machine.actual());
  }

  Provider(Fields fields, Path folder, Machine machine) {
    this.access =
        ServiceAccess.read(
            fields, folder, machine, Confinement.providerOr(USUAL_ADDRESS), Confinement::permitted);
    this.nowS = access.nowS();
    this.ensemble = fields.parsed("ensemble", EnsembleWeather::model);
  }

  /**
   * Lets a proxy's password be sent for an https address. Java settles that when it makes its first
   * HTTP client, so a program that makes one of its own calls this before.
   */
  public static void allowProxyLogin() {
    WebProxy.allowLogin();
  }

  /**
   * Fetches the weather of a period, and of the days around it that piles and rules depend on. With
   * no start, the period begins today.
   *
   * @param lengthS the period's length, if it is known
   */
  public Weather open(
      WeatherSettings settings,
      Site site,
      OptionalLong startS,
      OptionalLong lengthS,
      Findings findings) {
    Weather weather = open(settings, site, startS, lengthS, false, findings);
    return ensemble
        .<Weather>map(model -> new EnsembleWeather(weather, access, model, site))
        .orElse(weather);
  }

  /**
   * The weather of a period that is over. Its answer is kept in a file of its own, and is not asked
   * for again once it has settled.
   */
  public Weather openPast(WeatherSettings settings, Site site, Interval period, Findings findings) {
    return open(
        settings,
        site,
        OptionalLong.of(period.startS()),
        OptionalLong.of(period.seconds()),
        true,
        findings);
  }

  private Weather open(
      WeatherSettings settings,
      Site site,
      OptionalLong startS,
      OptionalLong lengthS,
      boolean isPast,
      Findings findings) {
    access.requireAllowed();
    Location location = access.location();
    Interval period = period(site.zone(), startS, lengthS);
    ProviderFetch.Wanted wanted =
        new ProviderFetch.Wanted(settings, site, period, startS, lengthS.isPresent(), location);
    ProviderQuery plain = ProviderQuery.plain(access.address(), site.place(), period);
    Interval needed =
        lengthS.isPresent() ? period : new Interval(period.startS(), period.startS() + 1);
    ProviderQuery query = plain.withinReach(needed, Times.date(nowS, ZoneOffset.UTC), location);
    Function<ProviderQuery, Optional<Weather>> ask =
        tried -> {
          // A past period moves from the forecast service to the archive, and keeps its copy.
          String subject = isPast ? plain.subject() + plain.first() : tried.subject();
          ProviderFetch fetch =
              new ProviderFetch(
                  wanted, tried, access, CachedWeather.of(access.cache(), subject), findings);
          return isPast ? fetch.settled().or(fetch::weather) : fetch.weather();
        };
    return ask.apply(query).or(() -> ask.apply(plain)).orElseThrow();
  }

  /**
   * The part of some fetched weather that a period takes its open ends from: the day of the start,
   * or else today, and the next two. It is all of the weather if that has none of those days.
   */
  public Interval usualPeriod(Interval span, ZoneId zone, OptionalLong startS) {
    Interval usual = period(zone, startS, OptionalLong.empty());
    return span.overlapS(usual) > 0 ? usual.within(span) : span;
  }

  private Interval period(ZoneId zone, OptionalLong startS, OptionalLong lengthS) {
    LocalDate day = Times.date(startS.orElse(nowS), zone);
    long fromS = startS.orElse(Interval.day(day, zone).startS());
    return new Interval(
        fromS,
        lengthS.isPresent()
            ? fromS + lengthS.getAsLong()
            : Interval.day(day.plusDays(DAYS_WITHOUT_A_PERIOD), zone).startS());
  }
}

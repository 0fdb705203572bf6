package org.portdust.meteo.format;

import static java.time.ZoneOffset.UTC;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import org.portdust.core.geo.LatLon;
import org.portdust.core.input.Confinement;
import org.portdust.core.input.DecimalMark;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Range;
import org.portdust.core.input.TextFile;
import org.portdust.core.input.UnavailableException;
import org.portdust.core.input.WebAddress;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.JsonTree;
import org.portdust.core.tree.Node;

/**
 * One of Open-Meteo's services beside its weather forecast. The last good answer stands in,
 * flagged, for one that fails or that holds less of what is wanted.
 */
final class HourlyService {
  /**
   * The keys of the messages for an answer with nothing wanted, for a failure, and for a stand-in.
   */
  record Texts(String noValues, String failed, String stale) {}

  private final ServiceAccess access;
  private final Texts texts;

  /**
   * Reads the service's keys.
   *
   * @param name as in its address, such as "marine"
   * @param weather the weather's provider, whose server and key serve where these keys name none
   */
  HourlyService(String name, Texts texts, Fields fields, Path folder, Optional<Provider> weather) {
    URI forecast =
        weather
            .map(own -> own.access.address())
            .orElse(Confinement.providerOr(Provider.USUAL_ADDRESS));
    URI usual = ProviderQuery.beside(forecast, name);
    ServiceAccess own =
        ServiceAccess.read(
            fields.require("provider"),
            folder,
            Machine.actual(),
            usual,
            (named, at) ->
                WebAddress.withoutKey(named).equals(WebAddress.withoutKey(usual))
                    ? named
                    : Confinement.permitted(named, at));
    boolean borrowsKey = weather.isPresent() && !fields.has("url") && !fields.has("key_file");
    this.access = borrowsKey ? own.withKey(weather.orElseThrow().access.key()) : own;
    this.texts = texts;
  }

  HourlyService(ServiceAccess access, Texts texts) {
    this.access = access;
    this.texts = texts;
  }

  /**
   * The answer for the days of a period, up to so many days from today.
   *
   * @param isPast whether the period is over. Its answer then has a copy of its own, and is not
   *     asked for again once that has settled.
   * @param worth how much of what is wanted an answer holds; 0 if it is of no use
   */
  Node fetch(
      LatLon place,
      Interval period,
      boolean isPast,
      int mostDaysAhead,
      String variables,
      ToLongFunction<Node> worth,
      Findings findings) {
    access.requireAllowed();
    LocalDate furthest = Times.date(access.nowS(), UTC).plusDays(mostDaysAhead);
    ProviderQuery query =
        new ProviderQuery(
            access.address(),
            false,
            place,
            Collections.min(List.of(Times.date(period.startS(), UTC), furthest)),
            Collections.min(List.of(Times.date(period.endS() - 1, UTC), furthest)));
    CachedWeather copy =
        CachedWeather.of(
            access.cache(), query.subject() + variables + (isPast ? query.first() : ""));
    Optional<Node> kept = copy.text().flatMap(text -> usable(text, worth));
    if (isPast && kept.isPresent() && copy.hasSettled(period)) {
      return kept.get();
    }
    URI address = query.address(access.key().isPresent(), variables);
    Message failure;
    try {
      Reply reply = access.fetch(address);
      if (reply.status() == Reply.OK) {
        Optional<Node> fresh = usable(new TextFile(access.location(), reply.body()), worth);
        if (fresh.isPresent()
            && kept.stream()
                .allMatch(old -> worth.applyAsLong(old) <= worth.applyAsLong(fresh.get()))) {
          copy.replace(reply.body(), findings);
          return fresh.get();
        }
      }
      failure =
          reply.status() == Reply.OK
              ? Message.of(texts.noValues())
              : reply.failure(access::blanked);
    } catch (IOException e) {
      failure = access.failure(address, e);
    }
    if (kept.isEmpty()) {
      throw new UnavailableException(Message.of(texts.failed(), address.getHost(), failure));
    }
    findings.warn(
        Message.of(texts.stale(), address.getHost(), failure, Times.date(copy.savedS(), UTC)));
    findings.used(copy.file());
    return kept.get();
  }

  /**
   * One variable of an answer by its time, without the values outside a range. It is empty if the
   * unit is not the expected one.
   */
  static NavigableMap<Long, Double> values(
      Node answer, String variable, Range range, Predicate<String> isUnit) {
    NavigableMap<Long, Double> byHour = new TreeMap<>();
    Node hourly = answer.get("hourly").orElse(answer);
    List<Node> times = hourly.itemsOf("time");
    List<Node> values = hourly.itemsOf(variable);
    String unit = answer.get("hourly_units").orElse(answer).textOf(variable);
    double offsetS = DecimalMark.POINT.parse(answer.textOf("utc_offset_seconds"));
    boolean isSound =
        values.size() == times.size() && Double.isFinite(offsetS) && isUnit.test(unit);
    for (int i = 0; isSound && i < times.size(); i++) {
      double value = DecimalMark.POINT.parse(values.get(i).text());
      if (range.contains(value)) {
        Node time = times.get(i);
        // A Unix time is in UTC, whatever the answer's offset.
        byHour.put(
            time.text().matches("\\d{9,11}")
                ? Long.parseLong(time.text())
                : Times.parse(time.text(), UTC, time.location()) - (long) offsetS,
            value);
      }
    }
    return byHour;
  }

  private static Optional<Node> usable(TextFile text, ToLongFunction<Node> worth) {
    return new Findings()
        .attempt(
            () -> Optional.of(JsonTree.parse(text)).filter(answer -> worth.applyAsLong(answer) > 0))
        .flatMap(answer -> answer);
  }
}

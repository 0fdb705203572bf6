package org.portdust.meteo.format;

import java.io.IOException;
import java.net.URI;
import java.util.Optional;
import java.util.OptionalLong;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Location;
import org.portdust.core.input.TextFile;
import org.portdust.core.input.UnavailableException;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.meteo.Site;
import org.portdust.meteo.Weather;
import org.portdust.meteo.station.StationSeries;

/** One request for a period's weather, and the choice between its answer and the cached copy. */
final class ProviderFetch {
  private static final String BROKEN_STREAM = "error while streaming";

  /**
   * The weather that a run wants.
   *
   * @param period with the provider's defaults for what the scenario leaves open
   * @param startS as the scenario has it
   */
  record Wanted(
      WeatherSettings settings,
      Site site,
      Interval period,
      OptionalLong startS,
      boolean hasLength,
      Location location) {}

  /** An answer that holds wind, and how much of the wanted period has some. */
  private record Candidate(TextFile text, Interval span, long coveredS) {
    boolean isBetterThan(Candidate other) {
      return coveredS == other.coveredS
          ? coveredS == 0 && span.endS() > other.span.endS()
          : coveredS > other.coveredS;
    }
  }

  private final Wanted wanted;
  private final ProviderQuery query;
  private final ServiceAccess access;
  private final CachedWeather copy;
  private final Findings findings;

  ProviderFetch(
      Wanted wanted,
      ProviderQuery query,
      ServiceAccess access,
      CachedWeather copy,
      Findings findings) {
    this.wanted = wanted;
    this.query = query;
    this.access = access;
    this.copy = copy;
    this.findings = findings;
  }

  /** The weather; absent only if someone's own server turns out to have no archive. */
  Optional<Weather> weather() {
    URI address = address();
    Reply reply;
    try {
      reply = access.fetch(address);
    } catch (IOException e) {
      return Optional.of(
          standIn(access.failure(address, e), Message.of("provider.remedy.connection")));
    }

    if (reply.status() == Reply.NOT_FOUND && query.isArchive() && !query.isOpenMeteos()) {
      return Optional.empty();
    }
    return Optional.of(
        reply.status() == Reply.OK
            ? judge(reply.body())
            : standIn(reply.failure(access::blanked), reply.remedy()));
  }

  /** The cached copy, if it has all of the period and was fetched well after its end. */
  Optional<Weather> settled() {
    Interval period = wanted.period();
    return cached()
        .filter(kept -> kept.coveredS() == period.seconds() && copy.hasSettled(period))
        .map(this::use);
  }

  private Weather judge(String body) {
    Message remedy = Message.of("provider.remedy.connection");
    if (body.contains(BROKEN_STREAM)) {
      return standIn(Message.of("provider.cut-short"), remedy);
    }
    Optional<Candidate> answer = candidate(new TextFile(wanted.location(), body));
    if (answer.isEmpty()) {
      return standIn(Message.of("provider.nonsense"), remedy);
    }
    Candidate fresh = answer.get();
    Optional<Candidate> rival =
        fresh.coveredS() == wanted.period().seconds() ? Optional.empty() : cached();
    if (rival.filter(kept -> kept.isBetterThan(fresh) && canStandIn(kept)).isPresent()) {
      Interval span = fresh.span();
      return standIn(
          Message.of("provider.uncovered", brief(span.startS()), brief(span.endS())), remedy);
    }
    // An answer for part of the period replaces only a copy that it is plainly newer than.
    if (rival.isEmpty()
        || (fresh.isBetterThan(rival.get()) && fresh.span().endS() > rival.get().span().endS())) {
      copy.replace(body, findings);
    }
    return use(fresh);
  }

  private Weather standIn(Message failure, Message remedy) {
    String host = address().getHost();
    Candidate kept =
        cached()
            .orElseThrow(
                () ->
                    new UnavailableException(Message.of("provider.failed", host, failure, remedy)));
    if (!canStandIn(kept)) {
      String from = brief(kept.span().startS());
      throw new UnavailableException(
          Message.of(
              "provider.failed-short", host, failure, from, brief(kept.span().endS()), remedy));
    }
    long ageS = access.nowS() - copy.savedS();
    findings.warn(
        Message.of(
            "provider.stale",
            host,
            failure,
            brief(copy.savedS()),
            Digits.rounded((double) Math.max(0, ageS) / Interval.HOUR_S, 2),
            remedy));
    findings.used(copy.file());
    return use(kept);
  }

  /** Whether a run could be made with it. With no start, a copy that has run out gives its own. */
  private boolean canStandIn(Candidate kept) {
    if (kept.coveredS() == 0) {
      return wanted.startS().isEmpty();
    }
    return wanted.startS().stream().allMatch(kept.span()::contains)
        && (!wanted.hasLength() || kept.span().endS() >= wanted.period().endS());
  }

  private Weather use(Candidate chosen) {
    if (query.isArchive()) {
      findings.assume(Message.of("provider.archive", address().getHost()));
    }
    if (wanted.startS().isEmpty() && chosen.span().overlapS(wanted.period()) == 0) {
      findings.warn(
          Message.of(
              "provider.not-today", brief(chosen.span().startS()), brief(chosen.span().endS())));
    }
    WeatherRequest request = request(findings);
    return request.over(wanted.site(), new OpenMeteo().read(chosen.text(), request));
  }

  private Optional<Candidate> cached() {
    return copy.text().flatMap(this::candidate);
  }

  /** Reads an answer on trial, so that one that is not used leaves no warnings. */
  private Optional<Candidate> candidate(TextFile text) {
    Findings unheard = new Findings();
    return unheard
        .attempt(() -> new OpenMeteo().read(text, request(unheard)))
        .map(series -> new Candidate(text, series.span(), coveredS(series)));
  }

  private long coveredS(StationSeries series) {
    return series.span().overlapS(wanted.period())
        - series.gaps().stream().mapToLong(wanted.period()::overlapS).sum();
  }

  private WeatherRequest request(Findings notes) {
    return WeatherRequest.forSite(
        copy.file(), wanted.settings(), wanted.site(), wanted.startS(), notes);
  }

  private URI address() {
    return query.address(access.key().isPresent());
  }

  private String brief(long second) {
    return Times.brief(second, wanted.site().zone());
  }
}

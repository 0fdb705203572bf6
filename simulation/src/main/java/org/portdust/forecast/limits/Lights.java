package org.portdust.forecast.limits;

import static java.lang.Math.min;
import static java.lang.Math.round;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.forecast.outlook.DayForecast;
import org.portdust.forecast.outlook.Outlook;

/**
 * The light of each reading, of each day and of a whole run, and what to say about it. A light is
 * the reading's own status or, where the forecast learns, follows its chance of exceedance.
 */
public final class Lights {
  /** From this chance on a light is amber: the limit then lies within the 80 % interval. */
  private static final double NEAR_CHANCE = 0.1;

  private final Verdict verdict;
  private final Optional<Limits> limits;
  private final Comparator<Reading> worstFirst = Reading.worstFirst(this::status);

  public Lights(Verdict verdict, Limits limits) {
    this.verdict = verdict;
    this.limits = Optional.of(limits);
  }

  Lights(Verdict verdict) {
    this.verdict = verdict;
    this.limits = Optional.empty();
  }

  public Verdict verdict() {
    return verdict;
  }

  /** Absent unless the forecast learns that pollutant, and enough of the day was run. */
  public Optional<DayForecast> forecast(Reading reading) {
    return limits
        .filter(any -> reading.isComplete())
        .flatMap(all -> all.forecastAt(reading.date(), reading.pollutant(), reading.receptor()));
  }

  /** Likewise. */
  public Optional<DayForecast.Odds> odds(Reading reading) {
    return forecast(reading).map(day -> day.odds(reading.value(), reading.limit().exceededFrom()));
  }

  /** The part of a reading's background that is known to be desert dust. */
  public double desertDustUgM3(Reading reading) {
    return limits
        .flatMap(all -> all.stated(reading.pollutant()))
        .map(
            stated -> min(reading.limit().background(), stated.on(reading.date()).desertDustUgM3()))
        .orElse(0.0);
  }

  public Status status(Reading reading) {
    double chance = odds(reading).map(DayForecast.Odds::chance).orElse(Double.NaN);
    if (Double.isNaN(chance)) {
      return reading.status();
    }
    if (chance >= alertChance()) {
      return Status.EXCEEDED;
    }
    return chance >= NEAR_CHANCE || reading.status() != Status.WITHIN ? Status.NEAR : Status.WITHIN;
  }

  public Status status(Day day) {
    return day.readings().stream().map(this::status).max(Comparator.naturalOrder()).orElseThrow();
  }

  public Status status() {
    Status worst =
        verdict.days().stream().map(this::status).max(Comparator.naturalOrder()).orElseThrow();
    return worst == Status.INCOMPLETE && verdict.isLong() && worst().isComplete()
        ? status(worst())
        : worst;
  }

  /** As {@link Reading#WORST_FIRST}, by these lights. */
  public Comparator<Reading> worstFirst() {
    return worstFirst;
  }

  public Reading worst(Day day) {
    return Collections.min(day.readings(), worstFirst);
  }

  public Reading worst() {
    return verdict.readings().min(worstFirst).orElseThrow();
  }

  /** The readings whose light is red. */
  public List<Reading> exceedances() {
    return verdict.readings().filter(reading -> status(reading) == Status.EXCEEDED).toList();
  }

  /**
   * Whether a reading's light is red for a chance, and not for a total that is measured or taken as
   * sure.
   */
  public boolean isRisk(Reading reading) {
    return status(reading) == Status.EXCEEDED && isOpen(reading);
  }

  /** A reading's light in words. */
  public Message label(Reading reading) {
    if (isRisk(reading)) {
      return Message.of("status.risk");
    }
    return status(reading) == reading.status() ? reading.label() : status(reading).label();
  }

  /** The whole run in a sentence. */
  public Message headline() {
    long incomplete = count(Status.INCOMPLETE);
    if (status() == Status.INCOMPLETE) {
      return Message.of("verdict.headline.incomplete", incomplete, verdict.days().size());
    }
    Message headline = status() == Status.EXCEEDED ? exceededHeadline() : cleanHeadline();
    return incomplete > 0 ? Message.of("verdict.with-incomplete", headline, incomplete) : headline;
  }

  /** A few lines for a terminal: each day, the worst receptor, and its cause. */
  public List<Message> lines() {
    List<Message> lines = new ArrayList<>();
    if (verdict.isLong()) {
      lines.add(headline());
      lines.addAll(verdict.longTermLines());
    } else {
      verdict.days().forEach(day -> lines.addAll(linesOf(day)));
    }
    Reading worst = worst();
    if (worst.coverage() > 0) {
      lines.add(Message.of("verdict.worst", worst.where(), worst.date()));
      lines.add(new Explanation(this, worst).cause());
    }
    return lines;
  }

  /** A reading's value and place, beside its limit, with any odds. */
  public Message describe(Reading reading) {
    Message value = Verdict.describe(reading);
    return toldOdds(reading)
        .map(odds -> Message.of("verdict.with-odds", value, odds))
        .orElse(value);
  }

  /** A reading's interval and chance in a sentence, or that it is measured. */
  public Optional<Message> toldOdds(Reading reading) {
    return odds(reading)
        .map(
            odds -> {
              if (!isOpen(reading)) {
                return Message.of("verdict.measured");
              }
              Message interval =
                  Message.of(
                      "verdict.interval",
                      Digits.rounded(odds.p10(), odds.p10() < 100 ? 2 : 3),
                      Digits.rounded(odds.p90(), odds.p90() < 100 ? 2 : 3));
              return Double.isNaN(odds.chance())
                  ? interval
                  : Message.of("verdict.interval-and-chance", interval, chance(odds.chance()));
            });
  }

  /**
   * A chance for a reader, cut so that it reaches a threshold only if it does. No forecast is
   * certain.
   */
  public static Message chance(double chance) {
    long percent = Verdict.percent(chance);
    if (percent < 1) {
      return Message.of("ensemble.below", 1);
    }
    return percent >= 99
        ? Message.of("ensemble.above", 99)
        : Message.of("ensemble.percent", percent);
  }

  double alertChance() {
    return limits.flatMap(Limits::outlook).orElseThrow().alertChance();
  }

  /** The day of a reading that has a {@link #forecast}. */
  Outlook.Places dayOf(Reading reading) {
    return limits
        .flatMap(Limits::outlook)
        .flatMap(outlook -> outlook.on(reading.date(), reading.pollutant()))
        .orElseThrow();
  }

  private boolean isOpen(Reading reading) {
    return forecast(reading).filter(day -> !day.isSettled()).isPresent();
  }

  private boolean exceedsLegalLimit(Reading reading) {
    return status(reading) == Status.EXCEEDED && !reading.limit().isNuisanceLevel();
  }

  private Message exceededHeadline() {
    int days = verdict.days().size();
    List<Reading> overLimit =
        verdict.days().stream().map(this::worst).filter(this::exceedsLegalLimit).toList();
    long onlyNuisance = count(Status.EXCEEDED) - overLimit.size();
    if (overLimit.isEmpty()) {
      return Message.of("verdict.headline.nuisance", onlyNuisance, days);
    }
    Message headline =
        Message.of(
            overLimit.stream().anyMatch(this::isRisk)
                ? "verdict.headline.risk"
                : "verdict.headline.exceeded",
            overLimit.size(),
            days);
    return onlyNuisance > 0
        ? Message.of("verdict.with-nuisance", headline, onlyNuisance)
        : headline;
  }

  /** No day passes as clean in silence if some of its hours were not run. */
  private Message cleanHeadline() {
    Message headline;
    if (status() == Status.NEAR && worst().limit().isNuisanceLevel()) {
      headline = Message.of("verdict.headline.near-nuisance");
    } else if (status() == Status.NEAR && isOpen(worst())) {
      headline = Message.of("verdict.headline.some-chance", round(100 * alertChance()));
    } else {
      headline = Message.of("verdict.headline." + status().id());
    }
    DoubleSummaryStatistics parts =
        verdict.days().stream()
            .filter(day -> day.readings().get(0).isJudgedOnPart())
            .mapToDouble(Day::coverage)
            .summaryStatistics();
    return parts.getCount() == 0 || status() == Status.NO_LIMIT
        ? headline
        : Message.of(
            "verdict.with-parts", headline, parts.getCount(), Verdict.percent(parts.getMin()));
  }

  /** A day's worst reading and, after a limit that is exceeded, any nuisance too. */
  private List<Message> linesOf(Day day) {
    Reading worst = worst(day);
    Stream<Message> nuisance =
        day.readings().stream()
            .filter(other -> exceedsLegalLimit(worst) && other.limit().isNuisanceLevel())
            .filter(other -> other.status() == Status.EXCEEDED)
            .sorted(worstFirst)
            .limit(1)
            .map(other -> Message.of("verdict.also", describe(other)));
    return Stream.concat(
            Stream.of(Message.of("verdict.day", day.date(), label(worst), describe(worst))),
            nuisance)
        .toList();
  }

  private long count(Status status) {
    return verdict.days().stream().filter(day -> status(day) == status).count();
  }
}

package org.portdust.forecast.ensemble;

import static java.lang.Math.ceil;
import static java.lang.Math.exp;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.round;
import static java.lang.Math.sqrt;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import org.apache.commons.math3.special.Erf;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.emiport.Source;
import org.portdust.emiport.method.Operation;
import org.portdust.forecast.outlook.DayForecast;
import org.portdust.forecast.scenario.Errors;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.meteo.Weather;
import org.portdust.meteo.Wind;
import org.portdust.meteo.WindEnsemble;
import org.portdust.meteo.boundary.PerturbedWeather;
import org.portdust.meteo.boundary.PerturbedWeather.Perturbation;

/**
 * The ways in which a scenario's days may turn out, for ensembles and plans alike. Each member has
 * a wind: that of a member of the provider's ensemble, or else the forecast's with the stated
 * errors. Those drift from hour to hour, each as a first-order autoregression, and odd members
 * mirror the even one before them.
 *
 * <p>The rates of one operation share one error, as HADA scaled them all from one measured
 * material. The draws of {@link Random} are the same on every Java.
 */
public final class Members {
  /** Rules and erosion look this far beyond the period. */
  private static final int HOURS_AROUND = 72;

  private final Scenario scenario;
  private final Errors errors;
  private final Optional<WindEnsemble> provided;

  /**
   * The errors of one possible day, other than the weather's.
   *
   * @param rateFactors by source
   * @param backgroundRanks by date: the share of possible days that have a lower background
   */
  public record Draw(List<Double> rateFactors, Map<LocalDate, Double> backgroundRanks) {
    /** What it adds to a background that was learned. */
    public double backgroundError(DayForecast day, LocalDate date) {
      Double rank = backgroundRanks.get(date);
      return rank == null ? 0 : day.backgroundError(rank);
    }
  }

  /** Fetches the provider's ensemble, if the scenario names one. */
  public Members(Scenario scenario) {
    this.scenario = scenario;
    this.errors = scenario.errors();
    this.provided = scenario.weather().ensemble(scenario.period(), scenario.findings());
  }

  /** How many winds the provider gave; absent where there is no end to them. */
  public OptionalInt provided() {
    return provided.stream().mapToInt(ensemble -> ensemble.members().size()).findFirst();
  }

  /** A member's weather. Past the provider's last member, its winds come round again. */
  public Weather weather(int member) {
    Random random = random(member / 2, 0);
    double sign = member % 2 == 0 ? 1 : -1;
    int hours = (int) ceil(scenario.period().hours()) + 2 * HOURS_AROUND;
    double[] speed = drift(hours, sign, random);
    double[] turn = drift(hours, sign, random);
    double[] delay = drift(hours, sign, random);
    double[] cooling = drift(hours, sign, random);
    long firstS = scenario.period().startS() - (long) HOURS_AROUND * Interval.HOUR_S;
    double timingS = Interval.HOUR_S * Errors.timingHours(scenario);
    double coolingError = Errors.nightStabilityPct(scenario) / 100;
    return new PerturbedWeather(
        scenario.weather(),
        second -> {
          int hour = (int) max(0, min(hours - 1, Math.floorDiv(second - firstS, Interval.HOUR_S)));
          Optional<Wind> wind =
              provided.flatMap(
                  ensemble -> ensemble.windAt(member % ensemble.members().size(), second));
          return new Perturbation(
              wind.isPresent() ? 0 : round(timingS * delay[hour]),
              factor(errors.windSpeedPct() / 100, speed[hour]),
              errors.windDirectionDeg() * turn[hour],
              factor(coolingError, cooling[hour]),
              wind);
        });
  }

  /**
   * Some possible days under a member's weather. Each error takes one value from each of as many
   * equally likely ranges (a Latin hypercube), so that a few days span it. Where there are no such
   * errors, there is one day.
   */
  public List<Draw> draws(int member, int most) {
    List<Source> sources = scenario.operations().sources();
    boolean vary =
        learnsBackground() || sources.stream().anyMatch(source -> relativeError(source) > 0);
    int count = vary ? most : 1;
    Random random = random(member, 1);
    Map<Operation, List<Double>> byOperation = new EnumMap<>(Operation.class);
    Arrays.stream(Operation.values())
        .forEach(operation -> byOperation.put(operation, ranks(count, random)));
    Map<LocalDate, List<Double>> byDate = new TreeMap<>();
    if (learnsBackground()) {
      scenario
          .period()
          .dates(scenario.zone())
          .forEach(date -> byDate.put(date, ranks(count, random)));
    }
    List<Draw> draws = new ArrayList<>();
    for (int day = 0; day < count; day++) {
      List<Double> factors = new ArrayList<>();
      for (Source source : sources) {
        double rank = requireNonNull(byOperation.get(source.operation())).get(day);
        factors.add(factor(relativeError(source), sqrt(2) * Erf.erfInv(2 * rank - 1)));
      }
      Map<LocalDate, Double> ranks = new HashMap<>();
      for (Map.Entry<LocalDate, List<Double>> date : byDate.entrySet()) {
        ranks.put(date.getKey(), date.getValue().get(day));
      }
      draws.add(new Draw(factors, ranks));
    }
    return draws;
  }

  /** Where the members come from, for a report's assumptions. */
  public List<Message> described() {
    return List.of(
        provided
            .map(
                ensemble ->
                    Message.of("ensemble.provided", ensemble.members().size(), ensemble.model()))
            .orElse(
                Message.of(
                    "ensemble.winds",
                    errors.windSpeedPct(),
                    errors.windDirectionDeg(),
                    Errors.timingHours(scenario),
                    errors.persistenceHours())),
        Message.of(
            "ensemble.errors",
            Errors.nightStabilityPct(scenario),
            scenario.operations().sources().isEmpty()
                ? Message.of("ensemble.rates-from-files")
                : Message.of("ensemble.rates", errors.emissionPct()),
            Message.of(
                learnsBackground() ? "ensemble.background-learned" : "ensemble.background-exact"),
            errors.seed()));
  }

  private boolean learnsBackground() {
    return scenario.limits().outlook().filter(outlook -> !outlook.monitors().isEmpty()).isPresent();
  }

  private double relativeError(Source source) {
    return source.method().relativeError() > 0
        ? source.method().relativeError()
        : errors.emissionPct() / 100;
  }

  /** Neighbouring seeds of {@link Random} start alike, so they are mixed first. */
  private Random random(int member, int stream) {
    return new Random(
        new SplittableRandom(((long) errors.seed() << 32) + 2L * member + stream).nextLong());
  }

  private static List<Double> ranks(int count, Random random) {
    List<Double> ranks = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      ranks.add((i + max(1e-9, random.nextDouble())) / count);
    }
    Collections.shuffle(ranks, random);
    return ranks;
  }

  /**
   * A log-normal factor with a mean of 1 and some standard deviation, from a standard normal draw.
   */
  private static double factor(double deviation, double draw) {
    double sigma = sqrt(Math.log1p(deviation * deviation));
    return exp(sigma * draw - sigma * sigma / 2);
  }

  private double[] drift(int hours, double sign, Random random) {
    double kept = exp(-1 / errors.persistenceHours());
    double[] draws = new double[hours];
    draws[0] = sign * random.nextGaussian();
    for (int hour = 1; hour < hours; hour++) {
      draws[hour] = kept * draws[hour - 1] + sign * sqrt(1 - kept * kept) * random.nextGaussian();
    }
    return draws;
  }
}

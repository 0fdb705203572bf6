package org.portdust.forecast.hindcast;

import static java.lang.Math.pow;
import static java.lang.Math.round;
import static java.lang.Math.sqrt;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.portdust.core.text.Message;
import org.portdust.forecast.learning.ScoredDay;
import org.portdust.forecast.limits.Limit;

/**
 * How good some forecasts of daily means were. Concentrations are in µg/m³, and NaN is unknown.
 *
 * @param receptor empty for all the monitors together
 * @param days those with a measured mean and, unless none has one, a persistence
 * @param bias the mean of forecast less measured
 * @param coverage the share of those days that fell within their 80 % interval
 * @param brierSkill 1 − the Brier score of the chances ÷ that of always giving the share of these
 *     days that were over the limit. It is unknown if none was, or all.
 */
public record Skill(
    String receptor,
    int leadDays,
    Method method,
    int days,
    double rmse,
    double bias,
    double r,
    double coverage,
    double brierSkill,
    long hits,
    long misses,
    long falseAlarms) {

  /** Whose forecasts. A baseline has no odds: it warns when its value is over the limit. */
  public enum Method {
    PORTDUST(ScoredDay::forecast),
    PERSISTENCE(day -> day.baselines().persistence()),
    CONSTANT(day -> day.baselines().constant()),
    RIDGE(day -> day.baselines().ridge());

    @SuppressWarnings("ImmutableEnumChecker") // A getter has no state.
    private final ToDoubleFunction<ScoredDay> value;

    Method(ToDoubleFunction<ScoredDay> value) {
      this.value = value;
    }

    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public Message label() {
      return Message.of("hindcast.method." + id());
    }
  }

  /**
   * The scores of each method at each lead: of all the monitors together, and then of each. A
   * method that has no value for some of the days is left out, so that all are scored on the same
   * ones.
   *
   * @param alertChance the chance from which a forecast counts as a warning
   */
  public static List<Skill> of(List<ScoredDay> days, Limit limit, double alertChance) {
    List<ScoredDay> measured = days.stream().filter(day -> !Double.isNaN(day.observed())).toList();
    List<ScoredDay> compared =
        measured.stream().filter(day -> !Double.isNaN(day.baselines().persistence())).toList();
    List<ScoredDay> scored = compared.isEmpty() ? measured : compared;
    List<Skill> skills = new ArrayList<>();
    for (String receptor :
        Stream.concat(Stream.of(""), scored.stream().map(ScoredDay::receptor).distinct())
            .toList()) {
      for (int lead : scored.stream().map(ScoredDay::leadDays).distinct().sorted().toList()) {
        List<ScoredDay> own =
            scored.stream()
                .filter(
                    day ->
                        day.leadDays() == lead
                            && (receptor.isEmpty() || day.receptor().equals(receptor)))
                .toList();
        Arrays.stream(Method.values())
            .filter(
                method ->
                    !own.isEmpty()
                        && own.stream().mapToDouble(method.value).allMatch(Double::isFinite))
            .forEach(method -> skills.add(of(receptor, method, own, limit, alertChance)));
      }
    }
    return skills;
  }

  private static Skill of(
      String receptor, Method method, List<ScoredDay> days, Limit limit, double alertChance) {
    boolean hasOdds = method == Method.PORTDUST;
    ToDoubleFunction<ScoredDay> error = day -> method.value.applyAsDouble(day) - day.observed();
    ToDoubleFunction<ScoredDay> chance =
        day ->
            hasOdds
                ? day.odds().chance()
                : limit.isExceededBy(method.value.applyAsDouble(day)) ? 1 : 0;
    ToDoubleFunction<ScoredDay> outcome = day -> limit.isExceededBy(day.observed()) ? 1 : 0;
    SimpleRegression line = new SimpleRegression();
    days.forEach(day -> line.addData(method.value.applyAsDouble(day), day.observed()));
    double frequency = mean(days, outcome);
    double brier =
        mean(days, day -> pow(chance.applyAsDouble(day) - outcome.applyAsDouble(day), 2));
    List<ScoredDay> warned =
        days.stream().filter(day -> chance.applyAsDouble(day) >= alertChance).toList();
    long hits = round(warned.stream().mapToDouble(outcome).sum());
    return new Skill(
        receptor,
        days.get(0).leadDays(),
        method,
        days.size(),
        sqrt(mean(days, day -> pow(error.applyAsDouble(day), 2))),
        mean(days, error),
        line.getR(),
        hasOdds
            ? mean(
                days,
                day ->
                    day.odds().p10() <= day.observed() && day.observed() <= day.odds().p90()
                        ? 1
                        : 0)
            : Double.NaN,
        frequency > 0 && frequency < 1 ? 1 - brier / (frequency * (1 - frequency)) : Double.NaN,
        hits,
        round(frequency * days.size()) - hits,
        warned.size() - hits);
  }

  private static double mean(List<ScoredDay> days, ToDoubleFunction<ScoredDay> value) {
    return days.stream().mapToDouble(value).average().orElse(Double.NaN);
  }
}

package org.portdust.forecast.plan;

import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.portdust.forecast.ensemble.Members;
import org.portdust.forecast.outlook.DayForecast;
import org.portdust.forecast.outlook.Outlook;

/**
 * Works out a {@link Member}'s responses for one pollutant's limit on one date, in shares of that
 * limit.
 */
final class LimitResponses {
  /** A decision that adds less at the start or the end of a response is left out of it. */
  private static final double FAINTEST = 1e-9;

  private final DailyLimit daily;
  private final Decisions decisions;
  private final List<Members.Draw> draws;
  private final double[][] rateFactors;
  private final List<Part> parts = new ArrayList<>();
  private final Optional<Outlook.Places> learned;

  /** A slot's sums by place. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Part(Slot slot, int decision, double leastShare, double[] sums) {}

  /**
   * @param daily the limit, under the forecast's own wind
   * @param day the same date under the member's
   */
  LimitResponses(
      DailyLimit daily,
      ResponseTable.DayResponses day,
      Decisions decisions,
      List<Members.Draw> draws,
      double[][] rateFactors) {
    this.daily = daily;
    this.decisions = decisions;
    this.draws = draws;
    this.rateFactors = rateFactors;
    day.sums()
        .forEach(
            (slot, sums) ->
                parts.add(
                    new Part(
                        slot,
                        decisions.indexOf(slot),
                        decisions.leastShare(slot),
                        sums[daily.pollutant])));
    this.learned =
        decisions
            .work
            .scenario
            .limits()
            .outlook()
            .flatMap(outlook -> outlook.on(day.date(), daily.limit.pollutant()));
  }

  /**
   * Absent if the work could not bring a place near the limit on any day.
   *
   * @param lost gets the days on which the limit is passed there whatever a plan does
   */
  Optional<Member.Response> at(int place, BitSet lost) {
    if (daily.isLost(place)) {
      // Work is not stopped for the few days on which such a forecast would prove wrong.
      lost.set(0, draws.size());
      return Optional.empty();
    }
    Optional<DayForecast> forecast =
        learned.map(places -> places.at(daily.unplannedAt(place).receptor()));
    double level = daily.limit.daily().orElseThrow();
    double forecastPast = forecast.isPresent() ? forecastPast(place) : 0;
    double measured =
        forecast
            .map(
                day ->
                    day.isSettled() ? forecastPast : min(forecastPast, day.measuredPort() / level))
            .orElse(0.0);
    double unmeasuredShare =
        forecastPast > 0
            ? 1 - measured / forecastPast
            : forecast.filter(DayForecast::isSettled).isPresent() ? 0 : 1;
    double[] unavoidable = new double[rateFactors[0].length];
    double[] avoidable = new double[unavoidable.length];
    for (Part part : parts) {
      double load = daily.scale * part.sums()[place];
      unavoidable[part.slot().source()] +=
          load * (decisions.work.isOpen(part.slot()) ? part.leastShare() : unmeasuredShare);
      avoidable[part.slot().source()] += load * (1 - part.leastShare());
    }
    double[] perRoom = new double[draws.size()];
    boolean comesNear = false;
    for (int day = 0; day < perRoom.length; day++) {
      double error =
          forecast.isPresent()
              ? draws.get(day).backgroundError(forecast.get(), daily.day.date())
              : 0;
      double room =
          daily.left(place, 0, daily.limit.exceededFrom() - error)
              - measured
              - dot(rateFactors[day], unavoidable);
      if (room > 0) {
        perRoom[day] = 1 / room;
        comesNear |= Member.MOST_MARGIN * dot(rateFactors[day], avoidable) > room;
      } else {
        lost.set(day);
      }
    }
    return comesNear ? response(place, perRoom) : Optional.empty();
  }

  /** What the hours that are gone give under the forecast's own wind. */
  private double forecastPast(int place) {
    return daily.scale
        * daily.day.sums().entrySet().stream()
            .filter(part -> !decisions.work.isOpen(part.getKey()))
            .mapToDouble(part -> part.getValue()[daily.pollutant][place])
            .sum();
  }

  private Optional<Member.Response> response(int place, double[] perRoom) {
    List<Part> felt =
        parts.stream()
            .filter(part -> part.decision() >= 0 && daily.scale * part.sums()[place] > FAINTEST)
            .toList();
    if (felt.isEmpty()) {
      return Optional.empty();
    }
    int first = felt.stream().mapToInt(Part::decision).min().orElseThrow();
    float[] loads =
        new float[felt.stream().mapToInt(Part::decision).max().orElseThrow() + 1 - first];
    felt.forEach(
        part -> loads[part.decision() - first] = (float) (daily.scale * part.sums()[place]));
    return Optional.of(new Member.Response(first, loads, perRoom));
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}

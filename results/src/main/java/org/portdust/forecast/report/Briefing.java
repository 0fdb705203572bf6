package org.portdust.forecast.report;

import static java.lang.Math.floor;
import static java.lang.Math.max;

import java.io.IOException;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.geo.Lattice;
import org.portdust.core.input.Findings;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.forecast.limits.Blame;
import org.portdust.forecast.limits.Day;
import org.portdust.forecast.limits.Explanation;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.Status;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.WorkNotRun;

/**
 * A forecast as someone who must act on it reads it: a light for each receptor and day, the risk in
 * each hour, and for each light its cause and what to do.
 *
 * @param longTerm the lines under the headline: any work that was not run, and a long run's figures
 * @param days all of a short run; of a long one, the worst few
 * @param receptors those nearest to a limit, worst first
 */
public record Briefing(
    Status status,
    Message headline,
    List<Message> longTerm,
    Interval period,
    String zone,
    Lattice grid,
    List<String> pollutants,
    List<Light> days,
    int dayCount,
    List<Row> receptors,
    int receptorCount,
    List<Message> warnings,
    List<Message> assumptions) {
  private static final int MOST_DAYS = 8;
  private static final int MOST_OTHERS = 2;

  /**
   * The worst reading of a day, at one receptor or at any.
   *
   * @param day its place among the days of the run
   * @param peakS the start of the hour that gave most
   * @param alsoExceeded the other readings over their limits, which that action may not mend
   */
  public record Light(
      LocalDate date,
      int day,
      Status status,
      Message receptor,
      String pollutant,
      double total,
      double background,
      double limit,
      String unit,
      double coverage,
      List<Blame> blame,
      Optional<Long> peakS,
      Message action,
      List<Message> alsoExceeded) {}

  /** One receptor. A long run, and one with no receptors, has no hours. */
  public record Row(String id, List<Light> days, List<Risk> hours) {}

  /**
   * How a whole day like one hour would stand, by the pollutant that comes nearest to its limit.
   *
   * @param shareOfLimit with the background
   */
  public record Risk(long startS, Status status, String pollutant, double shareOfLimit) {}

  /** The places of the days that get a light. */
  static List<Integer> told(Lights lights) {
    List<Reading> worst = lights.verdict().days().stream().map(lights::worst).toList();
    return IntStream.range(0, worst.size())
        .boxed()
        .sorted(Comparator.comparing(worst::get, lights.worstFirst()))
        .limit(MOST_DAYS)
        .sorted()
        .toList();
  }

  public static Briefing of(Report report, Verdict verdict) {
    Scenario scenario = report.scenario;
    Lights lights = new Lights(verdict, scenario.limits());
    List<Day> days = verdict.days();
    List<Integer> told = told(lights);
    List<Row> rows = new ArrayList<>();
    for (ReceptorView view : charted(report, verdict)) {
      List<Light> own =
          told.stream()
              .map(day -> light(lights, day, view.days().stream().map(of -> of.get(day))))
              .toList();
      List<Risk> risks = scenario.receptors().isEmpty() ? List.of() : risks(report, view);
      rows.add(new Row(view.worst().receptor(), own, risks));
    }

    return new Briefing(
        lights.status(),
        lights.headline(),
        Stream.concat(WorkNotRun.told(scenario).stream(), verdict.longTermLines().stream())
            .toList(),
        scenario.period(),
        scenario.zone().getId(),
        Lattice.of(scenario.site().projection(), scenario.grid()),
        scenario.pollutants().stream().map(Pollutant::id).toList(),
        told.stream().map(day -> light(lights, day, days.get(day).readings().stream())).toList(),
        days.size(),
        rows,
        max(1, scenario.receptors().size()),
        scenario.findings().warnings(),
        assumptionsAndFiles(scenario.findings()));
  }

  /** How a file was read is an assumption too. */
  private static List<Message> assumptionsAndFiles(Findings findings) {
    List<Message> all = new ArrayList<>(findings.assumptions());
    for (String file : findings.describedFiles()) {
      Message account =
          findings.account(file).stream()
              .reduce((first, next) -> Message.of("account.and", first, next))
              .orElseThrow();
      all.add(Message.of("account.file-in-line", file, account));
    }
    return all;
  }

  /** The JSON that the report's own map and charts are drawn from. */
  public static String mapData(Report report, Verdict verdict, Language language)
      throws IOException {
    Wording words = new Wording(language, report.scenario.zone());
    return new MapAndChartJson(report, verdict, words, charted(report, verdict), Optional.empty())
        .asText();
  }

  static List<ReceptorView> charted(Report report, Verdict verdict) {
    return ReceptorView.worstOf(verdict, report.scenario.pollutants().size());
  }

  private static Light light(Lights lights, int day, Stream<Reading> readings) {
    List<Reading> sorted = readings.sorted(lights.worstFirst()).toList();
    Reading worst = sorted.get(0);
    return new Light(
        worst.date(),
        day,
        lights.status(worst),
        worst.where(),
        worst.pollutant().id(),
        worst.coverage() > 0 ? Verdict.shown(worst) : Double.NaN,
        worst.limit().background(),
        worst.limit().daily().orElse(Double.NaN),
        worst.limit().unitSymbol(),
        worst.coverage(),
        worst.blame(),
        worst.peakS().stream().boxed().findFirst(),
        action(lights, worst),
        others(
            lights,
            sorted.stream()
                .skip(1)
                .filter(other -> lights.status(other) == Status.EXCEEDED)
                .toList()));
  }

  private static List<Message> others(Lights lights, List<Reading> exceeded) {
    Stream<Message> told =
        exceeded.stream()
            .limit(MOST_OTHERS)
            .map(
                other -> Message.of("advice.also", Verdict.describe(other), action(lights, other)));
    return (exceeded.size() > MOST_OTHERS
            ? Stream.concat(
                told,
                Stream.of(
                    Message.of(
                        exceeded.stream().anyMatch(lights::isRisk)
                            ? "advice.more-at-risk"
                            : "advice.more",
                        exceeded.size() - MOST_OTHERS)))
            : told)
        .toList();
  }

  private static Message action(Lights lights, Reading reading) {
    Explanation why = new Explanation(lights, reading);
    return switch (lights.status(reading)) {
      case EXCEEDED -> why.remedy();
      case NEAR ->
          why.culprit()
              .map(source -> Message.of("advice.watch", source))
              .orElse(
                  Message.of(
                      reading.blame().isEmpty() ? "verdict.no-dust" : "advice.not-the-port"));
      case INCOMPLETE -> Message.of("report.coverage", (long) floor(100 * reading.coverage()));
      case WITHIN ->
          reading.coverage() < 1
              ? Message.of("report.part-of-day", (long) floor(100 * reading.coverage()))
              : Message.of("advice.none");
      case NO_LIMIT -> Message.of("advice.none");
    };
  }

  private static List<Risk> risks(Report report, ReceptorView view) {
    List<Risk> risks = new ArrayList<>();
    for (int hour = 0; hour < report.hourStarts.size(); hour++) {
      long startS = report.hourStarts.get(hour);
      int day =
          (int)
              ChronoUnit.DAYS.between(
                  view.days().get(0).get(0).date(), Times.date(startS, report.scenario.zone()));
      List<Reading> readings = new ArrayList<>();
      for (int p = 0; p < view.days().size(); p++) {
        double hourly = report.hourValues.get(hour)[p][view.index()];
        readings.add(allDay(view.days().get(p).get(day), hourly));
      }
      Reading worst = Collections.min(readings, Reading.WORST_FIRST);
      risks.add(new Risk(startS, worst.status(), worst.pollutant().id(), worst.shareOfLimit()));
    }
    return risks;
  }

  /** The reading of a day whose every hour had one value. */
  private static Reading allDay(Reading like, double hourly) {
    boolean known = !Double.isNaN(hourly);
    double value = like.limit().isOnDeposit() ? 24 * hourly : hourly;
    return new Reading(
        like.date(),
        like.receptor(),
        like.place(),
        like.limit(),
        known ? value : 0,
        known ? 1 : 0,
        List.of(),
        OptionalLong.empty());
  }
}

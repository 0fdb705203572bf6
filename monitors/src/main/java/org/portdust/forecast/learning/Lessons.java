package org.portdust.forecast.learning;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.round;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portdust.core.input.Findings;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Times;
import org.portdust.forecast.outlook.SourceFactor;
import org.portdust.forecast.scenario.Scenario;

/** What a replay has learned, in plain words. */
final class Lessons {
  private static final int MOST_TOLD = 12;
  private static final int FEWEST_HOURS_IN_SECTOR = 24;

  /** A smaller excess, or share of the background, is not worth a sentence. */
  private static final double NOTABLE_UG_M3 = 3;

  private static final double NOTABLE_SHARE = 0.15;

  /** For each of the scenario's sources. */
  final List<SourceFactor> factors;

  private final History history;
  private final Replay replay;
  private final Findings findings;

  Lessons(Scenario scenario, History history, Replay replay) {
    this.history = history;
    this.replay = replay;
    this.findings = scenario.findings();
    this.factors = scenario.operations().sources().stream().map(replay.factorFit::of).toList();
  }

  /** It also warns of what makes the lessons doubtful. */
  List<Message> lines() {
    int now = replay.now();
    int[] read = IntStream.range(0, now).filter(hour -> history.isRead(hour, now)).toArray();
    long monitors = IntStream.range(0, history.monitors.size()).filter(replay::hasRead).count();
    List<Message> lines = new ArrayList<>();
    lines.add(
        Message.of(
            "learn.from",
            (read.length + 23) / 24,
            monitors,
            Times.brief(history.grid.secondOf(now), history.grid.zone())));
    long noWeather = Arrays.stream(read).filter(hour -> !history.weather.isKnown(hour)).count();
    if (noWeather > read.length / 4) {
      findings.warn(Message.of("learn.no-weather", 100 * noWeather / read.length));
    }
    addFactors(lines);
    double excess = replay.area.recentExcess();
    if (abs(excess) > NOTABLE_SHARE) {
      lines.add(
          Message.of(
              excess > 0 ? "learn.area-above" : "learn.area-below", round(100 * abs(excess))));
    }
    IntStream.range(0, history.monitors.size())
        .mapToObj(this::ownResponse)
        .flatMap(Optional::stream)
        .limit(MOST_TOLD)
        .forEach(lines::add);
    return lines;
  }

  private void addFactors(List<Message> lines) {
    List<SourceFactor> seen =
        factors.stream()
            .filter(factor -> factor.state() != SourceFactor.State.UNSEEN)
            .sorted(Comparator.comparing(SourceFactor::state))
            .toList();
    seen.stream().limit(MOST_TOLD).map(SourceFactor::told).forEach(lines::add);
    seen.stream()
        .flatMap(
            factor ->
                factor.alike().stream()
                    .map(other -> Stream.of(factor.source(), other).sorted().toList()))
        .distinct()
        .limit(MOST_TOLD)
        .forEach(pair -> lines.add(Message.of("learn.alike", pair.get(0), pair.get(1))));
    List<String> unseen = idsWhere(factor -> factor.state() == SourceFactor.State.UNSEEN);
    if (!unseen.isEmpty()) {
      lines.add(Message.of("learn.factor-unseen", Names.some(unseen)));
    }
    List<String> doubtful = idsWhere(SourceFactor::isDoubtful);
    if (!doubtful.isEmpty()) {
      findings.warn(Message.of("learn.low-factor", Names.some(doubtful)));
    }
  }

  private List<String> idsWhere(Predicate<SourceFactor> test) {
    return factors.stream().filter(test).map(SourceFactor::source).toList();
  }

  /**
   * The direction in which a monitor has read most above the area and the port, in the last year.
   */
  private Optional<Message> ownResponse(int monitor) {
    double[] sums = new double[HourlyWeather.SECTORS];
    int[] counts = new int[HourlyWeather.SECTORS];
    for (int hour = max(0, replay.now() - 365 * 24); hour < replay.now(); hour++) {
      double excess = replay.excesses.get(monitor).measured(hour);
      int sector = history.weather.sector(hour);
      if (!Double.isNaN(excess) && sector >= 0) {
        sums[sector] += excess;
        counts[sector]++;
      }
    }
    return IntStream.range(0, HourlyWeather.SECTORS)
        .filter(
            sector ->
                counts[sector] >= FEWEST_HOURS_IN_SECTOR
                    && sums[sector] > NOTABLE_UG_M3 * counts[sector])
        .boxed()
        .max(Comparator.comparingDouble(sector -> sums[sector] / counts[sector]))
        .map(
            sector ->
                Message.of(
                    "learn.own-response",
                    history.monitors.get(monitor).id,
                    round(sums[sector] / counts[sector]),
                    sector * 360 / HourlyWeather.SECTORS));
  }
}

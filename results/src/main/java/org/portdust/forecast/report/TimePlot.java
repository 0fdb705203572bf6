package org.portdust.forecast.report;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.portdust.core.time.Interval;

/** A {@link Plot} of values against the site's clock. */
public final class TimePlot {
  private static final int MOST_TICKS = 5;
  private static final int MOST_STEPS = 900;
  private static final long[] TICKS_S = {
    5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10_800, 21_600, 43_200
  };

  /** A value that holds through an interval. */
  public record Step(Interval interval, double value) {}

  private record Line(String label, Plot.Ink ink, List<Step> steps, boolean isDotted) {}

  private final Interval span;
  private final String unit;
  private final Wording words;
  private final List<Line> lines = new ArrayList<>();

  public TimePlot(Interval span, String unit, Wording words) {
    this.span = span;
    this.unit = unit;
    this.words = words;
  }

  /** Adds a line of steps, in order of time. It breaks where they leave a gap. */
  public TimePlot line(String label, Plot.Ink ink, List<Step> steps) {
    return add(label, ink, steps, false);
  }

  /** Adds a dot in the middle of each step. */
  TimePlot dots(String label, Plot.Ink ink, List<Step> steps) {
    return add(label, ink, steps, true);
  }

  private TimePlot add(String label, Plot.Ink ink, List<Step> steps, boolean isDotted) {
    lines.add(
        new Line(
            label,
            ink,
            steps.stream()
                .filter(step -> step.interval().overlapS(span) > 0 && !Double.isNaN(step.value()))
                .toList(),
            isDotted));
    return this;
  }

  public Plot draw() {
    DoubleSummaryStatistics values =
        lines.stream()
            .flatMap(line -> line.steps().stream())
            .mapToDouble(Step::value)
            .summaryStatistics();
    Plot plot = new Plot(clock(), Axis.linear(unit, 0, max(0, values.getMax()), words));
    for (Line line : lines) {
      if (line.isDotted()) {
        plot.dots(
            line.label(),
            line.ink(),
            line.steps().stream()
                .map(
                    step ->
                        new Plot.Dot(
                            (double) step.interval().startS()
                                + (double) step.interval().seconds() / 2,
                            step.value()))
                .toList());
      } else {
        plot.line(line.label(), line.ink(), corners(thinned(line.steps())));
      }
    }
    return plot;
  }

  /**
   * Where there are more steps than the picture has room for, each few become their highest, so
   * that no peak is lost.
   */
  private static List<Step> thinned(List<Step> steps) {
    int each = (steps.size() + MOST_STEPS - 1) / MOST_STEPS;
    List<Step> kept = new ArrayList<>();
    for (int i = 0; i < steps.size(); i++) {
      Step step = steps.get(i);
      if (i % each > 0 && steps.get(i - 1).interval().endS() == step.interval().startS()) {
        Step last = kept.remove(kept.size() - 1);
        step =
            new Step(
                new Interval(last.interval().startS(), step.interval().endS()),
                max(last.value(), step.value()));
      }
      kept.add(step);
    }
    return kept;
  }

  private static List<Plot.Dot> corners(List<Step> steps) {
    List<Plot.Dot> dots = new ArrayList<>();
    for (Step step : steps) {
      double startS = (double) step.interval().startS();
      if (!dots.isEmpty() && dots.get(dots.size() - 1).x() != startS) {
        dots.add(new Plot.Dot(startS, Double.NaN));
      }
      dots.add(new Plot.Dot(startS, step.value()));
      dots.add(new Plot.Dot((double) step.interval().endS(), step.value()));
    }
    return dots;
  }

  private Axis clock() {
    long stepS =
        Arrays.stream(TICKS_S)
            .filter(length -> span.seconds() <= MOST_TICKS * length)
            .findFirst()
            .orElse((span.seconds() / MOST_TICKS / Interval.DAY_S + 1) * Interval.DAY_S);
    List<LocalDate> dates = span.dates(words.zone());
    List<Axis.Tick> ticks = new ArrayList<>();
    for (int d = 0; d < dates.size(); d += (int) max(1, stepS / Interval.DAY_S)) {
      Interval day = Interval.day(dates.get(d), words.zone());
      for (long second = day.startS();
          second < min(day.endS(), day.startS() + Interval.DAY_S);
          second += stepS) {
        if (span.contains(second)) {
          ticks.add(
              new Axis.Tick(
                  (double) second,
                  second == day.startS()
                      ? words.day(dates.get(d))
                      : stepS < Interval.MINUTE_S ? words.seconds(second) : words.clock(second)));
        }
      }
    }
    return new Axis(words.zone().getId(), (double) span.startS(), (double) span.endS(), ticks);
  }
}

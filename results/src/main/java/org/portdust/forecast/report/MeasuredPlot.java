package org.portdust.forecast.report;

import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.portdust.core.text.Message;
import org.portdust.core.time.Interval;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.outlook.MonitorRecord;
import org.portdust.forecast.outlook.Outlook;

/** A monitor's daily means beside their forecasts. */
public final class MeasuredPlot {
  /** With more days than this, the interval's lines would hide the rest. */
  private static final int MOST_DAYS_WITH_INTERVAL = 100;

  private static final int MOST_MONITORS = 24;

  private MeasuredPlot() {}

  /** The first few of an outlook's monitors that have a past day. */
  public static List<MonitorRecord> drawnOf(Outlook outlook) {
    return outlook.monitors().stream()
        .filter(monitor -> !monitor.recent().isEmpty())
        .limit(MOST_MONITORS)
        .toList();
  }

  /** A monitor's days over a daily limit in this year, against those allowed. */
  public static Message yearSoFar(MonitorRecord monitor, Limit limit) {
    Message count = Message.of("learn.year", monitor.daysOver(), monitor.daysMeasured());
    return limit.daysAllowed().isPresent()
        ? Message.of("learn.year-allowed", count, limit.daysAllowed().getAsInt())
        : count;
  }

  /** Of some days in order, at least one. */
  public static Plot of(List<MonitorRecord.PastDay> days, Limit limit, Wording words) {
    ZoneId zone = words.zone();
    Function<ToDoubleFunction<MonitorRecord.PastDay>, List<TimePlot.Step>> steps =
        value ->
            days.stream()
                .map(
                    day ->
                        new TimePlot.Step(Interval.day(day.date(), zone), value.applyAsDouble(day)))
                .toList();
    Interval span =
        new Interval(
            Interval.day(days.get(0).date(), zone).startS(),
            Interval.day(days.get(days.size() - 1).date(), zone).endS());
    TimePlot plot = new TimePlot(span, limit.unitSymbol(), words);
    if (days.size() <= MOST_DAYS_WITH_INTERVAL) {
      plot.line(words.t("learn.interval"), Plot.Ink.GREY, steps.apply(MonitorRecord.PastDay::p10))
          .line("", Plot.Ink.GREY, steps.apply(MonitorRecord.PastDay::p90));
    }
    plot.line(
        words.t("learn.forecast"), Plot.Ink.ORANGE, steps.apply(MonitorRecord.PastDay::forecast));
    plot.dots(
        words.t("learn.measured"), Plot.Ink.BLACK, steps.apply(MonitorRecord.PastDay::measured));
    limit
        .daily()
        .ifPresent(
            level ->
                plot.line(
                    words.t("report.daily-limit"),
                    Plot.Ink.LIMIT,
                    List.of(new TimePlot.Step(span, level))));
    return plot.draw();
  }
}

package org.portdust.forecast.plan;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.rules.WorkSchedule;
import org.portdust.forecast.export.CsvFile;
import org.portdust.forecast.export.ResultFolder;
import org.portdust.forecast.scenario.ScheduleFile;

/** The share of its planned work that each source does in each hour. */
public final class Schedule {
  private final WorkHours work;
  private final WorkSchedule rows;

  /** A stretch of time in which a source is slowed to one pace, or stands. */
  public record Slowdown(Interval interval, double fraction) {}

  Schedule(WorkHours work, WorkSchedule rows) {
    this.work = work;
    this.rows = rows;
  }

  /** The period's hours, from its start. */
  public List<Interval> hours() {
    return work.hours;
  }

  /** NaN in an hour in which the source has no work. */
  public double fraction(int source, int hour) {
    return row(source, hour).map(WorkSchedule.Hour::fraction).orElse(Double.NaN);
  }

  /** Whether a source has a standby control on in an hour. */
  public boolean isControlled(int source, int hour) {
    return row(source, hour).filter(row -> !row.controls().isEmpty()).isPresent();
  }

  /** Whether a source makes up lost work in an hour. */
  public boolean makesUp(int source, int hour) {
    return fraction(source, hour) > 0
        && work.planned(new Slot(source, hour)) == 0
        && work.sources.get(source).canCatchUp();
  }

  /** Whether an hour had begun when the plan was made, so that the plan could not change it. */
  public boolean isGone(int hour) {
    return hour < work.firstOpen;
  }

  public List<Slowdown> slowdowns(int source) {
    List<Slowdown> slowdowns = new ArrayList<>();
    List<Interval> hours = hours();
    for (int hour = 0; hour < hours.size(); hour++) {
      double fraction = fraction(source, hour);
      if (fraction < 1) {
        boolean goesOn = fraction(source, hour - 1) == fraction;
        long startS =
            goesOn
                ? slowdowns.remove(slowdowns.size() - 1).interval().startS()
                : hours.get(hour).startS();
        slowdowns.add(new Slowdown(new Interval(startS, hours.get(hour).endS()), fraction));
      }
    }
    return slowdowns;
  }

  /** The orders for the hours that are not over, by time. */
  List<WorkOrder> orders() {
    return WorkOrder.of(work, rows);
  }

  void write(ResultFolder folder) throws IOException {
    try (CsvFile csv = new CsvFile(folder, ScheduleFile.NAME, ScheduleFile.HEADER)) {
      for (Slot slot : work.slots().toList()) {
        Optional<WorkSchedule.Hour> row = work.in(rows, slot);
        if (row.isPresent()) {
          csv.values(
              Times.iso(work.hours.get(slot.hour()).startS(), work.scenario.zone()),
              work.sources.get(slot.source()).id(),
              row.get().fraction(),
              row.get().controls().stream().map(Control::id).collect(Collectors.joining("+")));
        }
      }
    }
  }

  private Optional<WorkSchedule.Hour> row(int source, int hour) {
    return hour < 0 || hour >= work.hours.size() || source < 0 || source >= work.sources.size()
        ? Optional.empty()
        : work.in(rows, new Slot(source, hour));
  }
}

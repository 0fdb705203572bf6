package org.portdust.emiport.rules;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.portdust.core.time.Interval;
import org.portdust.emiport.Source;
import org.portdust.emiport.activity.Work;
import org.portdust.emiport.catalog.Alternatives;
import org.portdust.emiport.catalog.Control;

/**
 * How some sources are worked, hour by hour. Through its spans it takes the place of the rules for
 * the sources that it names. At other times they are worked as they would be without it.
 *
 * @param hours by the source's id and the hour's start
 */
public record WorkSchedule(Map<String, NavigableMap<Long, Hour>> hours, List<Interval> spans) {
  public static final WorkSchedule NONE = new WorkSchedule(Map.of(), List.of());

  /**
   * One source's hour.
   *
   * @param fraction the share of the hour's planned work that is done. In an hour with none, it is
   *     the share of the time in which the timetable lets lost work be made up.
   * @param controls those switched on, besides the source's own
   */
  public record Hour(double fraction, List<Control> controls) {}

  /** The schedule that some sources follow, if any. */
  public static WorkSchedule of(Ruling ruling) {
    for (Work work : ruling.works()) {
      if (work instanceof ScheduledWork scheduled) {
        return scheduled.schedule;
      }
    }
    return NONE;
  }

  /** A source's hour that holds a second. */
  public Optional<Hour> at(String source, long second) {
    return rowAt(source, second).map(Map.Entry::getValue);
  }

  Optional<Map.Entry<Long, Hour>> rowAt(String source, long second) {
    return Optional.ofNullable(hours.get(source))
        .map(own -> own.floorEntry(second))
        .filter(row -> second < row.getKey() + Interval.HOUR_S);
  }

  /** Whether any of its spans touches an interval. */
  public boolean touches(Interval interval) {
    return spans.stream().anyMatch(span -> span.overlapS(interval) > 0);
  }

  /** Only the hours that start from one second and before another. */
  public WorkSchedule between(long fromS, long untilS) {
    Map<String, NavigableMap<Long, Hour>> kept = new LinkedHashMap<>();
    hours.forEach(
        (source, own) -> kept.put(source, own.subMap(fromS, true, max(fromS, untilS), false)));
    kept.values().removeIf(Map::isEmpty);
    return new WorkSchedule(
        kept,
        spans.stream()
            .filter(span -> max(span.startS(), fromS) < min(span.endS(), untilS))
            .map(span -> new Interval(max(span.startS(), fromS), min(span.endS(), untilS)))
            .toList());
  }

  /** Some schedules as one. Where two have the same hour, the later in the list counts. */
  public static WorkSchedule joined(List<WorkSchedule> parts) {
    Map<String, NavigableMap<Long, Hour>> all = new LinkedHashMap<>();
    for (WorkSchedule part : parts) {
      part.hours.forEach(
          (source, own) -> all.computeIfAbsent(source, none -> new TreeMap<>()).putAll(own));
    }
    return new WorkSchedule(all, parts.stream().flatMap(part -> part.spans.stream()).toList());
  }

  /**
   * How the sources are worked under it, and what they lose in a period.
   *
   * @param usual how they would be worked without it
   * @param covered the parts of the period that have weather
   */
  public Ruling over(
      Ruling usual,
      List<Source> sources,
      Alternatives alternatives,
      Interval period,
      List<Interval> covered) {
    List<Work> works = new ArrayList<>(usual.works());
    List<Loss> losses = new ArrayList<>();
    for (int index = 0; index < sources.size(); index++) {
      Source source = sources.get(index);
      if (hours.containsKey(source.id())) {
        ScheduledWork work = new ScheduledWork(source, this, works.get(index), alternatives);
        works.set(index, work);
        work.loss(period, covered).ifPresent(losses::add);
      } else {
        usual.losses().stream()
            .filter(loss -> loss.source().id().equals(source.id()))
            .forEach(losses::add);
      }
    }
    return new Ruling(works, losses);
  }

  /**
   * The hours of work that a source has lost under it, and not yet made up by a second. Work that
   * was lost over a week before is forgotten.
   */
  public double owedHours(Source source, long second) {
    return ScheduledWork.owedMinutes(source, this, second) / 60;
  }
}

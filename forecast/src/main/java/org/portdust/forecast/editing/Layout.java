package org.portdust.forecast.editing;

import static java.lang.Math.max;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.portdust.core.geo.Lattice;
import org.portdust.core.input.Findings;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.emiport.Source;
import org.portdust.emiport.SourceReader;
import org.portdust.emiport.catalog.Material;
import org.portdust.forecast.scenario.Draft;
import org.portdust.meteo.Site;

/**
 * A port as a map and a chart of its work show it.
 *
 * @param sources in the scenario's order, as are the receptors
 * @param days those that the spells of work cover, each from its start to its end
 */
public record Layout(
    Lattice grid,
    String zone,
    List<Geometry> land,
    List<Item> sources,
    List<Item> receptors,
    List<Interval> days,
    List<Form.Option> materials) {
  private static final int DAYS_SHOWN = 4;

  /**
   * A source or a receptor.
   *
   * @param shape absent where its position is at fault
   * @param material the id of the one that it names, by whatever name
   * @param worked when its timetable has it working
   * @param gone whether its call ended before the first of the days
   */
  public record Item(
      String id,
      Optional<Geometry> shape,
      Optional<String> material,
      List<Interval> worked,
      boolean gone) {}

  /** With the days from that of nowS, or from the period's first if that is later. */
  public static Layout of(Draft draft, long nowS) {
    return from(draft, max(nowS, startS(draft, nowS)));
  }

  /** With the days from that of a moment. */
  public static Layout from(Draft draft, long second) {
    Site site = draft.site();
    LocalDate first = Times.date(second, site.zone());
    List<Interval> days =
        first
            .datesUntil(first.plusDays(DAYS_SHOWN))
            .map(date -> Interval.day(date, site.zone()))
            .toList();
    SourceReader reader = draft.sourceReader();
    return new Layout(
        Lattice.of(site.projection(), site.grid()),
        site.zone().getId(),
        draft.land(site),
        draft.items(Draft.SOURCES, new Findings()).stream()
            .map(item -> source(item, item.asSource(reader), days))
            .toList(),
        draft.items(Draft.RECEPTORS, new Findings()).stream()
            .map(item -> new Item(item.id(), item.shape(), Optional.empty(), List.of(), false))
            .toList(),
        days,
        SourceForm.materials(reader.catalog()));
  }

  static long startS(Draft draft, long nowS) {
    return draft
        .root(new Findings())
        .section("period")
        .parsed("start", (text, at) -> Times.parse(text, draft.zone(), at))
        .orElse(nowS);
  }

  private static Item source(Draft.Item item, Optional<Source> source, List<Interval> days) {
    List<Interval> worked = new ArrayList<>();
    for (Interval day : source.isPresent() ? days : List.<Interval>of()) {
      double[] pace = source.orElseThrow().timetable().pace(day);
      BitSet minutes = new BitSet();
      IntStream.range(0, pace.length).filter(minute -> pace[minute] > 0).forEach(minutes::set);
      for (int from = minutes.nextSetBit(0);
          from >= 0;
          from = minutes.nextSetBit(minutes.nextClearBit(from))) {
        worked.add(
            new Interval(
                day.startS() + (long) from * Interval.MINUTE_S,
                day.startS() + (long) minutes.nextClearBit(from) * Interval.MINUTE_S));
      }
    }
    return new Item(
        item.id(),
        item.shape(),
        source.flatMap(Source::material).map(Material::id),
        worked,
        source
            .filter(
                read -> read.timetable().untilS().orElse(Long.MAX_VALUE) <= days.get(0).startS())
            .isPresent());
  }
}

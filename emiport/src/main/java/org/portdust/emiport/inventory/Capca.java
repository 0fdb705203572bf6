package org.portdust.emiport.inventory;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.portdust.core.text.Digits;
import org.portdust.emiport.catalog.Sector;

/**
 * Where Spain's catalogue of activities that may pollute the air puts a site, for one sector: the
 * Basque guide's Table 4.
 *
 * @param declared whether the user gave the capacity; otherwise it is the busiest day's tonnes
 */
public record Capca(Sector sector, double capacityTDay, boolean declared) {
  /**
   * One for each sector that the lines belong to, the strictest first. A sector with neither tonnes
   * nor a capacity is left out.
   *
   * @param sectorOf a line's sector
   * @param capacityTDay the site's, in place of the table's
   */
  public static List<Capca> of(
      List<Line> lines, Function<Line, Sector> sectorOf, OptionalDouble capacityTDay) {
    Map<Sector, List<Line>> bySector =
        lines.stream()
            .collect(Collectors.groupingBy(sectorOf, LinkedHashMap::new, Collectors.toList()));
    OptionalDouble declared =
        capacityTDay.isPresent()
            ? capacityTDay
            : lines.stream().flatMapToDouble(line -> line.capacityTDay().stream()).max();
    // Roads and yards that name no goods belong to whatever the site handles.
    if (lines.stream().anyMatch(Capca::movesGoods) || declared.isEmpty()) {
      bySector.values().removeIf(own -> own.stream().noneMatch(Capca::movesGoods));
    }
    return bySector.entrySet().stream()
        .map(
            own ->
                new Capca(
                    own.getKey(),
                    declared.orElseGet(() -> busiestDayT(own.getValue())),
                    declared.isPresent()))
        .sorted(Comparator.comparing(Capca::group))
        .toList();
  }

  public Sector.Group group() {
    return sector.group(capacityTDay);
  }

  public String code() {
    return sector.codes().getOrDefault(group(), "");
  }

  private static boolean movesGoods(Line line) {
    return line.tonnes() > 0;
  }

  /** Each line's tonnes are spread evenly over its period. */
  private static double busiestDayT(List<Line> lines) {
    record Change(Line line, int sign) {}
    Map<LocalDate, List<Change>> changes = new TreeMap<>();
    for (Line line : lines) {
      changes
          .computeIfAbsent(line.period().first(), none -> new ArrayList<>())
          .add(new Change(line, 1));
      changes
          .computeIfAbsent(line.period().last().plusDays(1), none -> new ArrayList<>())
          .add(new Change(line, -1));
    }
    Throughput running = new Throughput();
    double busiest = 0;
    for (List<Change> day : changes.values()) {
      day.forEach(
          change ->
              running.add(change.line(), (double) change.sign() / change.line().period().count()));
      busiest = running.tonnes() > busiest ? running.tonnes() : busiest;
    }
    return Digits.rounded(busiest, 9);
  }
}

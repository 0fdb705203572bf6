package org.portdust.emiport.inventory;

import java.time.LocalDate;
import java.time.Year;
import java.time.YearMonth;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.portdust.emiport.activity.Days;
import org.portdust.emiport.catalog.Catalog;

/** The lines of an activity table, and their totals. */
public final class Inventory {
  private final Catalog catalog;
  private final Header header;
  private final List<Line> lines;
  private final Sum total = new Sum();
  private final Map<Year, Sum> byYear = new TreeMap<>();
  private final Map<YearMonth, Sum> byMonth = new TreeMap<>();
  private final Map<String, Sum> byActivity = new LinkedHashMap<>();
  private final Map<String, Sum> byMaterial = new LinkedHashMap<>();

  Inventory(Catalog catalog, Header header, List<Line> lines) {
    this.catalog = catalog;
    this.header = header;
    this.lines = List.copyOf(lines);
    for (Line line : lines) {
      total.add(line, 1);
      byActivity.computeIfAbsent(line.activity(), none -> new Sum()).add(line, 1);
      byMaterial.computeIfAbsent(line.material(), none -> new Sum()).add(line, 1);
      Days period = line.period();
      for (int year = period.first().getYear(); year <= period.last().getYear(); year++) {
        Days whole = new Days(LocalDate.of(year, 1, 1), LocalDate.of(year, 12, 31));
        byYear.computeIfAbsent(Year.of(year), none -> new Sum()).add(line, period.shareIn(whole));
      }
      for (YearMonth month = YearMonth.from(period.first());
          !month.atDay(1).isAfter(period.last());
          month = month.plusMonths(1)) {
        byMonth.computeIfAbsent(month, none -> new Sum()).add(line, period.shareIn(Days.of(month)));
      }
    }
  }

  /** Where the lines' materials and processes are from. */
  public Catalog catalog() {
    return catalog;
  }

  public Header header() {
    return header;
  }

  public List<Line> lines() {
    return lines;
  }

  public Sum total() {
    return total;
  }

  /** From the first day of any line to the last. */
  public Days span() {
    return new Days(
        lines.stream().map(line -> line.period().first()).min(LocalDate::compareTo).orElseThrow(),
        lines.stream().map(line -> line.period().last()).max(LocalDate::compareTo).orElseThrow());
  }

  public Map<Year, Sum> byYear() {
    return Collections.unmodifiableMap(byYear);
  }

  /** A line that spans several months is shared among them by its days. */
  public Map<YearMonth, Sum> byMonth() {
    return Collections.unmodifiableMap(byMonth);
  }

  public Map<String, Sum> byActivity() {
    return Collections.unmodifiableMap(byActivity);
  }

  /** Lines that name no material are under the empty text. */
  public Map<String, Sum> byMaterial() {
    return Collections.unmodifiableMap(byMaterial);
  }
}

package org.portdust.forecast.inventory;

import java.time.Year;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.portdust.core.input.Findings;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.emiport.activity.Days;
import org.portdust.emiport.catalog.Sector;
import org.portdust.emiport.catalog.Size;
import org.portdust.emiport.inventory.Capca;
import org.portdust.emiport.inventory.Inventory;
import org.portdust.emiport.inventory.Line;
import org.portdust.emiport.inventory.Sum;
import org.portdust.forecast.report.Wording;

/** What an inventory's report shows. */
public record InventoryPage(
    String name, Inventory inventory, List<Capca> capca, Findings findings, Wording words) {
  /** The files have the rest. */
  public static final int MOST_ROWS = 200;

  /** A row of a table of totals. */
  public record Total(String name, Sum sum) {}

  /** The fraction that bars, rankings and grams a tonne are of: PM10, if any line gives it. */
  public Size headline() {
    List<Size> sizes = inventory.total().sizes();
    return sizes.contains(Size.PM10) ? Size.PM10 : sizes.get(sizes.size() - 1);
  }

  /** The classes of a fraction's column. A phone leaves out the two that no limit is set for. */
  public static String column(Size size) {
    return size == Size.PM5 || size == Size.PM15 ? "n wide-only" : "n";
  }

  public String subtitle() {
    Days span = inventory.span();
    return words.t(
        "inventory.subtitle",
        span.first().toString(),
        span.last().toString(),
        inventory.lines().size());
  }

  public List<Total> years() {
    return totals(inventory.byYear(), Year::toString).toList();
  }

  public List<Total> months() {
    return totals(inventory.byMonth(), words::month).toList();
  }

  public List<Total> activities() {
    Map<String, String> names = new HashMap<>();
    inventory
        .lines()
        .forEach(line -> names.computeIfAbsent(line.activity(), none -> activity(line)));
    return largestFirst(totals(inventory.byActivity(), id -> names.getOrDefault(id, id)));
  }

  public List<Total> materials() {
    return largestFirst(totals(inventory.byMaterial(), this::material));
  }

  /** A line's own name for its activity, or that of its method. */
  public String activity(Line line) {
    return line.activity().equals(line.method()) ? method(line) : line.activity();
  }

  public String method(Line line) {
    return line.method().equals(line.operation().id())
        ? words.t(line.operation().label())
        : inventory
            .catalog()
            .process(line.method())
            .map(row -> row.name(words.language()))
            .orElse(line.method());
  }

  public String material(String id) {
    return id.isEmpty()
        ? words.t("inventory.no-material")
        : inventory.catalog().material(id).name(words.language());
  }

  /** The first line of each method and reference. */
  public List<Line> methods() {
    Map<List<String>, Line> first = new LinkedHashMap<>();
    inventory
        .lines()
        .forEach(line -> first.putIfAbsent(List.of(line.method(), line.reference()), line));
    return List.copyOf(first.values());
  }

  /** The headline fraction of a line, or the coarsest that it has. */
  public Size shown(Line line) {
    List<Size> sizes = line.sizes();
    return sizes.contains(headline()) ? headline() : sizes.get(sizes.size() - 1);
  }

  /** To a tenth, with thousands apart; small values to three digits. */
  public String kg(double value) {
    if (!(value >= 10)) {
      return Double.isNaN(value) ? words.number(value) : digits(value, 3);
    }
    return words
        .language()
        .decimal(String.format(Locale.ROOT, "%,.1f", value).replace(',', '\u202f'));
  }

  public String tonnes(double value) {
    return value >= 100
        ? String.format(Locale.ROOT, "%,.0f", value).replace(',', '\u202f')
        : words.number(value);
  }

  public String digits(double value, int significant) {
    return words.language().decimal(Digits.plain(value, significant));
  }

  public Message group(Capca one) {
    return one.group() == Sector.Group.NONE
        ? Message.of("inventory.no-group")
        : Message.of("inventory.group", one.group().name());
  }

  public Message capacity(Capca one) {
    return Message.of(
        one.declared() ? "inventory.declared" : "inventory.estimated",
        one.sector().name(words.language()),
        one.code(),
        Digits.rounded(one.capacityTDay(), 4));
  }

  List<Message> summary() {
    Sum total = inventory.total();
    Stream<Message> fractions =
        total.sizes().stream()
            .map(
                size ->
                    Message.of(
                        total.linesWithout(size) > 0
                            ? "inventory.partial-total"
                            : "inventory.total",
                        size.label(),
                        Digits.rounded(total.emittedKg(size), 6),
                        Digits.rounded(total.uncontrolledKg(size), 6),
                        total.linesWithout(size)));
    return Stream.concat(
            fractions,
            capca.stream()
                .map(one -> Message.of("inventory.capca-line", group(one), capacity(one))))
        .toList();
  }

  private static <K> Stream<Total> totals(Map<K, Sum> sums, Function<K, String> name) {
    return sums.entrySet().stream().map(sum -> new Total(name.apply(sum.getKey()), sum.getValue()));
  }

  private List<Total> largestFirst(Stream<Total> totals) {
    Size size = headline();
    return totals
        .sorted(Comparator.comparingDouble(total -> -total.sum().emittedKg(size)))
        .toList();
  }
}

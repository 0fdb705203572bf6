package org.portdust.forecast.readings;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.table.ColumnChoices;
import org.portdust.core.text.Message;
import org.portdust.core.time.DateOrder;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Setting;

/**
 * The keys of {@code observations}, or of a background's file, that settle what a table of
 * concentrations leaves open.
 */
public final class ObservationSettings {
  public static final String SECTION = "observations";

  /** Marks a {@code stamp} that the user gave, since the settings hold its default too. */
  private static final String STAMP_IS_SET = "stamp_is_set";

  private static final String ALERT_CHANCE = "alert_chance_pct";
  private static final double USUAL_ALERT_CHANCE_PCT = 30;

  private final String section;
  private final Map<String, Setting> values;

  /** From a section's settings, after {@link #check}. */
  public ObservationSettings(String section, Setting settings) {
    this.section = section;
    this.values = settings instanceof Setting.Group group ? group.values() : Map.of();
  }

  /**
   * Reads the keys of any table of concentrations, which puts them among the scenario's settings.
   */
  public static void check(String name, Fields section) {
    section.parsed("time_zone", Times::zone);
    section.choice("stamp", List.of("start", "end"), stamp -> stamp, "start");
    if (section.has("stamp")) {
      section.put(STAMP_IS_SET, new Setting.Flag(true));
    }
    section.choice("date_order", List.of(DateOrder.values()), DateOrder::id);
    section.offer("unit", List.of("ug/m3", "mg/m3", "ng/m3"));
    section.parsed("unit", ObservationSettings::requireUnit);
    section.list("valid_flags");
    if (section.has("columns")) {
      List<String> keys = new ArrayList<>(ColumnChoices.TIME_KEYS);
      keys.addAll(List.of("value", "station", "receptor", "pollutant", "unit", "flag"));
      Arrays.stream(Pollutant.values()).map(Pollutant::id).forEach(keys::add);
      ColumnChoices.read(name, section.section("columns"), keys);
    }
  }

  /**
   * Likewise, the keys that only {@code observations} has, but for where its readings come from.
   */
  public static void checkMonitors(Fields section) {
    section.list("background");
    section.number(ALERT_CHANCE, new Range(1, 99), USUAL_ALERT_CHANCE_PCT);
  }

  /** The chance of exceedance, 0 to 1, from which a day's light is red. */
  public double alertChance() {
    return (values.get(ALERT_CHANCE) instanceof Setting.Quantity percent
            ? percent.value()
            : USUAL_ALERT_CHANCE_PCT)
        / 100;
  }

  /** The files of readings, as the scenario writes them. */
  public List<String> files() {
    return Stream.concat(text("file").stream(), texts("files").stream()).toList();
  }

  public boolean hasAddress() {
    return values.containsKey("url");
  }

  /** The same settings for the readings in another column. */
  public ObservationSettings withValuesIn(String heading) {
    Map<String, Setting> columns =
        new HashMap<>(
            values.get("columns") instanceof Setting.Group group ? group.values() : Map.of());
    Arrays.stream(Pollutant.values()).map(Pollutant::id).forEach(columns::remove);
    columns.put("value", new Setting.Text(heading));
    Map<String, Setting> changed = new HashMap<>(values);
    changed.put("columns", new Setting.Group(columns));
    return new ObservationSettings(section, new Setting.Group(changed));
  }

  String section() {
    return section;
  }

  /** That of times without an offset, where it is not the site's. */
  Optional<ZoneId> zone() {
    return text("time_zone").map(name -> Times.zone(name, new Location(section, 0)));
  }

  /** Whether the times end their intervals; empty if each file is left to tell. */
  public Optional<Boolean> stampsEnd() {
    return text("stamp").filter(stamp -> values.containsKey(STAMP_IS_SET)).map("end"::equals);
  }

  Optional<DateOrder> dateOrder() {
    return Arrays.stream(DateOrder.values())
        .filter(order -> text("date_order").equals(Optional.of(order.id())))
        .findFirst();
  }

  /** That of readings whose file names none. */
  Optional<String> unit() {
    return text("unit");
  }

  List<String> validFlags() {
    return texts("valid_flags");
  }

  /** The monitors that the port does not reach. They need be no receptors. */
  public List<String> backgroundStations() {
    return texts("background").stream().distinct().toList();
  }

  ColumnChoices columns() {
    Map<String, String> names = new HashMap<>();
    if (values.get("columns") instanceof Setting.Group group) {
      group.values().forEach((key, name) -> text(name).ifPresent(found -> names.put(key, found)));
    }
    return new ColumnChoices(section, names);
  }

  private List<String> texts(String key) {
    return values.get(key) instanceof Setting.Items items
        ? items.values().stream().flatMap(item -> text(item).stream()).toList()
        : List.of();
  }

  private Optional<String> text(String key) {
    return Optional.ofNullable(values.get(key)).flatMap(ObservationSettings::text);
  }

  private static Optional<String> text(Setting setting) {
    return setting instanceof Setting.Text text ? Optional.of(text.value()) : Optional.empty();
  }

  private static String requireUnit(String unit, Location location) {
    if (!unit.matches("(?iu)[uµμmn]g/m[3³]")) {
      throw new InputException(location, Message.of("observed.unit", unit));
    }
    return unit;
  }
}

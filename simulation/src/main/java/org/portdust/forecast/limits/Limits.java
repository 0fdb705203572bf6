package org.portdust.forecast.limits;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.TreeSet;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.Range;
import org.portdust.core.table.ConfigTable;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.forecast.outlook.DayForecast;
import org.portdust.forecast.outlook.Outlook;

/**
 * The limits and backgrounds in force: a set from {@code config/limits.csv}, with a scenario's own
 * values on top. A background may change from day to day and, where it was learned, from place to
 * place.
 */
public final class Limits {
  private static final String USUAL_SET = "eu-2008";
  private static final Range LEVELS = new Range(0.001, 1e6);
  private static final Range DAYS = new Range(0, 366);

  /** What a background may be. */
  public static final Range BACKGROUNDS_UG_M3 = new Range(0, 1e5);

  private final String name;
  private final Map<Pollutant, Limit> limits = new EnumMap<>(Pollutant.class);
  private final Map<Pollutant, StatedBackground> changing = new EnumMap<>(Pollutant.class);
  private final Optional<Outlook> outlook;

  private Limits(Limits other, Optional<Outlook> outlook) {
    this.name = other.name;
    this.limits.putAll(other.limits);
    this.changing.putAll(other.changing);
    this.outlook = outlook;
  }

  /**
   * Reads a scenario's {@code limits}, and those of its {@code background_ug_m3} that are single
   * numbers.
   */
  public Limits(Fields scenario, List<Pollutant> pollutants) {
    Map<String, List<Fields>> sets = new LinkedHashMap<>();
    ConfigTable.read(
        "limits",
        row ->
            sets.computeIfAbsent(row.text("set").orElseThrow(), set -> new ArrayList<>()).add(row));
    boolean hasOwn =
        scenario.node("limits").filter(node -> node instanceof Node.Mapping).isPresent();
    Fields own = hasOwn ? scenario.section("limits") : scenario;
    String set = own.choice(hasOwn ? "set" : "limits", sets.keySet(), id -> id, USUAL_SET);
    Fields backgrounds = scenario.section("background_ug_m3");
    boolean changed = false;
    for (Pollutant pollutant : Pollutant.values()) {
      double background =
          pollutant == Pollutant.SETTLEABLE
                  || backgrounds
                      .node(pollutant.id())
                      .filter(Node.Mapping.class::isInstance)
                      .isPresent()
              ? 0
              : backgrounds.number(pollutant.id(), BACKGROUNDS_UG_M3).orElse(0);
      Limit limit =
          new Limit(
              pollutant,
              OptionalDouble.empty(),
              OptionalInt.empty(),
              OptionalDouble.empty(),
              background);
      for (Fields row : requireNonNull(sets.get(set))) {
        limit =
            row.text("pollutant").orElseThrow().equals(pollutant.id())
                ? overlaid(limit, row)
                : limit;
      }
      if (hasOwn && own.has(pollutant.id())) {
        Fields row = own.section(pollutant.id());
        limit = overlaid(limit, row);
        row.finish();
        changed = true;
      }
      limits.put(pollutant, limit);
      if (pollutants.contains(pollutant)
          && limit.daily().isPresent()
          && !limit.isOnDeposit()
          && !backgrounds.has(pollutant.id())) {
        scenario.findings().warn(Message.of("limits.no-background", pollutant.label()));
      }
    }
    this.outlook = Optional.empty();
    this.name = changed ? set + "*" : set;
    if (changed) {
      scenario.findings().assume(Message.of("limits.own", set));
    }
    if (hasOwn) {
      own.finish();
    }
    backgrounds.finish();
  }

  /** The set's name, starred if the scenario changes it. */
  public String name() {
    return name;
  }

  /** A pollutant's limit, with the mean of the period's backgrounds. */
  public Limit of(Pollutant pollutant) {
    return requireNonNull(limits.get(pollutant));
  }

  /** Likewise, with one day's background where there is no monitor. */
  public Limit on(LocalDate date, Pollutant pollutant) {
    return outlook
        .flatMap(learned -> learned.on(date, pollutant))
        .map(day -> day.elsewhere().background())
        .or(() -> stated(pollutant).map(background -> background.on(date).ugM3()))
        .map(of(pollutant)::withBackground)
        .orElse(of(pollutant));
  }

  /**
   * Likewise, at a receptor where the port gives so much. The background is negative where a
   * monitor has read less than that.
   */
  public Limit at(LocalDate date, Pollutant pollutant, String receptor, double port) {
    return forecastAt(date, pollutant, receptor)
        .map(day -> of(pollutant).withBackground(day.backgroundBeside(port)))
        .orElseGet(() -> on(date, pollutant));
  }

  /** The background that the scenario states, if it is more than one number. */
  public Optional<StatedBackground> stated(Pollutant pollutant) {
    return Optional.ofNullable(changing.get(pollutant));
  }

  /** What was learned from the monitors, if the forecast learns. */
  public Optional<Outlook> outlook() {
    return outlook;
  }

  /** The same limits with a background that changes through some days. */
  public Limits with(Pollutant pollutant, StatedBackground background, List<LocalDate> days) {
    Limits other = new Limits(this, outlook);
    other.changing.put(pollutant, background);
    return other.averaging(pollutant, days);
  }

  /** The same limits with what was learned in place of the stated background. */
  public Limits with(Outlook learned) {
    return new Limits(this, Optional.of(learned))
        .averaging(learned.pollutant(), new TreeSet<>(learned.days().keySet()));
  }

  Optional<DayForecast> forecastAt(LocalDate date, Pollutant pollutant, String receptor) {
    return outlook.flatMap(learned -> learned.on(date, pollutant)).map(day -> day.at(receptor));
  }

  private Limits averaging(Pollutant pollutant, Collection<LocalDate> days) {
    double mean =
        days.stream().mapToDouble(day -> on(day, pollutant).background()).average().orElseThrow();
    limits.put(pollutant, of(pollutant).withBackground(mean));
    return this;
  }

  private static Limit overlaid(Limit base, Fields row) {
    OptionalDouble daily = row.number("daily", LEVELS);
    OptionalInt days = row.wholeNumber("days_allowed", DAYS);
    OptionalDouble annual = row.number("annual", LEVELS);
    return new Limit(
        base.pollutant(),
        daily.isPresent() ? daily : base.daily(),
        days.isPresent() ? days : base.daysAllowed(),
        annual.isPresent() ? annual : base.annual(),
        base.background());
  }
}

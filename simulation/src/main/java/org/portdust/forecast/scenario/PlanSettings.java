package org.portdust.forecast.scenario;

import java.util.List;
import java.util.OptionalDouble;
import org.portdust.core.input.Range;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.core.tree.Setting;
import org.portdust.emiport.SourceReader;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.catalog.Control;

/** A scenario's {@code plan} section, and what its sources have on standby. */
public final class PlanSettings {
  /** What a confidence may be, in percent. */
  public static final Range CONFIDENCES_PCT = new Range(50, 99);

  /** The confidence of a new scenario, and of the control room where a scenario has none. */
  public static final int USUAL_CONFIDENCE_PCT = 90;

  static final String SECTION = "plan";

  private static final String CONFIDENCE = "confidence_pct";
  private static final String MEMBERS = "members";
  private static final String SHORTEST_STOP = "shortest_stop_hours";
  private static final String ORDER_COST = "order_cost_minutes";
  private static final String TIME_LIMIT = "time_limit_s";
  private static final String STANDBY_COST = "standby_cost_pct";
  private static final String CONTROL_COSTS = "control_costs";
  private static final String CONTROL = "control";
  private static final String COST = "cost_pct";

  private static final int USUAL_MEMBERS = 100;

  /**
   * Up to so many sources times hours, twice the members take only seconds more, and lose less
   * work.
   */
  private static final int SMALL_SOURCE_HOURS = 250;

  private final boolean isSmall;
  private final Setting settings;
  private final List<Control> controls;

  public PlanSettings(Scenario scenario) {
    this.isSmall =
        !scenario.receptors().isEmpty()
            && scenario.sources().size() * scenario.period().hours() <= SMALL_SOURCE_HOURS;
    this.settings = scenario.settings();
    this.controls = scenario.operations().controls();
  }

  /** Checks the section's keys, and so puts them in force. */
  static void read(Fields keys, Catalog catalog) {
    keys.number(CONFIDENCE, CONFIDENCES_PCT);
    keys.wholeNumber(MEMBERS, new Range(10, 1000));
    keys.wholeNumber(SHORTEST_STOP, new Range(1, 24), 2);
    keys.number(ORDER_COST, new Range(0, 600), 20);
    keys.number(STANDBY_COST, Range.PERCENT, 10);
    for (Fields row : keys.each(CONTROL_COSTS)) {
      List<Control> named = catalog.controls(row.require(CONTROL, COST), CONTROL);
      row.put(CONTROL, named.stream().map(Control::id).toList());
      row.number(COST, Range.PERCENT);
      row.finish();
    }
    keys.number(TIME_LIMIT, new Range(0, 86_400), 60);
    keys.finish();
  }

  /** Whether the text of a scenario, which need not be sound, gives a confidence. */
  public static boolean statesConfidence(Node scenario) {
    return scenario.get(SECTION).flatMap(section -> section.get(CONFIDENCE)).isPresent();
  }

  /** Absent where the plan is to be exact for the forecast wind. */
  public OptionalDouble confidencePct() {
    return settings.numberAt(SECTION, CONFIDENCE);
  }

  /** How many members a plan is made from. As many again check it. */
  public int members() {
    return (int)
        settings.numberAt(SECTION, MEMBERS).orElse(isSmall ? 2 * USUAL_MEMBERS : USUAL_MEMBERS);
  }

  public int shortestStopHours() {
    return (int) number(SHORTEST_STOP);
  }

  /** The share of an hour's work that one more order is worth. */
  public double orderCost() {
    return number(ORDER_COST) / 60;
  }

  public double timeLimitS() {
    return number(TIME_LIMIT);
  }

  /**
   * The controls that a plan may switch on at a source, which is counted as the scenario lists it.
   */
  public List<Control> standby(int source) {
    List<Setting> ids =
        settings.itemsOf(Draft.SOURCES).get(source).itemsOf(SourceReader.STANDBY_CONTROLS);
    return controls.stream()
        .filter(control -> ids.contains(new Setting.Text(control.id())))
        .toList();
  }

  /** The share of an hour's work that an hour of a control is worth. */
  public double cost(Control control) {
    double pct = number(STANDBY_COST);
    for (Setting row :
        settings.at(SECTION, CONTROL_COSTS).orElse(null) instanceof Setting.Items rows
            ? rows.values()
            : List.<Setting>of()) {
      if (row.itemsOf(CONTROL).contains(new Setting.Text(control.id()))
          && row instanceof Setting.Group keys
          && keys.values().get(COST) instanceof Setting.Quantity own) {
        pct = own.value();
      }
    }
    return pct / 100;
  }

  private double number(String key) {
    return settings.numberAt(SECTION, key).orElseThrow();
  }
}

package org.portdust.emiport.rules;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Range;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.time.Interval;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.emiport.Source;
import org.portdust.emiport.activity.Shift;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.catalog.Material;

/**
 * Reads a scenario's {@code rules}.
 *
 * @param sourceIds of every source that the scenario names, also those that were at fault
 * @param northDeg where the weather's north lies on the site's grid
 */
public record RuleReader(
    List<Source> sources, List<String> sourceIds, Catalog catalog, double northDeg) {
  /** The name that results give to the run with no rule. */
  public static final String BASELINE = "baseline";

  private static final int MOST_RULES = 200;
  private static final Range SPEEDS_MS = new Range(0, 1000);
  private static final Range BEARINGS_DEG = new Range(0, 360);
  private static final Range STOPS_MINUTES = new Range(0, 1440);
  private static final Range GUST_FACTORS = new Range(1, 5);
  private static final double USUAL_GUST_FACTOR = 1.5;

  /** The rules. Faults go to the scenario's findings. */
  public List<Rule> read(Fields scenario) {
    List<Fields> listed = scenario.each("rules");
    if (listed.size() > MOST_RULES) {
      scenario.fault("rules", Message.of("place.too-many", "rules", listed.size(), MOST_RULES));
      return List.of();
    }
    List<Rule> rules = new ArrayList<>();
    Set<String> ids = new HashSet<>(Set.of(BASELINE));
    for (Fields fields : listed) {
      String id = fields.text("id").orElse("rule-" + (rules.size() + 1));
      if (!ids.add(id)) {
        fields.fault("id", Message.of("rules.id-taken", id));
      }
      rules.add(rule(id, fields));
      fields.finish();
    }
    warnOfAlternatives(rules, scenario.findings());
    return rules;
  }

  /** Looks at all the controls that may be on at a source together: its own, and every rule's. */
  private void warnOfAlternatives(List<Rule> rules, Findings findings) {
    Map<Integer, List<Control>> together = new TreeMap<>();
    for (Rule rule : rules.stream().filter(one -> !one.controls().isEmpty()).toList()) {
      for (Rule.Target target : rule.targets()) {
        together
            .computeIfAbsent(target.source(), i -> new ArrayList<>(sources.get(i).controls()))
            .addAll(rule.controls());
      }
    }
    together.forEach(
        (index, controls) -> {
          for (Message warning : catalog.alternatives().warnings(controls)) {
            findings.warnOfFew(
                "controls", Message.of("source.note", sources.get(index).id(), warning));
          }
        });
  }

  private Rule rule(String id, Fields fields) {
    boolean isPreset = fields.choice("preset", List.of(Rule.PRESET), name -> name).isPresent();
    OptionalDouble atMs = fields.number("suspend_at_ms", SPEEDS_MS);
    refuseBoth(fields, "preset", "suspend_at_ms");
    if (!fields.has("preset")) {
      fields.require("suspend_at_ms");
    }
    List<Control> controls = catalog.controls(fields);
    DoubleFunction<Trigger> trigger = trigger(id, fields);
    int faults = fields.findings().faultCount();
    List<Rule.Target> targets = new ArrayList<>();
    List<String> unclassed = new ArrayList<>();
    for (int index : chosen(id, fields, controls)) {
      Source source = sources.get(index);
      Optional<Double> speedMs =
          isPreset ? Rule.guideMs(source) : Optional.of(atMs.orElse(SPEEDS_MS.highest()));
      speedMs.ifPresentOrElse(
          at -> targets.add(new Rule.Target(index, trigger.apply(at))),
          () -> unclassed.add(source.id()));
    }
    if (!unclassed.isEmpty()) {
      fields.findings().warn(Message.of("rules.unclassed", id, Names.some(unclassed)));
    }
    if (targets.isEmpty()
        && fields.findings().faultCount() == faults
        && sources.size() == sourceIds.size()) {
      String key = isPreset ? "rules.preset-covers-nothing" : "rules.covers-nothing";
      fields.findings().fault(fields.location(), Message.of(key, id));
    }
    return new Rule(id, targets, controls, catchUp(fields));
  }

  /** The rule's wind at any threshold. */
  private DoubleFunction<Trigger> trigger(String id, Fields fields) {
    boolean onGusts =
        fields.choice("wind", List.of("mean", "gust"), name -> name, "mean").equals("gust");
    if (fields.has("gust_factor") && !onGusts) {
      fields.fault("gust_factor", Message.of("rules.needs-key", "gust_factor", "wind: gust"));
    }
    OptionalDouble gustFactor =
        onGusts
            ? OptionalDouble.of(fields.number("gust_factor", GUST_FACTORS, USUAL_GUST_FACTOR))
            : OptionalDouble.empty();
    OptionalDouble resumeMs = fields.number("resume_below_ms", new Range(0.1, SPEEDS_MS.highest()));
    Optional<Sector> sector = sector(fields);
    int shortestS = Interval.MINUTE_S * fields.wholeNumber("min_stop_minutes", STOPS_MINUTES, 0);
    return atMs -> {
      if (resumeMs.orElse(0) > atMs) {
        fields.fault(
            "resume_below_ms", Message.of("rules.resumes-above", id, resumeMs.getAsDouble(), atMs));
      }
      return new Trigger(atMs, resumeMs.orElse(atMs), gustFactor, sector, shortestS);
    };
  }

  private Optional<Sector> sector(Fields fields) {
    String key = "wind_from_deg";
    double[] ends =
        fields.list(key).stream()
            .mapToDouble(end -> fields.number(key, end, BEARINGS_DEG).orElse(Double.NaN))
            .toArray();
    if (ends.length == 2 && ends[0] != ends[1] && ends[0] - ends[1] != 360) {
      return Optional.of(new Sector(ends[0], ends[1], northDeg));
    }
    if (fields.has(key)) {
      fields.fault(key, Message.of("rules.bad-sector"));
    }
    return Optional.empty();
  }

  private List<Integer> chosen(String id, Fields fields, List<Control> controls) {
    refuseBoth(fields, "sources", "materials");
    if (fields.has("sources")) {
      List<Integer> named = named(id, fields);
      named.stream()
          .map(sources::get)
          .forEach(source -> warnIfIneffective(id, source, controls, fields.findings()));
      return named;
    }
    List<Integer> open =
        controls.isEmpty()
            ? Rule.allHandling(sources)
            : IntStream.range(0, sources.size())
                .filter(i -> controls.stream().allMatch(control -> suits(control, sources.get(i))))
                .boxed()
                .toList();
    if (!fields.has("materials")) {
      return open;
    }
    List<Material> materials = fields.parsedList("materials", catalog::material);
    return open.stream()
        .filter(i -> sources.get(i).material().filter(materials::contains).isPresent())
        .toList();
  }

  private List<Integer> named(String id, Fields fields) {
    Set<String> names = new HashSet<>();
    for (Node.Scalar name : fields.list("sources")) {
      if (names.add(name.text()) && !sourceIds.contains(name.text())) {
        Message remedy = Names.suggestion(name.text(), sourceIds);
        Message unknown = Message.of("rules.unknown-source", id, name.text(), remedy);
        fields.findings().fault(name.location(), unknown);
      }
    }
    return IntStream.range(0, sources.size())
        .filter(i -> names.contains(sources.get(i).id()))
        .boxed()
        .toList();
  }

  /** Whether a control's efficiency can be taken for a source. */
  public static boolean suits(Control control, Source source) {
    return source.operation().takes(control);
  }

  private static void warnIfIneffective(
      String id, Source source, List<Control> controls, Findings findings) {
    if (controls.isEmpty() && source.timetable().hoursPerDay() == 0) {
      findings.warn(Message.of("rules.never-worked", id, source.id()));
    }
    for (Control control : controls) {
      if (source.controls().contains(control)) {
        findings.warn(Message.of("rules.already-on", id, control.id(), source.id()));
      } else {
        source.operation().warnIfOdd(control, source.id(), findings);
      }
    }
  }

  private static Optional<List<Shift>> catchUp(Fields fields) {
    List<Shift> overtime = Shift.listed(fields, "catch_up_hours");
    boolean catchesUp = fields.flag("catch_up", fields.has("catch_up_hours"));
    if (!catchesUp && fields.has("catch_up_hours")) {
      fields.fault(
          "catch_up_hours", Message.of("rules.needs-key", "catch_up_hours", "catch_up: true"));
    }
    if (catchesUp && fields.has("controls")) {
      fields.fault("catch_up", Message.of("key.either", "controls", "catch_up"));
    }
    return catchesUp ? Optional.of(overtime) : Optional.empty();
  }

  private static void refuseBoth(Fields fields, String one, String other) {
    boolean hasOne = fields.has(one);
    if (fields.has(other) && hasOne) {
      fields.fault(other, Message.of("key.either", one, other));
    }
  }
}

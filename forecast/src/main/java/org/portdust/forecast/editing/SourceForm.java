package org.portdust.forecast.editing;

import static java.lang.Math.min;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Location;
import org.portdust.core.text.Message;
import org.portdust.core.text.Translated;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.emiport.Source;
import org.portdust.emiport.SourceReader;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.catalog.Surface;
import org.portdust.emiport.rules.RuleReader;
import org.portdust.forecast.scenario.Draft;

/** The form of a source: its operation's own keys, and the rate that results. */
public final class SourceForm {
  private SourceForm() {}

  public static Form of(Draft draft, Node keys, long nowS) {
    Draft.Item item = placed(draft, Draft.SOURCES, keys);
    SourceReader reader = draft.sourceReader();
    Optional<Source> source = item.asSource(reader);
    List<SteadyRate> rates =
        source
            .filter(sound -> item.fields().findings().faultCount() == 0)
            .map(sound -> SteadyRate.of(sound, draft.zone(), startS(draft, item, sound, nowS)))
            .orElse(List.of());
    List<String> chosen =
        source.stream().flatMap(read -> read.controls().stream()).map(Control::id).toList();
    item.fields().put("controls", chosen);
    Catalog catalog = reader.catalog();
    Predicate<Control> suits =
        control -> source.filter(read -> RuleReader.suits(control, read)).isPresent();
    return Form.of(item.fields(), item.shape(), rates)
        .offering("material", materials(catalog))
        .labelling("process", id -> catalog.process(id).map(row -> name(id, row.otherNames())))
        .labelling("surface", id -> surface(catalog, id).map(row -> name(id, row.otherNames())))
        .offering("controls", controls(catalog, suits.or(row -> chosen.contains(row.id()))))
        .offering(
            SourceReader.STANDBY_CONTROLS,
            controls(catalog, suits.and(row -> !chosen.contains(row.id()))));
  }

  /** A source or a receptor by itself, held against the scenario's grid. */
  static Draft.Item placed(Draft draft, String list, Node keys) {
    Findings findings = new Findings();
    Draft alone = draft.with(list, Trees.listOf(Trees.byKey(keys)));
    Findings ofGrid = new Findings();
    alone.grid(ofGrid);
    Problem.faultsIn(ofGrid).stream()
        .filter(fault -> Draft.POSITION.contains(fault.location().file()))
        .forEach(fault -> findings.fault(fault.location(), fault.message()));
    return alone.items(list, findings).get(0);
  }

  static List<Form.Option> materials(Catalog catalog) {
    return catalog.materials().stream()
        .map(row -> new Form.Option(row.id(), Optional.of(name(row.id(), row.otherNames()))))
        .toList();
  }

  static List<Form.Option> controls(Catalog catalog, Predicate<Control> offered) {
    return catalog.controls().stream().filter(offered).map(SourceForm::option).toList();
  }

  private static Form.Option option(Control control) {
    Message name = Message.of("editing.name", control.name());
    Message label = Message.of("editing.control", name, control.efficiencyPct());
    return new Form.Option(control.id(), Optional.of(label));
  }

  private static Optional<Surface> surface(Catalog catalog, String id) {
    Location nowhere = new Location("", 0);
    Node keys = new Node.Mapping(nowhere, List.of()).with("surface", Trees.text(id, nowhere));
    return catalog.surface(new Fields("source", keys, new Findings()), any -> true);
  }

  private static Message name(String id, List<String> spanishFirst) {
    return Message.of(
        "editing.name",
        new Translated(id.replace('-', ' '), spanishFirst.isEmpty() ? id : spanishFirst.get(0)));
  }

  /** The start of a week in which the source is there. */
  private static long startS(Draft draft, Draft.Item item, Source source, long nowS) {
    long usualS = Layout.startS(draft, nowS);
    return item.fields()
        .parsed("from", (text, at) -> Times.parse(text, draft.zone(), at))
        .orElse(
            min(usualS, source.timetable().untilS().orElse(Long.MAX_VALUE) - 7L * Interval.DAY_S));
  }
}

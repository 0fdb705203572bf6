package org.portdust.forecast.editing;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.locationtech.jts.geom.Geometry;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Range;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.core.tree.Question;
import org.portdust.core.tree.Setting;
import org.portdust.emiport.SourceReader;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.rules.RuleReader;
import org.portdust.forecast.limits.Limits;
import org.portdust.forecast.scenario.Draft;

/**
 * A part of a scenario as a form: the keys that its reader asked for, given what is filled in so
 * far, and what it found wrong.
 *
 * @param problems each placed by its field's key, or by none
 * @param shape where it lies, if it is a place and its position is sound
 * @param rates what it emits, if it is a sound source
 */
public record Form(
    List<Field> fields, List<Problem> problems, Optional<Geometry> shape, List<SteadyRate> rates) {

  /** What a field takes. */
  public enum Type {
    NUMBER,
    TEXT,
    LIST,
    FLAG,
    FILE
  }

  /**
   * One key.
   *
   * @param inForce its value as it was understood or, if it is left empty, its default
   */
  public record Field(
      String key,
      Type type,
      boolean required,
      Optional<Range> range,
      List<Option> options,
      Optional<Setting> inForce) {
    static Field of(Question question) {
      Type type = question.answer() instanceof Question.YesOrNo ? Type.FLAG : Type.FILE;
      Optional<Range> range = Optional.empty();
      List<Option> options = List.of();
      if (question.answer() instanceof Question.Amount amount) {
        type = Type.NUMBER;
        range = Optional.of(amount.range());
      } else if (question.answer() instanceof Question.Words words) {
        type = words.several() ? Type.LIST : Type.TEXT;
        options = words.options().stream().map(id -> new Option(id, Optional.empty())).toList();
      }
      return new Field(
          question.key(), type, question.required(), range, options, question.inForce());
    }

    Field offering(List<Option> others) {
      return new Field(key, type, required, range, others, inForce);
    }
  }

  /** A value to choose from, with a label where the catalogue of messages has none. */
  public record Option(String id, Optional<Message> label) {}

  /** The form of a receptor. */
  public static Form receptor(Draft draft, Node keys) {
    Draft.Item item = SourceForm.placed(draft, Draft.RECEPTORS, keys);
    item.asReceptor();
    return of(item.fields(), item.shape(), List.of());
  }

  /** The form of a new material. */
  public static Form material(Draft draft, Node keys) {
    Fields root = draft.with("materials", Trees.listOf(Trees.byKey(keys))).root(new Findings());
    Catalog unused = new Catalog(root);
    return of(root.part("materials").orElseThrow(), Optional.empty(), List.of());
  }

  /** The form of a rule. */
  public static Form rule(Draft draft, Node keys) {
    SourceReader reader = draft.sourceReader();
    List<Draft.Item> items = draft.items(Draft.SOURCES, new Findings());
    List<String> ids = items.stream().map(Draft.Item::id).toList();
    Fields root = draft.with("rules", Trees.listOf(Trees.byKey(keys))).root(new Findings());
    new RuleReader(
            items.stream().flatMap(item -> item.asSource(reader).stream()).toList(),
            ids,
            reader.catalog(),
            0)
        .read(root);
    Fields rule = root.part("rules").orElseThrow();
    // Their reader asks for these as lists only once they are there.
    List.of("sources", "materials").forEach(rule::list);
    return of(rule, Optional.empty(), List.of())
        .offering("sources", ids.stream().map(id -> new Option(id, Optional.empty())).toList())
        .offering("materials", SourceForm.materials(reader.catalog()))
        .offering("controls", SourceForm.controls(reader.catalog(), any -> true));
  }

  /** The form of the scenario's own keys that say what is judged, and against what. */
  public static Form limits(Draft draft) {
    Fields root = draft.root(new Findings());
    root.choices("pollutants", List.of(Pollutant.values()), Pollutant::id);
    Limits unused = new Limits(root, List.of());
    return of(root, Optional.empty(), List.of());
  }

  static Form of(Fields read, Optional<Geometry> shape, List<SteadyRate> rates) {
    return new Form(
        read.questions().stream().map(Field::of).toList(),
        Problem.faultsIn(read.findings()).stream().map(Problem::of).toList(),
        shape,
        rates);
  }

  /** The same form with labels for the options of one of its keys. */
  Form labelling(String key, Function<String, Optional<Message>> label) {
    return offering(
        key,
        fields.stream()
            .filter(field -> field.key().equals(key))
            .flatMap(field -> field.options().stream())
            .map(option -> new Option(option.id(), label.apply(option.id())))
            .toList());
  }

  /** The same form with options for one of its keys. */
  Form offering(String key, List<Option> options) {
    return new Form(
        fields.stream()
            .map(field -> field.key().equals(key) ? field.offering(options) : field)
            .toList(),
        problems,
        shape,
        rates);
  }
}

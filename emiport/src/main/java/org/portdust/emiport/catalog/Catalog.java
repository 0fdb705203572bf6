package org.portdust.emiport.catalog;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.table.ConfigTable;
import org.portdust.core.text.Names;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;

/**
 * The materials, factors, coefficients and controls in force. A scenario's row replaces the packed
 * row of the same name.
 */
public final class Catalog {
  /** The reference of a scenario's row that names none. */
  static final String OWN_ROW = "The scenario's own row";

  private static final Range RATES_G_MIN = new Range(0, 1e6);
  private static final List<String> MEASURED_OPERATIONS =
      List.of("ship-loading", "ship-unloading", "truck-loading");

  /** EMIPORT's codes 1 to 9 are the first nine rows of materials.csv. */
  private static final Pattern MATERIAL_CODE = Pattern.compile("[1-9]");

  private final CatalogTable<Material> materials = new CatalogTable<>("materials", Material::read);
  private final Map<String, Set<String>> controlGroups = new HashMap<>();
  private final CatalogTable<Control> controls =
      new CatalogTable<>("controls", (label, row, replaced) -> readControl(label, row));
  private final CatalogTable<FixedFactor> processes =
      new CatalogTable<>("processes", FixedFactor::read);
  private final CatalogTable<Surface> surfaces =
      new CatalogTable<>("surfaces", (label, row, replaced) -> Surface.read(label, row));
  private final CatalogTable<Sector> sectors =
      new CatalogTable<>("sectors", (label, row, replaced) -> Sector.read(label, row));
  private final CatalogTable<Recipe> recipes =
      new CatalogTable<>("operations", (label, row, replaced) -> Recipe.read(label, row));
  private final Map<String, BySize> coefficients = new LinkedHashMap<>();
  private final Map<Key, Rate> rates = new HashMap<>();
  private final Map<Key, Range> fitted = new HashMap<>();

  private @Nullable Alternatives alternatives;

  private record Key(String operation, String name) {}

  private record Rate(MeasuredRate rate, String reference) {}

  /** The packed rows, and those that a scenario lists under the name of each table. */
  public Catalog(Fields scenario) {
    Stream.<CatalogTable<?>>of(materials, controls, processes, surfaces, sectors)
        .forEach(table -> table.addFrom(scenario));
    ConfigTable.read("factors", this::addRate);
    scenario.each("factors").forEach(this::addRate);
    ConfigTable.read(
        "coefficients",
        row -> coefficients.put(row.text("id").orElseThrow(), BySize.NONE.overlaid(row)));
    scenario.each("coefficients").forEach(this::changeCoefficient);
    ConfigTable.read("ranges", this::addRange);
  }

  /** The packed rows alone. */
  public static Catalog packed() {
    return new Catalog(
        new Fields(
            "config", new Node.Mapping(new Location("config", 0), List.of()), new Findings()));
  }

  /**
   * The material that a mapping's {@code material} names, by any of its names or by EMIPORT's code.
   */
  public Optional<Material> material(Fields fields) {
    Optional<Material> material = fields.parsed("material", this::material);
    material.ifPresent(found -> fields.put("material", found.id()));
    return material;
  }

  /** The material of a name or a code that a user wrote somewhere. */
  public Material material(String name, Location location) {
    return MATERIAL_CODE.matcher(name).matches()
        ? materials.all().get(Integer.parseInt(name) - 1)
        : materials.get(name, location, "catalog.unknown-material");
  }

  public Material material(String id) {
    return materials.get(id);
  }

  /** Every material in force. */
  public List<Material> materials() {
    return materials.all();
  }

  /** Every control in force. */
  public List<Control> controls() {
    return controls.all();
  }

  /** The controls that a mapping's {@code controls} lists, each once. */
  public List<Control> controls(Fields fields) {
    return controls(fields, "controls");
  }

  /** The controls that another key lists. */
  public List<Control> controls(Fields fields, String key) {
    return fields.parsedList(key, this::control).stream().distinct().toList();
  }

  /** Which of the controls in force are alternatives to each other. */
  public synchronized Alternatives alternatives() {
    if (alternatives == null) {
      // Reading the rows fills in their groups.
      controls.all();
      alternatives = new Alternatives(controlGroups);
    }
    return alternatives;
  }

  /** A row that names no groups keeps those of the row that it replaces. */
  private Control readControl(CatalogTable.Label label, Fields row) {
    Control control = Control.read(label, row);
    List<String> groups = row.list("groups").stream().map(name -> Names.fold(name.text())).toList();
    if (row.has("groups")) {
      row.put("id", control.id());
      controlGroups.put(control.id(), Set.copyOf(groups));
    }
    return control;
  }

  private Control control(String name, Location location) {
    return controls.get(name, location, "catalog.unknown-control");
  }

  public Optional<MeasuredRate> rate(String operation, Material material) {
    return Optional.ofNullable(rates.get(new Key(operation, material.id()))).map(Rate::rate);
  }

  /** Where a rate comes from. */
  public Optional<String> rateReference(String operation, Material material) {
    return Optional.ofNullable(rates.get(new Key(operation, material.id()))).map(Rate::reference);
  }

  public BySize coefficient(String id) {
    return requireNonNull(coefficients.get(id), id);
  }

  /** The values of a key for which an operation's formula was fitted. */
  public Range fitted(String operation, String key) {
    return requireNonNull(fitted.get(new Key(operation, key)), key);
  }

  /** The row of an operation that a mapping's {@code process} names. */
  public Optional<FixedFactor> process(Fields fields, String operation) {
    return processes.chosen(fields, "process", row -> row.operation().equals(operation));
  }

  public Optional<FixedFactor> process(String name) {
    return processes.find(name);
  }

  /** The kind of road that a mapping's {@code surface} names, among those that suit. */
  public Optional<Surface> surface(Fields fields, Predicate<Surface> suits) {
    return surfaces.chosen(fields, "surface", suits);
  }

  public Sector sector(String name, Location location) {
    return sectors.get(name, location, "catalog.unknown-sector");
  }

  /** The operation of any of its names. */
  public Optional<Recipe> recipe(String name) {
    return recipes.find(name);
  }

  /** Likewise, for a name that a user wrote somewhere. */
  public Recipe recipe(String name, Location location) {
    return recipes.get(name, location, "catalog.unknown-operation");
  }

  private void addRate(Fields row) {
    row.require("operation", "material", "pm10_g_min");
    Optional<String> operation = row.choice("operation", MEASURED_OPERATIONS, name -> name);
    Optional<Material> material = material(row);
    double gramsPerMinute = row.number("pm10_g_min", RATES_G_MIN).orElse(0);
    double plusMinus = row.number("plus_minus_g_min", RATES_G_MIN, 0);
    String reference = row.text("reference").orElse(OWN_ROW);
    if (operation.isPresent() && material.isPresent()) {
      Rate rate = new Rate(new MeasuredRate(gramsPerMinute, plusMinus), reference);
      rates.put(new Key(operation.get(), material.get().id()), rate);
    }
    row.finish();
  }

  private void changeCoefficient(Fields row) {
    Optional<String> id = row.require("id").choice("id", coefficients.keySet(), name -> name);
    BySize changed = id.map(this::coefficient).orElse(BySize.NONE).overlaid(row);
    id.ifPresent(name -> coefficients.put(name, changed));
    row.text("reference");
    row.finish();
  }

  private void addRange(Fields row) {
    Range any = new Range(0, 1e6);
    fitted.put(
        new Key(row.text("operation").orElseThrow(), row.text("key").orElseThrow()),
        new Range(
            row.number("lowest", any).orElseThrow(), row.number("highest", any).orElseThrow()));
  }
}

package org.portdust.emiport.catalog;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.input.Range;
import org.portdust.core.table.ConfigTable;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;

/**
 * The materials, rates and controls in force. A scenario's row replaces the packed row of the same
 * name.
 */
public final class Catalog {
  private static final Range DENSITIES_G_CM3 = new Range(0.05, 25);
  private static final Range RATES_G_MIN = new Range(0, 1e6);
  private static final List<String> MEASURED_OPERATIONS =
      List.of("ship-loading", "ship-unloading", "truck-loading");

  /** EMIPORT's codes 1 to 9 are the first nine rows of materials.csv. */
  private static final Pattern MATERIAL_CODE = Pattern.compile("[1-9]");

  private final Map<String, Material> materials = new LinkedHashMap<>();
  private final Map<String, Control> controls = new LinkedHashMap<>();
  private final Map<RateKey, MeasuredRate> rates = new HashMap<>();

  private record RateKey(String operation, String material) {}

  /**
   * The packed rows, and those under a scenario's {@code materials}, {@code factors} and {@code
   * controls}.
   */
  public Catalog(Fields scenario) {
    ConfigTable.read("materials", this::addMaterial);
    scenario.each("materials").forEach(this::addMaterial);
    ConfigTable.read("factors", this::addRate);
    scenario.each("factors").forEach(this::addRate);
    ConfigTable.read("controls", this::addControl);
    scenario.each("controls").forEach(this::addControl);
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
        ? List.copyOf(materials.values()).get(Integer.parseInt(name) - 1)
        : find(materials, name)
            .orElseThrow(() -> unknown("catalog.unknown-material", name, location, materials));
  }

  /** Every control in force. */
  public List<Control> controls() {
    return List.copyOf(controls.values());
  }

  public Material material(String id) {
    return requireNonNull(materials.get(id), id);
  }

  /** The controls that a mapping's {@code controls} lists, each once. */
  public List<Control> controls(Fields fields) {
    return fields.list("controls").stream()
        .flatMap(
            name ->
                fields
                    .findings()
                    .attempt(
                        () ->
                            find(controls, name.text())
                                .orElseThrow(
                                    () ->
                                        unknown(
                                            "catalog.unknown-control",
                                            name.text(),
                                            name.location(),
                                            controls)))
                    .stream())
        .distinct()
        .toList();
  }

  public Optional<MeasuredRate> rate(String operation, Material material) {
    return Optional.ofNullable(rates.get(new RateKey(operation, material.id())));
  }

  private void addMaterial(Fields row) {
    row.require("id", "density_g_cm3");
    Optional<String> id = row.text("id");
    List<String> names = otherNames(row, id.flatMap(name -> find(materials, name)));
    double density = row.number("density_g_cm3", DENSITIES_G_CM3).orElse(1);
    Optional<Dustiness> dustiness =
        row.choice("dustiness", List.of(Dustiness.values()), Dustiness::id)
            .or(() -> id.flatMap(name -> find(materials, name)).flatMap(Material::dustiness));
    id.map(name -> packedId(materials, name))
        .ifPresent(name -> materials.put(name, new Material(name, names, density, dustiness)));
    finish(row);
  }

  private void addRate(Fields row) {
    row.require("operation", "material", "pm10_g_min");
    Optional<String> operation = row.choice("operation", MEASURED_OPERATIONS, name -> name);
    Optional<Material> material = material(row);
    MeasuredRate rate =
        new MeasuredRate(
            row.number("pm10_g_min", RATES_G_MIN).orElse(0),
            row.number("plus_minus_g_min", RATES_G_MIN, 0));
    if (operation.isPresent() && material.isPresent()) {
      rates.put(new RateKey(operation.get(), material.get().id()), rate);
    }
    finish(row);
  }

  private void addControl(Fields row) {
    row.require("id", "efficiency_pct");
    Optional<String> id = row.text("id");
    List<String> names = otherNames(row, id.flatMap(name -> find(controls, name)));
    double efficiency = row.number("efficiency_pct", Range.PERCENT).orElse(0);
    List<String> operations = row.list("operations").stream().map(Node::text).toList();
    id.map(name -> packedId(controls, name))
        .ifPresent(name -> controls.put(name, new Control(name, names, efficiency, operations)));
    finish(row);
  }

  private static void finish(Fields row) {
    row.text("reference");
    row.finish();
  }

  private static List<String> otherNames(Fields row, Optional<? extends Named> replaced) {
    return Stream.of(
            row.text("name_es").stream(),
            row.list("also_called").stream().map(Node::text),
            replaced.stream().flatMap(old -> old.otherNames().stream()))
        .flatMap(names -> names)
        .toList();
  }

  private static String packedId(Map<String, ? extends Named> rows, String name) {
    return find(rows, name).map(Named::id).orElse(name);
  }

  private static <T extends Named> Optional<T> find(Map<String, T> rows, String name) {
    return Optional.ofNullable(rows.get(name))
        .or(() -> rows.values().stream().filter(row -> row.isCalled(name)).findFirst());
  }

  private static InputException unknown(
      String key, String name, Location location, Map<String, ? extends Named> rows) {
    Optional<String> nearest =
        Names.nearest(name, rows.values().stream().flatMap(Named::names).toList());
    return new InputException(
        location,
        Message.of(
            key,
            name,
            Names.suggestion(name, nearest.map(List::of).orElse(List.copyOf(rows.keySet())))));
  }
}

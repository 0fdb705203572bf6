package org.portdust.emiport;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.portdust.core.emission.Release;
import org.portdust.core.input.Findings;
import org.portdust.core.input.Range;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Fields;
import org.portdust.emiport.activity.Footprint;
import org.portdust.emiport.activity.Timetable;
import org.portdust.emiport.activity.Windbreak;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.catalog.Material;
import org.portdust.emiport.method.Definition;
import org.portdust.emiport.method.EmissionModel;
import org.portdust.emiport.method.Method;
import org.portdust.emiport.method.Operation;

/**
 * Reads what a source does. The caller reads its position.
 *
 * @param folder where relative paths start
 * @param windbreaks those of the site
 */
public record SourceReader(
    Catalog catalog, EmissionModel model, ZoneId zone, Path folder, List<Windbreak> windbreaks) {
  /** The key of the controls that a plan may switch on. */
  public static final String STANDBY_CONTROLS = "standby_controls";

  /** A plan tries every set of them. */
  private static final int MOST_STANDBY_CONTROLS = 4;

  private static final Range RATE_FACTORS = new Range(0, 1e6);

  /** For a site without windbreaks. */
  public SourceReader(Catalog catalog, EmissionModel model, ZoneId zone, Path folder) {
    this(catalog, model, zone, folder, List.of());
  }

  /** The source, unless its operation is missing or unknown. Faults go to the fields' findings. */
  public Optional<Source> read(String id, Footprint footprint, Fields fields) {
    return read(id, footprint, fields, true);
  }

  /**
   * Likewise, for a source whose emissions are sought: the keys of its rate may be absent, and are
   * not checked.
   */
  public Optional<Source> readCandidate(String id, Footprint footprint, Fields fields) {
    return read(id, footprint, fields, false);
  }

  /** Warns of each windbreak that slows the wind of none of the sources. */
  public void reviewWindbreaks(List<Source> sources, Findings findings) {
    for (int index = 0; index < windbreaks.size(); index++) {
      Windbreak screen = windbreaks.get(index);
      if (sources.stream().noneMatch(source -> source.method().isShelteredBy(screen))) {
        double reachM = Digits.rounded(screen.reachM(), 4);
        findings.warn(Message.of("source.idle-windbreak", index + 1, reachM, screen.heightM()));
      }
    }
  }

  /** Puts the ids of the source's standby controls among its settings in force, for plans. */
  private void readStandby(String id, Operation operation, List<Control> fitted, Fields fields) {
    List<Control> standby = catalog.controls(fields, STANDBY_CONTROLS);
    if (standby.size() > MOST_STANDBY_CONTROLS) {
      fields.fault(STANDBY_CONTROLS, Message.of("source.many-standby", MOST_STANDBY_CONTROLS));
    }
    for (Control control : standby) {
      if (catalog.alternatives().leftByAdding(fitted, List.of(control)) == 1) {
        fields.findings().warn(Message.of("source.idle-standby", id, control.id()));
      } else {
        operation.warnIfOdd(control, id, fields.findings());
      }
    }
    if (!standby.isEmpty()) {
      fields.put(STANDBY_CONTROLS, standby.stream().map(Control::id).toList());
    }
  }

  /** By its id, or by any name of it in the catalog. */
  private Optional<Operation> operation(Fields fields) {
    List<Operation> all = List.of(Operation.values());
    fields.require("operation");
    Optional<Operation> named =
        fields.node("operation").flatMap(name -> catalog.recipe(name.text())).map(Operation::of);
    if (named.isEmpty()) {
      return fields.choice("operation", all, Operation::id);
    }
    fields.offer("operation", all.stream().map(Operation::id).toList());
    fields.put("operation", named.get().id());
    return named;
  }

  private Optional<Source> read(String id, Footprint footprint, Fields fields, boolean rated) {
    Optional<Operation> named = operation(fields);
    Operation operation = named.orElse(Operation.MEASURED);
    Timetable timetable = new Timetable(fields, zone, operation.worksAllDayByDefault());
    Optional<Material> material = catalog.material(fields);
    List<Control> controls = catalog.controls(fields);
    readStandby(id, operation, controls, named.isPresent() ? fields : fields.muted());

    Release usual = operation.usualRelease(footprint);
    Release release =
        new Release(
            fields.number("height_m", Release.HEIGHTS_M, usual.heightM()),
            fields.number("sigma_y_m", Release.SIGMAS_M, usual.sigmaYM()),
            fields.number("sigma_z_m", Release.SIGMAS_M, usual.sigmaZM()));
    Definition source =
        new Definition(
            id,
            named.isPresent() && rated ? fields : fields.muted(),
            footprint,
            timetable,
            material,
            catalog,
            model,
            zone,
            folder,
            windbreaks.stream().filter(screen -> screen.heightM() >= release.heightM()).toList());
    double passing = operation.passing(source, controls);
    if (named.isEmpty()) {
      Arrays.stream(Operation.values()).forEach(any -> any.read(source));
      return Optional.empty();
    }
    Method method = operation.read(source);
    OptionalDouble factor = fields.number("rate_factor", RATE_FACTORS);
    if (factor.isPresent()) {
      method = new ScaledMethod(method, factor.getAsDouble());
    }

    return Optional.of(
        new Source(
            id, operation, footprint, timetable, method, material, controls, passing, release));
  }
}

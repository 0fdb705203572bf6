package org.portdust.emiport;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.portdust.core.emission.Release;
import org.portdust.core.input.Range;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Fields;
import org.portdust.emiport.activity.Footprint;
import org.portdust.emiport.activity.Timetable;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.catalog.Material;
import org.portdust.emiport.method.Definition;
import org.portdust.emiport.method.EmissionModel;
import org.portdust.emiport.method.Method;
import org.portdust.emiport.method.Operation;

/**
 * Reads what a source does. Where it stands is its caller's business.
 *
 * @param folder where relative paths start
 */
public record SourceReader(Catalog catalog, EmissionModel model, ZoneId zone, Path folder) {
  /** The source, unless its operation is missing or unknown. Faults go to the fields' findings. */
  public Optional<Source> read(String id, Footprint footprint, Fields fields) {
    Optional<Operation> named =
        fields.require("operation").choice("operation", List.of(Operation.values()), Operation::id);
    Operation operation = named.orElse(Operation.MEASURED);
    Timetable timetable = new Timetable(fields, zone, operation.worksAllDayByDefault());
    Optional<Material> material = catalog.material(fields);
    List<Control> controls = catalog.controls(fields);
    double passing = passing(id, operation, controls, fields);
    Release usual = operation.usualRelease(footprint);
    Release release =
        new Release(
            fields.number("height_m", Release.HEIGHTS_M, usual.heightM()),
            fields.number("sigma_y_m", Release.SIGMAS_M, usual.sigmaYM()),
            fields.number("sigma_z_m", Release.SIGMAS_M, usual.sigmaZM()));
    if (named.isEmpty()) {
      Fields unheard = fields.muted();
      Arrays.stream(Operation.values())
          .forEach(
              any ->
                  any.read(
                      new Definition(
                          id, unheard, footprint, timetable, material, catalog, model, zone,
                          folder)));
      return Optional.empty();
    }
    Method method =
        operation.read(
            new Definition(
                id, fields, footprint, timetable, material, catalog, model, zone, folder));
    return Optional.of(
        new Source(
            id, operation, footprint, timetable, method, material, controls, passing, release));
  }

  private double passing(String id, Operation operation, List<Control> controls, Fields fields) {
    double passing = fields.number("reduction_factor", Range.FRACTION, 1);
    for (Control control : controls) {
      passing *= 1 - control.efficiencyPct() / 100;
      fields.findings().assume(Message.of("source.control", control.id(), control.efficiencyPct()));
      if (operation != Operation.MEASURED && !control.suits(operation.id())) {
        fields.findings().warn(Message.of("source.odd-control", id, control.id(), operation.id()));
      }
    }
    return passing;
  }
}

package org.portdust.emiport.method;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.Optional;
import java.util.OptionalDouble;
import org.portdust.core.input.DecimalMark;
import org.portdust.core.input.Range;
import org.portdust.core.text.Digits;
import org.portdust.core.text.Message;
import org.portdust.core.tree.Fields;
import org.portdust.core.tree.Node;
import org.portdust.emiport.activity.Footprint;
import org.portdust.emiport.activity.Timetable;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.catalog.Material;

/**
 * A source as its method reads it.
 *
 * @param fields the source's keys, from which the method takes its own
 * @param folder where relative paths start
 */
public record Definition(
    String id,
    Fields fields,
    Footprint footprint,
    Timetable timetable,
    Optional<Material> material,
    Catalog catalog,
    EmissionModel model,
    ZoneId zone,
    Path folder) {
  private static final Range MOISTURES_PCT = new Range(0.01, 100);

  /** The top of the range that the report advises for hot, dry weather. */
  private static final double DRY_MOISTURE_PCT = 2;

  OptionalDouble givenMoisturePct() {
    return fields.number("moisture_pct", MOISTURES_PCT);
  }

  double moisturePct() {
    return orAssumed("moisture_pct", MOISTURES_PCT, DRY_MOISTURE_PCT);
  }

  /** A number whose default changes the result enough to be named in the report. */
  double orAssumed(String key, Range range, double byDefault) {
    if (!fields.has(key)) {
      fields.findings().assume(Message.of("source.default", id, key, Digits.rounded(byDefault, 4)));
    }
    return fields.number(key, range, byDefault);
  }

  /**
   * A count or a tonnage. People write these with a point for thousands, so {@code 8.000} is
   * refused as ambiguous.
   */
  OptionalDouble amount(String key, Range range) {
    Optional<Node> written =
        fields
            .node(key)
            .filter(node -> node.text().indexOf('.') > 0 && DecimalMark.isAmbiguous(node.text()));
    if (written.isPresent()
        && written.get() instanceof Node.Scalar scalar
        && scalar.mark() == DecimalMark.POINT) {
      fields.fault(key, DecimalMark.refusal(key, scalar.text()));
      return OptionalDouble.empty();
    }
    return fields.number(key, range);
  }

  /** A day's amount spread over the day's working minutes. */
  double perWorkingMinute(double perDay) {
    return timetable.hoursPerDay() > 0 ? perDay / timetable.hoursPerDay() / 60 : 0;
  }
}

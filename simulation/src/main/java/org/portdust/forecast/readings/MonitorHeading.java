package org.portdust.forecast.readings;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.InputException;
import org.portdust.core.input.Location;
import org.portdust.core.table.ColumnLabel;
import org.portdust.core.text.Message;
import org.portdust.core.text.Names;

/**
 * A column's heading, apart from its unit.
 *
 * @param name as written, less the unit
 * @param unit as written; empty if there is none
 * @param others its cells in further header rows, less their units
 */
record MonitorHeading(int column, String name, String unit, List<String> others) {
  // The folded names of what a column may hold other than readings and times.
  static final String STATION =
      "((cod|codi|codigo|id|nom|nombre)_(de_)?)?(receptor|monitor|(airquality)?station(eoicode)?|sensor|site|location|estacion?|equipo|sampling_?point|punto_muestreo)(_?(id|name|code))?|id";
  static final String POLLUTANT =
      "(air_?)?pollutant|param(eter|etro)?(_name)?|species|contaminante?|component[e]?|magnitud|variable";
  static final String UNITS = "units?|unidad|unidades|unitats|units?_?of_?measure(ment)?";
  static final String VALUE =
      "concentration|concentracion?|conc|value|valor|valeur|observed|(sample_)?measurement|medida";

  private static final Pattern UNIT =
      Pattern.compile(
          "(?iu)(?:^|[\\s_(\\[,]+)([uµμmn]g[-\\s_/·.]*N?m[\\s^]*[-⁻]?[3³]|(?:micro|milli?|nano)gram[^,;()]*|pp[mb]v?)(?=[\\s)\\],;.]|$)[)\\]]*");

  static MonitorHeading of(ColumnLabel label) {
    String unit =
        Stream.concat(Stream.of(label.name()), label.others().stream())
            .map(MonitorHeading::unitIn)
            .filter(found -> !found.isEmpty())
            .findFirst()
            .orElse("");
    return new MonitorHeading(
        label.column(),
        bare(label.name()),
        unit,
        label.others().stream().map(MonitorHeading::bare).toList());
  }

  static MonitorHeading of(String text) {
    return new MonitorHeading(0, bare(text), unitIn(text), List.of());
  }

  /** The unit that a text names; empty if none. */
  static String unitIn(String text) {
    Matcher unit = UNIT.matcher(text);
    return unit.find() ? unit.group(1) : "";
  }

  /** What turns values in a unit into µg/m³, which is the unit where none is named. */
  static double toUgM3(String unit, Location location) {
    String known = unitIn(unit).toLowerCase(Locale.ROOT);
    if (!unit.isEmpty() && (known.isEmpty() || known.startsWith("pp"))) {
      throw new InputException(location, Message.of("observed.unit", unit));
    }
    return known.matches("m(g|ill?i).*") ? 1e3 : known.startsWith("n") ? 1e-3 : 1;
  }

  /** With another unit, unless it has its own. */
  MonitorHeading orIn(String other) {
    return unit.isEmpty() ? new MonitorHeading(column, name, other, others) : this;
  }

  /** Whether its folded name is one of some, given as a pattern. */
  boolean is(String names) {
    return Names.fold(name).matches(names);
  }

  /** Its name, and then its other cells. */
  Stream<String> texts() {
    return Stream.concat(Stream.of(name), others.stream());
  }

  /** The pollutants of the first of its cells that names any. */
  List<Optional<Pollutant>> pollutants() {
    return texts()
        .map(PollutantName::all)
        .filter(named -> !named.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private static String bare(String text) {
    return UNIT.matcher(text).replaceFirst("").strip();
  }
}

package org.portdust.forecast.readings;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.text.Names;

/** Finds pollutants in headings, cells and notes, however they are spelt. */
final class PollutantName {
  private static final Pattern PARTICLES =
      Pattern.compile(
          "(?<![a-z])(?:(?:pm|mp|particul[a-z_]*?)_?(2_?5|\\d{1,3})(?!\\d)(?:_[uμ]m)?|(tsp|pst|pts)(?![a-z]))");

  /** What networks measure beside dust, and the coarse fraction, which is not PM10. */
  private static final Pattern OTHERS =
      Pattern.compile(
          "no(_([uµμm]g|pp[bm]).*)?|(no2|nox|so2|o3|co|co2|h2s|nh3|ch4|c6h6|bc|ozon[eo]|ben[cz]en[eo]|pm_?coarse|pmc)(_.*)?|.*_(in|en)_pm_?\\d.*|(pm|mp)_?(10_(pm_?)?2_?5|2_?5_(pm_?)?10)(_.*)?");

  /** The EEA's vocabulary of pollutants. */
  private static final Map<String, Pollutant> EEA_CODES =
      Map.of("5", Pollutant.PM10, "6001", Pollutant.PM2_5);

  /** The column {@code magnitud} of the Spanish networks. */
  private static final Map<String, Pollutant> MAGNITUDES =
      Map.of("10", Pollutant.PM10, "9", Pollutant.PM2_5);

  private PollutantName() {}

  /** The one pollutant that a text names. */
  static Optional<Pollutant> in(String text) {
    List<Optional<Pollutant>> named = all(text);
    return named.size() == 1 ? named.get(0) : Optional.empty();
  }

  /** Likewise, or by its code in a column of pollutants. */
  static Optional<Pollutant> inColumn(String cell, MonitorHeading heading) {
    Map<String, Pollutant> codes = heading.is("magnitud") ? MAGNITUDES : EEA_CODES;
    return in(cell)
        .or(
            () ->
                Optional.ofNullable(
                    codes.get(
                        cell.replaceFirst("^(.*/pollutant/|0+)", "").replaceFirst("[.,]0+$", ""))));
  }

  /** Each pollutant that a text names; empty stands for one that portdust does not have. */
  static List<Optional<Pollutant>> all(String text) {
    String words = words(text);
    if (words.equals(Pollutant.TRACER.id())) {
      return List.of(Optional.of(Pollutant.TRACER));
    }
    if (OTHERS.matcher(words).matches()
        && (words.length() < 20 || PARTICLES.matcher(words).find())) {
      return List.of(Optional.empty());
    }
    return PARTICLES.matcher(words).results().map(PollutantName::of).distinct().toList();
  }

  /** The folded words of a text other than its pollutant. */
  static String removedFrom(String text) {
    return Names.fold(PARTICLES.matcher(words(text)).replaceAll("_"));
  }

  /** Exports of web pages keep the marks of PM&lt;sub&gt;10&lt;/sub&gt;. */
  private static String words(String text) {
    return Names.fold(text.indexOf('<') < 0 ? text : text.replaceAll("</?su[bp]>", ""));
  }

  private static Optional<Pollutant> of(MatchResult name) {
    return switch (name.group(2) != null ? "tsp" : name.group(1).replace("_", "")) {
      case "tsp" -> Optional.of(Pollutant.TSP);
      case "10" -> Optional.of(Pollutant.PM10);
      case "25" -> Optional.of(Pollutant.PM2_5);
      default -> Optional.empty();
    };
  }
}

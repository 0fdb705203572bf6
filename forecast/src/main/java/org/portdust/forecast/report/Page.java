package org.portdust.forecast.report;

import static java.lang.Math.min;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.portdust.core.input.TextFile;
import org.portdust.core.text.Digits;
import org.portdust.forecast.export.Summary;
import org.portdust.forecast.limits.Day;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.limits.LongTerm;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.Status;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.run.Outcome;
import org.portdust.forecast.scenario.Scenario;

/**
 * All that the templates read.
 *
 * @param receptors those that are charted
 * @param data the JSON for the map and the charts
 */
public record Page(
    Scenario scenario,
    Outcome outcome,
    Wording words,
    List<ReceptorView> receptors,
    WindRose rose,
    String data) {
  private static final int MOST_SOURCES_LISTED = 60;
  private static final int MOST_EXCEEDANCES_TOLD = 3;
  private static final List<String> STYLES =
      List.of(
          webJar("leaflet/1.9.4/dist/leaflet.css"),
          webJar("uplot/1.6.30/dist/uPlot.min.css"),
          own("report.css"));
  private static final List<String> SCRIPTS =
      List.of(
          webJar("leaflet/1.9.4/dist/leaflet.js"),
          webJar("uplot/1.6.30/dist/uPlot.iife.min.js"),
          own("map.js"),
          own("charts.js"));

  public Verdict verdict() {
    return outcome.verdict();
  }

  public List<Limit> limits() {
    return scenario.pollutants().stream().map(scenario.limits()::of).toList();
  }

  /** What a day's card tells: the worst reading of each pollutant. */
  public List<Reading> worstOfEach(Day day) {
    return scenario.pollutants().stream()
        .map(
            pollutant ->
                day.readings().stream()
                    .filter(reading -> reading.pollutant() == pollutant)
                    .min(Reading.WORST_FIRST)
                    .orElseThrow())
        .toList();
  }

  /** The other receptors that pass the same limit on a reading's day. */
  public List<String> alsoExceeded(Day day, Reading worst) {
    return day.readings().stream()
        .filter(
            reading ->
                reading.pollutant() == worst.pollutant()
                    && reading.status() == Status.EXCEEDED
                    && !reading.equals(worst))
        .map(Reading::receptor)
        .limit(MOST_SOURCES_LISTED)
        .toList();
  }

  /** The days that get a card: all of a short run, the worst few of a long one. */
  public List<Day> daysTold() {
    List<Day> days = verdict().days();
    return verdict().isLong()
        ? days.stream()
            .sorted(Comparator.comparing(Day::worst, Reading.WORST_FIRST))
            .limit(MOST_EXCEEDANCES_TOLD)
            .toList()
        : days;
  }

  /** The long-term figures of one pollutant at the charted receptors. */
  public List<LongTerm> longTerm(int pollutant) {
    return receptors.stream().map(view -> LongTerm.of(view.days().get(pollutant))).toList();
  }

  /** The months with a figure, which leaves out one that the run only touches. */
  public List<YearMonth> months(List<LongTerm> rows) {
    return rows.stream()
        .flatMap(row -> row.monthly().keySet().stream())
        .distinct()
        .sorted()
        .toList();
  }

  /** Positions in the scenario's list of sources, the largest emitter first. */
  public List<Integer> sourcesByEmission() {
    List<Double> emittedKg = outcome.totals().get(0).emittedKg();
    return IntStream.range(0, emittedKg.size())
        .boxed()
        .sorted(Comparator.<Integer, Double>comparing(emittedKg::get).reversed())
        .limit(MOST_SOURCES_LISTED)
        .toList();
  }

  /** The width of a bar, as CSS. */
  public String width(double value, double whole) {
    return "width:"
        + Digits.fixed(whole > 0 && value > 0 ? min(100, 100 * value / whole) : 0, 1)
        + "%";
  }

  public String version() {
    return Summary.version();
  }

  /** The page's style, whole, with its tags. */
  public String styles() {
    return inlined("style", STYLES);
  }

  /** The page's data and scripts, whole, with their tags. */
  public String scripts() {
    return "<script id=\"data\" type=\"application/json\">"
        + data
        + "</script>\n"
        + inlined("script", SCRIPTS);
  }

  private static String inlined(String tag, List<String> resources) {
    return resources.stream()
        .map(
            name ->
                "<"
                    + tag
                    + ">"
                    + TextFile.resource(name).text().replace("//# sourceMappingURL=", "// ")
                    + "</"
                    + tag
                    + ">\n")
        .collect(Collectors.joining());
  }

  private static String webJar(String path) {
    return "/META-INF/resources/webjars/" + path;
  }

  private static String own(String name) {
    return "/org/portdust/forecast/report/" + name;
  }
}

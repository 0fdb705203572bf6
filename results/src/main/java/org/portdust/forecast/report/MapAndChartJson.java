package org.portdust.forecast.report;

import static java.lang.Math.abs;
import static java.lang.Math.max;
import static java.lang.Math.min;

import java.io.IOException;
import java.io.StringWriter;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.portdust.core.geo.Grid;
import org.portdust.core.geo.Point;
import org.portdust.core.text.Digits;
import org.portdust.core.time.Interval;
import org.portdust.core.time.Times;
import org.portdust.emiport.activity.Footprint;
import org.portdust.emiport.method.Operation;
import org.portdust.forecast.export.Json;
import org.portdust.forecast.limits.Lights;
import org.portdust.forecast.limits.Limit;
import org.portdust.forecast.limits.Reading;
import org.portdust.forecast.limits.Verdict;
import org.portdust.forecast.scenario.Scenario;
import org.portdust.forecast.scenario.Shown;
import org.portdust.meteo.Wind;
import org.portdust.portpuff.Receptor;

/**
 * The JSON that plume.js and report.js draw from. The control room stores it with each run, so its
 * fields must stay. Times are written out here, so that they do not depend on the reader's clock.
 */
final class MapAndChartJson {
  private static final int MOST_RECEPTORS_DRAWN = 300;
  private static final int CHART_DIGITS = 4;

  private final Report report;
  private final Scenario scenario;
  private final Verdict verdict;
  private final Wording words;
  private final List<ReceptorView> charted;
  private final Optional<Passage> passage;
  private final StringWriter text = new StringWriter();
  private final Json json;

  /** A passage's frames take the place of the hours. */
  MapAndChartJson(
      Report report,
      Verdict verdict,
      Wording words,
      List<ReceptorView> charted,
      Optional<Passage> passage)
      throws IOException {
    this.passage = passage;
    this.report = report;
    this.scenario = report.scenario;
    this.verdict = verdict;
    this.words = words;
    this.charted = charted;
    this.json = new Json(text, false);
  }

  String asText() throws IOException {
    try (Json out = json) {
      out.object(
          () -> {
            out.text("decimalMark", words.language().decimal("."));
            out.number("erosionMs", Operation.EROSION_THRESHOLD_MS);
            out.object("grid", this::grid);
            out.array("land", scenario.land(), land -> out.object(() -> shape(land)));
            out.array("sources", scenario.sources(), this::source);
            out.array("receptors", this::receptors);
            if (passage.isPresent()) {
              out.array("hours", indices(passage.get().frames.size()), this::moment);
            } else {
              out.array("hours", indices(report.hourStarts.size()), this::hour);
            }
            out.array("days", indices(verdict.days().size()), this::day);
            out.array("layers", passage.map(film -> film.maps).orElse(report.maps), this::layer);
            out.array(
                "charts",
                charted,
                view ->
                    out.array(indices(report.maps.size()), pollutant -> chart(view, pollutant)));
            out.object("first", this::firstView);
          });
    }
    return text.toString();
  }

  private void grid() throws IOException {
    Grid grid = scenario.grid();
    json.number("west", grid.xMin());
    json.number("south", grid.yMin());
    json.number("east", grid.xMax());
    json.number("north", grid.yMax());
  }

  private void source(Shown source) throws IOException {
    json.object(
        () -> {
          json.text("id", source.id());
          json.key("at");
          position(new Footprint(source.geometry()).centre());
          shape(source.geometry());
        });
  }

  /** Rings and lines, which the map fills by the even-odd rule or strokes. */
  private void shape(Geometry geometry) throws IOException {
    json.number("dimension", geometry.getDimension());
    json.array(
        "paths", new Footprint(geometry).outline(), path -> json.array(path, this::position));
  }

  private void receptors() throws IOException {
    int count = scenario.receptors().size();
    // The worst come first, so that their names get a place on the map.
    IntStream others = IntStream.range(0, count <= MOST_RECEPTORS_DRAWN ? count : 0);
    for (int r :
        IntStream.concat(charted.stream().mapToInt(ReceptorView::index).limit(count), others)
            .distinct()
            .toArray()) {
      Receptor receptor = scenario.receptors().get(r);
      json.object(() -> marker(receptor.id(), receptor.position()));
    }
    if (scenario.receptors().isEmpty()) {
      json.object(() -> marker(words.receptor(Reading.WORST_CELL), verdict.worst().place()));
    }
  }

  private void marker(String id, Point place) throws IOException {
    json.text("id", id);
    json.key("at");
    position(place);
  }

  /** North first, as Leaflet takes it. */
  private void position(Point point) throws IOException {
    json.array(List.of(point.y(), point.x()), metres -> json.fixed(metres, 1));
  }

  private void hour(int hour) throws IOException {
    long startS = report.hourStarts.get(hour);
    LocalDate date = Times.date(startS, scenario.zone());
    json.object(
        () -> {
          json.number("day", (double) ChronoUnit.DAYS.between(verdict.days().get(0).date(), date));
          json.text("clock", words.clock(startS));
          json.text(
              "label",
              words.day(date)
                  + ", "
                  + words.clock(startS)
                  + "–"
                  + words.clock(min(scenario.period().endS(), startS + Interval.HOUR_S)));
          wind(report.hourWinds.get(hour), "report.wind-from");
        });
  }

  private void moment(int frame) throws IOException {
    Passage film = passage.orElseThrow();
    json.object(
        () -> {
          json.text("label", words.seconds(film.frames.get(frame)));
          wind(film.winds.get(frame), "report.wind-from");
        });
  }

  private void day(int day) throws IOException {
    json.object(
        () -> {
          json.text("label", words.day(verdict.days().get(day).date()));
          wind(report.dayWinds.get(day), "report.mean-wind-from");
        });
  }

  private void wind(Wind wind, String label) throws IOException {
    boolean unknown = Double.isNaN(wind.speedMs());
    json.key("windMs").fixed(wind.speedMs(), 1);
    json.key("windFrom").fixed(unknown || wind.isCalm() ? Double.NaN : wind.fromDeg(), 0);
    json.text(
        "wind",
        unknown
            ? words.t("report.no-weather")
            : wind.isCalm()
                ? words.t("report.calm")
                : words.t(label, Digits.rounded(wind.speedMs(), 2), words.compass(wind.fromDeg())));
  }

  private void layer(MapFrames map) throws IOException {
    Limit limit = map.limit;
    json.object(
        () -> {
          json.text(
              "name",
              limit.isOnDeposit()
                  ? words.t("report.deposition")
                  : words.t(limit.pollutant().label()));
          json.text("unit", limit.unitSymbol());
          json.flag("deposit", limit.isOnDeposit());
          scale(limit, map.reference());
          json.number("limit", limit.daily().orElse(Double.NaN));
          List<Limit> byDay =
              verdict.days().stream()
                  .map(day -> scenario.limits().on(day.date(), limit.pollutant()))
                  .toList();
          if (passage.isEmpty() && !byDay.stream().allMatch(limit::equals)) {
            json.array("byDay", byDay, day -> json.object(() -> scale(day, day.mapReference())));
          }
          json.number("columns", map.columns);
          json.number("rows", map.rows);
          json.number("pixelM", map.pooling * scenario.grid().cellM());
          json.array("hours", map.hours, this::frame);
          json.array("days", map.days(), this::frame);
          if (verdict.isLong()) {
            json.key("mean");
            frame(map.mean());
          }
        });
  }

  private void scale(Limit limit, double reference) throws IOException {
    json.flag("tiedToLimit", limit.headroom().isPresent() && passage.isEmpty());
    json.number("reference", reference);
    json.number("background", limit.background());
  }

  private void frame(MapFrames.Frame frame) throws IOException {
    json.object(
        () -> {
          json.number("index", frame.index());
          json.text("codes", frame.base64());
        });
  }

  private void chart(ReceptorView view, int pollutant) throws IOException {
    json.object(
        () -> {
          json.array(
              "daily",
              view.days().get(pollutant),
              reading -> value(reading.coverage() > 0 ? reading.total() : Double.NaN));
          json.array(
              "background",
              view.days().get(pollutant),
              reading -> value(reading.limit().background()));
          json.array(
              "hourly",
              scenario.receptors().isEmpty() ? List.of() : report.hourValues,
              values -> value(values[pollutant][view.index()]));
        });
  }

  private void value(double value) throws IOException {
    json.significant(abs(value) < 1e-3 ? 0 : value, CHART_DIGITS);
  }

  /** The map opens on the worst reading's day, or on a passage's peak. */
  private void firstView() throws IOException {
    if (passage.isPresent()) {
      json.number("layer", 0);
      json.number("hour", passage.get().busiestFrame());
      json.number("frameS", passage.get().frameS());
      return;
    }
    Reading worst = new Lights(verdict, scenario.limits()).worst();
    json.number("layer", scenario.pollutants().indexOf(worst.pollutant()));
    json.number(
        "day", (double) ChronoUnit.DAYS.between(verdict.days().get(0).date(), worst.date()));
    json.number("hour", max(0, report.hourStarts.indexOf(worst.peakS().orElse(0))));
  }

  private static List<Integer> indices(int count) {
    return IntStream.range(0, count).boxed().toList();
  }
}

package org.portdust.emiport;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.input.Findings;
import org.portdust.core.time.Interval;
import org.portdust.core.tree.Fields;
import org.portdust.emiport.activity.Footprint;
import org.portdust.emiport.activity.Windbreak;
import org.portdust.emiport.catalog.Catalog;
import org.portdust.emiport.method.EmissionModel;
import org.portdust.meteo.Air;
import org.portdust.meteo.BoundaryLayer;
import org.portdust.meteo.Stability;
import org.portdust.meteo.Weather;
import org.portdust.meteo.Wind;
import org.portdust.meteo.WindField;
import org.portdust.testing.Inputs;

/** One source under made-up wind, in the zone of Madrid. */
final class Port {
  static final Interval DAY = Inputs.hours("2026-03-19T00:00+01:00", 24);
  static final Geometry POINT =
      new GeometryFactory().createPoint(new Coordinate(351_000, 4_551_300));

  final Findings findings = new Findings();
  String scenario = "";
  EmissionModel model = EmissionModel.CORRECTED;
  Geometry shape = POINT;
  Interval period = DAY;
  Interval weatherSpan = DAY;
  List<Pollutant> pollutants = List.of(Pollutant.PM10, Pollutant.SETTLEABLE);
  Path folder = Path.of("");
  int recordS = 3600;

  /** The wind of each record, counted from the start of the weather. */
  IntToDoubleFunction windMs = record -> 5;

  IntToDoubleFunction rainMmH = record -> 0;
  IntFunction<OptionalDouble> gustMs = record -> OptionalDouble.empty();
  double fromDeg = 270;
  List<Windbreak> windbreaks = List.of();

  private final String keys;

  Port(String keys) {
    this.keys = keys;
  }

  Port wind(IntToDoubleFunction speedMs) {
    windMs = speedMs;
    return this;
  }

  SourceReader reader() {
    return new SourceReader(
        new Catalog(Inputs.fields(scenario, findings)), model, Inputs.MADRID, folder, windbreaks);
  }

  Source source() {
    Fields fields = Inputs.fields(keys, findings);
    Optional<Source> source = reader().read("it", new Footprint(shape), fields);
    fields.finish();
    findings.requireNoFaults();
    return source.orElseThrow();
  }

  PortEmissions emissions() {
    List<Interval> records = weatherSpan.split(recordS);
    BoundaryLayer layer = new BoundaryLayer(Stability.D, 800, 0.4, 0, 0.1);
    Weather weather =
        new Weather() {
          @Override
          public Interval span() {
            return weatherSpan;
          }

          @Override
          public List<WindField> during(Interval interval) {
            return IntStream.range(0, records.size())
                .filter(i -> records.get(i).overlapS(interval) > 0)
                .<WindField>mapToObj(
                    i ->
                        new WindField.Uniform(
                            records.get(i),
                            new Air(
                                new Wind(windMs.applyAsDouble(i), fromDeg),
                                layer,
                                recordS,
                                OptionalDouble.empty(),
                                rainMmH.applyAsDouble(i),
                                Optional.empty(),
                                gustMs.apply(i))))
                .toList();
          }
        };
    return new PortEmissions(List.of(source()), pollutants, weather, Inputs.MADRID, period);
  }

  /** The grams of each minute of the period. */
  double[] grams(Pollutant pollutant) {
    PortEmissions emissions = emissions();
    double[] grams = new double[period.minutes()];
    for (Interval hour : period.split(3600)) {
      EmissionBlock block = emissions.block(hour);
      int first = (int) (hour.startS() - period.startS()) / 60;
      for (int emitter = 0; emitter < emissions.emitters().size(); emitter++) {
        for (int minute = 0; minute < hour.minutes(); minute++) {
          grams[first + minute] +=
              block.grams(emitter, emissions.pollutants().indexOf(pollutant))[minute];
        }
      }
    }
    emissions.review(findings);
    return grams;
  }

  double atNoon(Pollutant pollutant) {
    return grams(pollutant)[12 * 60];
  }

  double total(Pollutant pollutant) {
    return Arrays.stream(grams(pollutant)).sum();
  }
}

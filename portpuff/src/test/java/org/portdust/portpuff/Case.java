package org.portdust.portpuff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.portdust.core.emission.EmissionBlock;
import org.portdust.core.emission.EmissionSeries;
import org.portdust.core.emission.Emitter;
import org.portdust.core.emission.Pollutant;
import org.portdust.core.emission.Release;
import org.portdust.core.geo.Grid;
import org.portdust.core.geo.Point;
import org.portdust.core.time.Interval;
import org.portdust.meteo.Air;
import org.portdust.meteo.BoundaryLayer;
import org.portdust.meteo.Stability;
import org.portdust.meteo.SurfaceLayer;
import org.portdust.meteo.Wind;
import org.portdust.meteo.WindField;
import org.portdust.portpuff.particle.Deposition;
import org.portdust.portpuff.spread.Scheme;

/** A run of the engine on weather and emissions that a test makes up. */
final class Case {
  static final Release STACK = new Release(3, 3, 1.5);

  /** Grams in a minute, counted from the start of the run. */
  interface Rate {
    double grams(int source, Pollutant pollutant, int minute);
  }

  final Grid grid;
  final List<Emitter> emitters = new ArrayList<>();
  final List<Receptor> receptors = new ArrayList<>();
  final List<WindField> weather = new ArrayList<>();
  List<Pollutant> pollutants = List.of(Pollutant.PM10);
  Rate rate = (source, pollutant, minute) -> 100;
  Scheme scheme = Scheme.PASQUILL_RURAL;
  Deposition deposition = new Deposition(false, OptionalDouble.empty());
  int stepS = 60;
  int threads = 2;
  boolean cutsMapEdge;

  /** Means are taken from this second on. */
  long meanFromS;

  Case(Grid grid) {
    this.grid = grid;
  }

  /** A square grid centred on the origin. */
  static Case around(int cells, double cellM) {
    return new Case(new Grid(-cells * cellM / 2, -cells * cellM / 2, cells, cells, cellM));
  }

  /** Air of a class, with u* and L to suit, over a roughness of 0.1 m. */
  static Air air(double speedMs, double fromDeg, Stability stability, double lidM) {
    double inverseObukhov =
        1 / new double[] {-8, -15.2, -50, 9999, 45.5, 14.1}[stability.number() - 1];
    double ustar = new SurfaceLayer(0.1, inverseObukhov).ustarMs(speedMs, 10);
    return air(
        new Wind(speedMs, fromDeg),
        new BoundaryLayer(stability, lidM, ustar, inverseObukhov, 0.1),
        0);
  }

  static Air air(Wind wind, BoundaryLayer layer, double rainMmH) {
    return new Air(
        wind,
        layer,
        3600,
        OptionalDouble.empty(),
        rainMmH,
        Optional.empty(),
        OptionalDouble.empty());
  }

  Case source(double x, double y, Release release) {
    emitters.add(new Emitter(emitters.size(), new Point(x, y), release));
    return this;
  }

  Case receptor(double x, double y, double heightM) {
    receptors.add(new Receptor("r" + receptors.size(), new Point(x, y), heightM));
    return this;
  }

  Case then(long seconds, Air air) {
    weather.add(new WindField.Uniform(new Interval(endS(), endS() + seconds), air));
    return this;
  }

  /** Steady weather, with means over its last hour. */
  Case steady(int hours, Air air) {
    meanFromS = (hours - 1) * 3600L;
    return then(hours * 3600L, air);
  }

  long endS() {
    return weather.isEmpty() ? 0 : weather.get(weather.size() - 1).interval().endS();
  }

  EmissionSeries series() {
    return new EmissionSeries() {
      @Override
      public List<String> sourceIds() {
        return emitters.stream().map(emitter -> "s" + emitter.source()).toList();
      }

      @Override
      public List<Emitter> emitters() {
        return emitters;
      }

      @Override
      public List<Pollutant> pollutants() {
        return pollutants;
      }

      @Override
      public EmissionBlock block(Interval interval) {
        EmissionBlock block = new EmissionBlock(interval, emitters.size(), pollutants.size());
        for (Emitter emitter : emitters) {
          for (int p = 0; p < pollutants.size(); p++) {
            Pollutant pollutant = pollutants.get(p);
            Arrays.setAll(
                block.grams(emitter.source(), p),
                minute ->
                    rate.grams(
                        emitter.source(), pollutant, (int) (interval.startS() / 60) + minute));
          }
        }
        return block;
      }
    };
  }

  Outcome run() {
    Outcome outcome = new Outcome(this);
    EmissionSeries series = series();
    double seconds = (double) (endS() - meanFromS);
    try (PuffEngine engine =
        new PuffEngine(
            grid,
            receptors,
            new Dispersion(scheme, stepS, deposition, cutsMapEdge),
            series,
            threads)) {
      for (Interval hour : new Interval(0, endS()).split(3600)) {
        Slice slice = engine.advance(hour, series.block(hour), weather);
        outcome.byHour.add(
            IntStream.range(0, receptors.size())
                .mapToDouble(r -> slice.dose(r, 0, 0) / (double) hour.seconds())
                .toArray());
        for (int p = 0; p < pollutants.size() && hour.startS() >= meanFromS; p++) {
          for (int r = 0; r < receptors.size(); r++) {
            for (int source = 0; source < emitters.size(); source++) {
              outcome.atReceptor[p][r] += slice.dose(r, p, source) / seconds;
              outcome.depositAtReceptor[p][r] += slice.depositMgM2(r, p, source);
            }
          }
          for (int cell = 0; cell < grid.cells(); cell++) {
            outcome.inCell[p][cell] += slice.doseField(p)[cell] / seconds;
            outcome.depositInCell[p][cell] += slice.depositField(p)[cell];
          }
        }
      }
      IntStream.range(0, pollutants.size()).mapToObj(engine::budget).forEach(outcome.budgets::add);
    }
    return outcome;
  }
}

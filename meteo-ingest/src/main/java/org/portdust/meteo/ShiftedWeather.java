package org.portdust.meteo;

import java.util.List;
import java.util.OptionalDouble;
import java.util.function.LongFunction;
import org.portdust.core.time.Interval;

/**
 * Some weather with an error put into its wind. Turbulence and gusts scale with the speed; the
 * stability and the mixing height stay.
 *
 * @param shiftAt the error of the record that starts at a second
 */
public record ShiftedWeather(Weather weather, LongFunction<Shift> shiftAt)
    implements AlteredWeather {
  /**
   * An error of the wind.
   *
   * @param turnDeg clockwise
   */
  public record Shift(double speedFactor, double turnDeg) {
    Wind of(Wind wind) {
      return new Wind(speedFactor * wind.speedMs(), wind.fromDeg() + turnDeg);
    }

    Air of(Air air) {
      BoundaryLayer layer = air.layer();
      return new Air(
          of(air.wind()),
          new BoundaryLayer(
              layer.stability(),
              layer.mixingHeightM(),
              speedFactor * layer.ustarMs(),
              layer.inverseObukhov(),
              layer.roughnessM()),
          air.averagingS(),
          scaled(air.sigmaVMs()),
          air.rainMmH(),
          air.aloft().map(layers -> layers.map(this::of)),
          scaled(air.gustMs()));
    }

    private OptionalDouble scaled(OptionalDouble speedMs) {
      return speedMs.isPresent() ? OptionalDouble.of(speedFactor * speedMs.getAsDouble()) : speedMs;
    }
  }

  @Override
  public List<WindField> during(Interval interval) {
    return weather.during(interval).stream()
        .<WindField>map(record -> new Shifted(record, shiftAt.apply(record.interval().startS())))
        .toList();
  }

  private record Shifted(WindField record, Shift shift) implements AlteredField {
    @Override
    public Interval interval() {
      return record.interval();
    }

    @Override
    public Air air(int cell) {
      return shift.of(record.air(cell));
    }
  }
}

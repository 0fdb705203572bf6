package org.portdust.meteo.boundary;

import java.util.Optional;
import java.util.OptionalDouble;
import org.portdust.core.input.Findings;
import org.portdust.core.time.Interval;
import org.portdust.meteo.Air;
import org.portdust.meteo.AlteredWeather;
import org.portdust.meteo.BoundaryLayer;
import org.portdust.meteo.Weather;
import org.portdust.meteo.WindEnsemble;
import org.portdust.meteo.WindField;

/**
 * A station's weather at a site that has a sea, a town or both. The station is taken to stand on
 * land, outside the town's warm air. The wind at 10 m is the same everywhere, so emissions and
 * rules see the records as they are; only puffs meet the surfaces. A field of several cells, such
 * as CALMET's, has its own.
 */
public record SurfacedWeather(Weather weather, Optional<Sea> sea, Optional<Town> town)
    implements AlteredWeather {

  @Override
  public WindField overSurfaces(WindField record) {
    if (record.cells() > 1) {
      return record;
    }
    Air station = record.air(0);
    Air overLand =
        town.map(own -> station.with(own.over(station.layer()), station.sigmaVMs()))
            .orElse(station);
    if (sea.isEmpty()) {
      return new OverLand(record, overLand);
    }
    long second = record.interval().startS();
    BoundaryLayer layer = sea.get().layer(second, station.wind().speedMs(), temperatureC(second));
    return new CoastalField(
        record, sea.get().shoreline(), overLand, station.with(layer, OptionalDouble.empty()));
  }

  @Override
  public Optional<WindEnsemble> ensemble(Interval period, Findings findings) {
    return weather.ensemble(period, findings);
  }

  @Override
  public void review(Interval period, Findings findings) {
    weather.review(period, findings);
  }

  @Override
  public void close() {
    weather.close();
  }

  private record OverLand(WindField record, Air air) implements WindField {
    @Override
    public Interval interval() {
      return record.interval();
    }

    @Override
    public int cells() {
      return 1;
    }

    @Override
    public double cellM() {
      return record.cellM();
    }

    @Override
    public int cellAt(double x, double y) {
      return 0;
    }

    @Override
    public Air air(int cell) {
      return air;
    }
  }
}

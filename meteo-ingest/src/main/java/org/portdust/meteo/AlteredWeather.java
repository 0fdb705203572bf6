package org.portdust.meteo;

import java.util.List;
import java.util.OptionalDouble;
import org.portdust.core.geo.Point;
import org.portdust.core.time.Interval;

/**
 * Weather that answers as some other weather does, but for what it overrides. It does not review or
 * close that weather, which it may share.
 */
public interface AlteredWeather extends Weather {
  Weather weather();

  @Override
  default Interval span() {
    return weather().span();
  }

  @Override
  default List<WindField> during(Interval interval) {
    return weather().during(interval);
  }

  @Override
  default boolean covers(Point place) {
    return weather().covers(place);
  }

  @Override
  default OptionalDouble temperatureC(long second) {
    return weather().temperatureC(second);
  }

  @Override
  default WindField overSurfaces(WindField record) {
    return weather().overSurfaces(record);
  }
}

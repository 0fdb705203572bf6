package org.portdust.meteo.gridded;

import static java.lang.Math.abs;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.portdust.core.text.Message;
import org.portdust.meteo.Air;

/** Reads variables at one node through time. */
final class Probe {
  private static final Pattern METRES = Pattern.compile("(?i)m|met(er|re)s?");
  private static final Pattern HEIGHT_IN_NAME =
      Pattern.compile("(?i)[a-z_]*?(\\d{1,3})(m|[uv]|si)?");

  private final Dataset dataset;
  private final TimeAxis times;
  private final Placement placement;
  private final Mesh.Spot node;

  Probe(Dataset dataset, TimeAxis times, Placement placement, Mesh.Spot node) {
    this.dataset = dataset;
    this.times = times;
    this.placement = placement;
    this.node = node;
  }

  /**
   * A value for each time. Of heights, that nearest to 10 m is read; ERA5's two versions fill each
   * other's gaps.
   */
  double[] read(Packed variable) throws IOException {
    List<String> dimensions = variable.dimensions();
    int[] origin = new int[dimensions.size()];
    int[] shape = new int[dimensions.size()];
    for (int axis = 0; axis < origin.length; axis++) {
      String name = dimensions.get(axis);
      shape[axis] = name.equals(times.dimension()) ? times.seconds().size() : 1;
      origin[axis] =
          name.equals(placement.xDimension())
              ? node.column()
              : name.equals(placement.yDimension())
                  ? node.row()
                  : name.equals(times.dimension()) ? 0 : level(variable, axis);
    }
    double[] values = variable.read(origin, shape);
    int versions = dimensions.indexOf("expver");
    for (int version = 1;
        versions >= 0 && version < variable.variable().getShape(versions);
        version++) {
      origin[versions] = version;
      double[] other = variable.read(origin, shape);
      Arrays.setAll(values, i -> Double.isNaN(values[i]) ? other[i] : values[i]);
    }
    return values.length == times.seconds().size()
        ? values
        : DoubleStream.generate(() -> values[0]).limit(times.seconds().size()).toArray();
  }

  /** The height of a wind: from its height coordinate, else from its name, else 10 m. */
  double heightM(Packed wind) throws IOException {
    List<String> coordinates =
        Stream.concat(
                wind.dimensions().stream(),
                Pattern.compile(" +").splitAsStream(wind.text("coordinates")))
            .toList();
    for (String name : coordinates) {
      Optional<Packed> heights = heights(name);
      if (heights.isPresent()) {
        double[] metres = heights.get().all();
        return metres[nearestToTen(metres)];
      }
    }
    Matcher named = HEIGHT_IN_NAME.matcher(wind.name());
    return named.matches() ? Double.parseDouble(named.group(1)) : Air.WIND_HEIGHT_M;
  }

  private int level(Packed variable, int axis) throws IOException {
    String dimension = variable.dimensions().get(axis);
    Optional<Packed> heights = heights(dimension);
    if (heights.isPresent()) {
      return nearestToTen(heights.get().all());
    }
    boolean isPressure =
        dataset
            .named(dimension)
            .filter(levels -> levels.text("units").matches("(?i)h?Pa|m(illi)?bars?"))
            .isPresent();
    if (isPressure || (variable.variable().getShape(axis) > 1 && !dimension.equals("expver"))) {
      throw dataset.refusal(Message.of("gridded.extra-dimension", variable.name(), dimension));
    }
    return 0;
  }

  private Optional<Packed> heights(String name) {
    boolean horizontal = name.equals(placement.xDimension()) || name.equals(placement.yDimension());
    return dataset
        .named(name)
        .filter(
            variable ->
                !horizontal
                    && variable.variable().getRank() <= 1
                    && METRES.matcher(variable.text("units")).matches()
                    && !name.matches("(?i)alt.*|elev.*|x|y"));
  }

  private static int nearestToTen(double[] metres) {
    return IntStream.range(0, metres.length)
        .boxed()
        .min(Comparator.comparingDouble(level -> abs(metres[level] - Air.WIND_HEIGHT_M)))
        .orElseThrow();
  }
}

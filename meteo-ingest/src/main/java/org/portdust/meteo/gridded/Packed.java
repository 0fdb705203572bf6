package org.portdust.meteo.gridded;

import static java.lang.Math.abs;
import static java.lang.Math.pow;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import ucar.ma2.Array;
import ucar.ma2.DataType;
import ucar.ma2.InvalidRangeException;
import ucar.nc2.Attribute;
import ucar.nc2.Variable;

/**
 * A NetCDF variable's numbers. Fill values are found before the scale is applied, and become NaN.
 */
record Packed(Variable variable) {
  private static final long MOST_VALUES = 30_000_000;

  /**
   * What NetCDF leaves where nothing was written, in a variable that names no fill value of its
   * own.
   */
  private static final double UNWRITTEN_FLOAT = 9e36;

  private static final double UNWRITTEN_SHORT = -32_767;

  String name() {
    return variable.getShortName();
  }

  String text(String attribute) {
    Attribute found = variable.findAttribute(attribute);
    return found != null && found.isString() && found.getLength() > 0
        ? Objects.toString(found.getStringValue(), "").strip()
        : "";
  }

  List<String> dimensions() {
    return variable.getDimensions().stream()
        .map(dimension -> Objects.toString(dimension.getShortName(), ""))
        .toList();
  }

  double[] all() throws IOException {
    return read(new int[variable.getRank()], variable.getShape());
  }

  double[] read(int[] origin, int[] shape) throws IOException {
    if (Arrays.stream(shape).asDoubleStream().reduce(1, (a, b) -> a * b) > MOST_VALUES) {
      throw new IOException(name() + " is too large");
    }
    Array raw;
    try {
      raw = variable.getRank() == 0 ? variable.read() : variable.read(origin, shape);
    } catch (InvalidRangeException e) {
      throw new IOException(e);
    }
    raw.setUnsigned(false);
    double fill =
        number(
            "_FillValue", variable.getDataType() == DataType.SHORT ? UNWRITTEN_SHORT : Double.NaN);
    double missing = number("missing_value", Double.NaN);
    double scale = number("scale_factor", 1);
    double offset = number("add_offset", 0);
    double wrap = variable.isUnsigned() ? pow(256, variable.getElementSize()) : 0;
    double[] values = new double[(int) raw.getSize()];
    for (int i = 0; i < values.length; i++) {
      double value = raw.getDouble(i);
      boolean absent =
          (float) value == (float) fill
              || (float) value == (float) missing
              || abs(value) > UNWRITTEN_FLOAT;
      values[i] = absent ? Double.NaN : (value < 0 ? value + wrap : value) * scale + offset;
    }
    return values;
  }

  private double number(String attribute, double byDefault) {
    Attribute found = variable.findAttribute(attribute);
    Number value = found == null || found.getLength() == 0 ? null : found.getNumericValue();
    return value == null ? byDefault : value.doubleValue();
  }
}

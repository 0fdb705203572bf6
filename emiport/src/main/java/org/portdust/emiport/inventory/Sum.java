package org.portdust.emiport.inventory;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.portdust.emiport.catalog.Control;
import org.portdust.emiport.catalog.Size;

/** The dust of some lines. */
public final class Sum {
  private final Map<Size, Part> parts = new EnumMap<>(Size.class);
  private final Throughput goods = new Throughput();
  private int lines;

  /** One fraction's totals, over the lines whose method gives it. */
  private static final class Part {
    int lines;
    double uncontrolledKg;
    double emittedKg;
  }

  Sum() {}

  /** Adds a share of a line. */
  void add(Line line, double share) {
    lines++;
    goods.add(line, share);
    for (Size size : Size.ALL) {
      if (line.estimate().factor().has(size)) {
        Part part = parts.computeIfAbsent(size, none -> new Part());

        part.lines++;
        part.uncontrolledKg += share * line.estimate().uncontrolledKg(size);
        part.emittedKg += share * line.estimate().emittedKg(size);
      }
    }
  }

  /** The fractions that any line gives. */
  public List<Size> sizes() {
    return List.copyOf(parts.keySet());
  }

  /** See {@link Throughput}. */
  public double tonnes() {
    return goods.tonnes();
  }

  /** The lines whose method has no factor for a fraction, and that its total therefore lacks. */
  public int linesWithout(Size size) {
    return lines - (parts.containsKey(size) ? parts.get(size).lines : 0);
  }

  /** NaN for a fraction that no line gives, here and below. */
  public double uncontrolledKg(Size size) {
    return of(size, part -> part.uncontrolledKg);
  }

  public double emittedKg(Size size) {
    return of(size, part -> part.emittedKg);
  }

  public double efficiencyPct(Size size) {
    return of(size, part -> Control.efficiencyPct(part.uncontrolledKg, part.emittedKg));
  }

  /** What is emitted for each of the {@link #tonnes}. */
  public double gramsPerTonne(Size size) {
    double tonnes = tonnes();
    return tonnes > 0 ? 1000 * emittedKg(size) / tonnes : Double.NaN;
  }

  private double of(Size size, ToDoubleFunction<Part> value) {
    Part part = parts.get(size);
    return part == null ? Double.NaN : value.applyAsDouble(part);
  }
}

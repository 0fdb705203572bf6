package org.portdust.emiport.inventory;

import static java.lang.Math.max;

import java.util.Collections;
import java.util.HashMap;
import java.util.Map;

/**
 * The tonnes of some lines, counting goods once however many different processes they pass through:
 * each material has the tonnes of its busiest process.
 */
final class Throughput {
  private final Map<String, Map<String, Double>> byMaterialAndMethod = new HashMap<>();

  /** Adds a share of a line's tonnes, if it has any. A negative share takes them away again. */
  void add(Line line, double share) {
    if (line.tonnes() >= 0) {
      byMaterialAndMethod
          .computeIfAbsent(line.material(), none -> new HashMap<>())
          .merge(line.method(), share * line.tonnes(), Double::sum);
    }
  }

  /**
   * Lines that name no material are taken to move the same goods as the rest. NaN if none has
   * tonnes.
   */
  double tonnes() {
    double named = 0;
    double unnamed = 0;
    for (Map.Entry<String, Map<String, Double>> material : byMaterialAndMethod.entrySet()) {
      double busiest = Collections.max(material.getValue().values());
      if (material.getKey().isEmpty()) {
        unnamed = busiest;
      } else {
        named += busiest;
      }
    }
    return byMaterialAndMethod.isEmpty() ? Double.NaN : max(named, unnamed);
  }
}

package org.portdust.core.emission;

import static java.lang.Math.pow;

import org.portdust.core.text.Message;

/**
 * A cumulative size fraction of dust, finest first, or a tracer that neither settles nor deposits.
 */
public enum Pollutant {
  PM2_5("pm2.5", 2.5),
  PM10("pm10", 10),
  TSP("tsp", 30),
  SETTLEABLE("settleable", 100),
  TRACER("tracer", 0);

  /** EMIPORT (2004), Table 8: the mass below a diameter grows as that diameter to this power. */
  private static final double SIZE_EXPONENT = 0.77;

  private final String id;
  private final double largestUm;

  Pollutant(String id, double largestUm) {
    this.id = id;
    this.largestUm = largestUm;
  }

  /** Its name in scenarios and results. */
  public String id() {
    return id;
  }

  /** Its name for a reader. */
  public Message label() {
    return Message.of("pollutant." + id);
  }

  /** The diameter up to which it reaches; 0 for a tracer. */
  public double largestUm() {
    return largestUm;
  }

  public boolean isDust() {
    return this != TRACER;
  }

  /** This fraction's share of all settleable dust, for where nothing better is known. */
  public double usualShare() {
    return pow(largestUm / SETTLEABLE.largestUm, SIZE_EXPONENT);
  }

  /** The diameter below which that usual mix has a share of its mass. */
  public static double diameterUmAt(double share) {
    return SETTLEABLE.largestUm * pow(share, 1 / SIZE_EXPONENT);
  }
}

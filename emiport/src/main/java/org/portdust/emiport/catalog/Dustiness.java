package org.portdust.emiport.catalog;

/** The Basque guide's classes of goods, each with the wind at which it advises to stop handling. */
public enum Dustiness {
  VERY_DUSTY("very-dusty", 5),
  DUSTY("dusty", 9),
  NOT_DUSTY("not-dusty", Double.POSITIVE_INFINITY);

  private final String id;
  private final double suspendAtMs;

  Dustiness(String id, double suspendAtMs) {
    this.id = id;
    this.suspendAtMs = suspendAtMs;
  }

  String id() {
    return id;
  }

  public double suspendAtMs() {
    return suspendAtMs;
  }
}

package org.portdust.portpuff.spread;

import org.portdust.meteo.Air;

/** The ways to work out a puff's spread. */
public enum Scheme {
  SIMILARITY("similarity"),
  PASQUILL_RURAL("pasquill-rural"),
  PASQUILL_URBAN("pasquill-urban");

  private final String id;

  Scheme(String id) {
    this.id = id;
  }

  public String id() {
    return id;
  }

  public Growth growthIn(Air air) {
    return switch (this) {
      case SIMILARITY -> new SimilarityGrowth(air);
      case PASQUILL_RURAL -> new PasquillGrowth(air, RuralCurves.of(air.layer().stability()));
      case PASQUILL_URBAN -> new PasquillGrowth(air, UrbanCurves.of(air.layer().stability()));
    };
  }
}

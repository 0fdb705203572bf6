package org.portdust.meteo.calmet;

import org.portdust.core.input.Range;

/** A record of one value for each cell, and the values that it can hold. */
enum Field {
  ROUGHNESS("Z0", 1e-7, 20),
  EAST("U-LEV", -200, 200),
  NORTH("V-LEV", -200, 200),
  CLASS("IPGT", 1, 7),
  USTAR("USTAR", 0, 50),
  MIXING_HEIGHT("ZI", 0, 20_000),
  OBUKHOV("EL", -Float.MAX_VALUE, Float.MAX_VALUE),
  RAIN("RMM", 0, 2000),
  TEMPERATURE("TEMPK", 150, 350),
  SUNSHINE("QSW", -100, 2000);

  final String label;
  final Range possible;

  Field(String label, double lowest, double highest) {
    this.label = label;
    this.possible = new Range(lowest, highest);
  }

  /** The label of the record for a layer, counted from 0. Only the winds have layers. */
  String label(int layer) {
    return this == EAST || this == NORTH ? label + (layer + 1) : label;
  }
}

package org.portdust.core.emission;

import org.portdust.core.input.Range;

/** The height and the first size of a source's puffs. */
public record Release(double heightM, double sigmaYM, double sigmaZM) {
  /** EMIPORT (2004), under Table 5. */
  public static final Range HEIGHTS_M = new Range(0, 100);

  public static final Range SIGMAS_M = new Range(0, 1000);
}

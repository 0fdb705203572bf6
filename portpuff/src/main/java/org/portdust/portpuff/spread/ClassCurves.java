package org.portdust.portpuff.spread;

/** Sigma-y and sigma-z against distance, all in metres, for one Pasquill class. */
record ClassCurves(Curve width, Curve depth) {}

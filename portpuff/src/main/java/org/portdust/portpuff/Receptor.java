package org.portdust.portpuff;

import org.portdust.core.geo.Point;

/** A place where concentration and deposition are wanted. */
public record Receptor(String id, Point position, double heightM) {}

/**
 * A port's sources and the weather, to emissions minute by minute, after CIEMAT's EMIPORT (Martín
 * and Palomino 2004).
 */
package org.portdust.emiport;

/**
 * From monitors back to emissions, after the appendix of EMIPORT (2004): take off the background,
 * find what a gram from each release window would give at each monitor, and solve for the masses.
 * Start reading at {@code Inversion}.
 */
package org.portdust.portpuff.inverse;

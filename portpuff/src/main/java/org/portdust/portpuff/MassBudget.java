package org.portdust.portpuff;

/**
 * Where a pollutant's mass is at the end of a run.
 *
 * @param airborneKg still in the air over the grid
 * @param depositedKg on the ground within the grid
 * @param leftDomainKg beyond the grid, in the air or on the ground
 */
public record MassBudget(
    double emittedKg, double airborneKg, double depositedKg, double leftDomainKg) {}

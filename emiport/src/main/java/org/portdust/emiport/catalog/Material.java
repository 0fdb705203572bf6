package org.portdust.emiport.catalog;

import java.util.List;
import java.util.Optional;

/**
 * A bulk good.
 *
 * @param otherNames its Spanish names
 * @param densityGCm3 the density of its grains, not of the heap
 */
public record Material(
    String id, List<String> otherNames, double densityGCm3, Optional<Dustiness> dustiness)
    implements Named {}

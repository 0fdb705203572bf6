/**
 * The Gaussian puff engine: emissions and weather to concentration and deposition. It knows nothing
 * of ports and does no I/O. Where puffs go, and which of them merge, never depends on their mass,
 * so results are exactly linear in the emissions.
 */
package org.portdust.portpuff;

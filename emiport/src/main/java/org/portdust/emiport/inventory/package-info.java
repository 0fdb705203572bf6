/**
 * A period's dust from a table of activities. {@link org.portdust.emiport.inventory.ActivityTable}
 * reads the rows, each operation's method estimates its own, and the rest adds them up.
 */
package org.portdust.emiport.inventory;

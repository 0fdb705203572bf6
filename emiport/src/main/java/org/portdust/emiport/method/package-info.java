/**
 * How much dust each operation raises. A method reads its own keys and holds its own formulas;
 * {@link org.portdust.emiport.method.Operation} lists the methods. Equation and table numbers are
 * those of the EMIPORT report.
 */
package org.portdust.emiport.method;

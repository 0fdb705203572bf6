/**
 * Materials, factors, coefficients and controls: the rows of {@code config}, with a scenario's own
 * on top.
 */
package org.portdust.emiport.catalog;

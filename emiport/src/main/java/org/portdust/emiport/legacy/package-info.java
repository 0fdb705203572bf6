/**
 * EMIPORT's inputs: INPUT-EMIPM10.dat, INPUT-EMIGROS.dat and VIENTO.DAT. Their sources become the
 * keys of a scenario's, so the same code checks and runs both.
 */
package org.portdust.emiport.legacy;

/**
 * EMIPORT's files for PORTPUFF, EMISION_PM10.dat and EMISION_GROS.dat: a row for each point in each
 * minute.
 */
package org.portdust.emiport.puff;

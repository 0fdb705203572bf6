/** EMIPORT's input files, run as they are or turned into a scenario. */
package org.portdust.forecast.legacy;

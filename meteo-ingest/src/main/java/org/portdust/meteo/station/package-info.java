/**
 * One place's weather, from the rows of a file to records without overlap, screened and with short
 * gaps filled.
 */
package org.portdust.meteo.station;

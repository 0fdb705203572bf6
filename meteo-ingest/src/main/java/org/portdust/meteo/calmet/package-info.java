/**
 * CALMET.DAT, datasets 2.0 and 2.1. Only the rows that are asked for are read, so a file of any
 * size needs little memory.
 */
package org.portdust.meteo.calmet;

/**
 * NetCDF and GRIB files, through NetCDF-Java. The node nearest to the site serves as a station.
 * Nothing is written.
 */
package org.portdust.meteo.gridded;

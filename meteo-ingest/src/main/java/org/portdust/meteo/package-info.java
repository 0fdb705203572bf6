/** The one weather model that emissions and dispersion read, whatever file it came from. */
package org.portdust.meteo;

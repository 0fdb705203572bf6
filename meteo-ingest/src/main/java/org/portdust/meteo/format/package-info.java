/**
 * Weather files, each format in a file of its own. {@link org.portdust.meteo.format.WeatherFiles}
 * lists them and picks one by the file's content.
 */
package org.portdust.meteo.format;

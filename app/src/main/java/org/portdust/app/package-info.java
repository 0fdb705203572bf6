/**
 * The command line. It parses arguments, calls the forecast module and prints; it holds no science.
 */
package org.portdust.app;

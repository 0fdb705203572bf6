/**
 * Reads tables of concentrations, in the layouts that networks and instruments export, and keeps
 * the readings that arrive by upload or from an address. It knows monitors only by their names.
 */
package org.portdust.forecast.readings;

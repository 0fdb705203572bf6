/**
 * An inventory's inputs beside its table, and its results: inventory.csv, the workbook and the
 * report.
 */
package org.portdust.forecast.inventory;

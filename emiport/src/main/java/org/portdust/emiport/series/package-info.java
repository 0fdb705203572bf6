/** Emission rates that a user has measured, read from a table. */
package org.portdust.emiport.series;

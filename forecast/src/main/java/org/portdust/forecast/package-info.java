/** The way in for programs: check a scenario, and run it into a folder of results. */
package org.portdust.forecast;

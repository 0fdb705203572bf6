/** Places: the site's projection, points in it, and the grid. */
package org.portdust.core.geo;

/** Spans of time, and dates and times as people write them. */
package org.portdust.core.time;

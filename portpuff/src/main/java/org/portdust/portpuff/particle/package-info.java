/** Dust by size: its bins, and how each settles, deposits and is washed out. */
package org.portdust.portpuff.particle;

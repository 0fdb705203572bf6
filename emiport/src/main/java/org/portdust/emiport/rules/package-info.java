/** Suspend-at-wind rules: when they stop each source, and the work that this costs. */
package org.portdust.emiport.rules;

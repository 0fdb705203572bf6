/** Where and when a source is active. */
package org.portdust.emiport.activity;

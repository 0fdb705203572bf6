/** Users' files as bytes and text, and what is found wrong with them. */
package org.portdust.core.input;

/**
 * What an editor of scenarios needs: forms, checks of unsaved changes, previews, and changes to the
 * file that leave the rest of it as its author wrote it.
 */
package org.portdust.forecast.editing;

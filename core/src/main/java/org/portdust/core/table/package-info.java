/** The one reader of tables, which takes them as people and spreadsheets save them. */
package org.portdust.core.table;

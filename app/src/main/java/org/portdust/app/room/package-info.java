/**
 * The control room without its HTTP: a workspace of ports, their runs, the unattended modes and the
 * alerts. All that it knows is in the workspace's files.
 */
package org.portdust.app.room;

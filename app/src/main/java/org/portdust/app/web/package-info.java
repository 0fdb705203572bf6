/** The control room over HTTP: its guards, its JSON API and the files of its page. */
package org.portdust.app.web;

/**
 * Settings as a tree that remembers its lines. YAML, JSON and tables all become this tree, so one
 * piece of code checks a source wherever it was written.
 */
package org.portdust.core.tree;

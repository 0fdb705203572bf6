package org.portdust.emiport.rules;

import java.util.List;
import org.portdust.emiport.activity.Work;

/**
 * What some rules do to a port.
 *
 * @param works how each source is worked
 * @param losses one for each source that a rule covers
 */
public record Ruling(List<Work> works, List<Loss> losses) {}

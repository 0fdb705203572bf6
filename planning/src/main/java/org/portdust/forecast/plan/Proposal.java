package org.portdust.forecast.plan;

import java.util.List;
import java.util.Optional;
import org.portdust.core.text.Message;
import org.portdust.forecast.scenario.Scenario;

/**
 * A schedule as a way of planning gives it, before the full model has run it.
 *
 * @param worked the scenario under it
 * @param chance of keeping the limits that can be kept, on members that it was not made from
 * @param chanceOfHolding likewise, of keeping every limit
 * @param isDoubtful whether that is clearly less than was asked for
 * @param remarks what the account adds on its chance and its cost
 */
record Proposal(
    Scenario worked,
    double chance,
    double chanceOfHolding,
    boolean isDoubtful,
    Optional<Threshold> threshold,
    List<ConfidenceLevel> levels,
    List<Message> remarks) {}

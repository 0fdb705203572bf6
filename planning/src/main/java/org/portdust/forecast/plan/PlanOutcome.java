package org.portdust.forecast.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.portdust.core.text.Language;
import org.portdust.core.text.Message;
import org.portdust.emiport.rules.Loss;
import org.portdust.forecast.limits.Status;
import org.portdust.forecast.report.Wording;

/** A plan with its orders, and how often it holds when the forecast is wrong. */
public final class PlanOutcome {
  /** A terminal shows so many orders. */
  private static final int MOST_ORDERS_TOLD = 12;

  final Planner planner;

  private final Plan plan;
  private final Proposal proposal;
  private final List<WorkOrder> orders;

  PlanOutcome(Plan plan, Proposal proposal, Planner planner) {
    this.plan = plan;
    this.proposal = proposal;
    this.planner = planner;
    this.orders = plan.schedule().orders();
  }

  public Plan plan() {
    return plan;
  }

  /** By time. */
  public List<WorkOrder> orders() {
    return orders;
  }

  /**
   * The share of possible days in which it keeps the limits that can be kept, on members that it
   * was not made from.
   */
  public double chance() {
    return proposal.chance();
  }

  /** The plans for other confidences, and this one among them; none without a confidence. */
  public List<ConfidenceLevel> levels() {
    return proposal.levels();
  }

  /** Exceeded if a limit is passed even so, and near if the plan may well not hold. */
  public Status status() {
    if (!plan.keepsLimits()) {
      return Status.EXCEEDED;
    }
    return proposal.isDoubtful() ? Status.NEAR : Status.WITHIN;
  }

  public Message headline() {
    if (planner.confidencePct().isEmpty() || !plan.keepsLimits()) {
      return plan.headline();
    }
    return Message.of(
        orders.isEmpty() ? "plan.nothing-to-stop" : "plan.holds",
        Chance.percent(proposal.chanceOfHolding()));
  }

  /** What stands in its way, what it costs, and how often it holds. */
  public List<Message> account() {
    if (planner.confidencePct().isEmpty()) {
      return Stream.concat(plan.account().stream(), proposal.remarks().stream()).toList();
    }
    return Stream.of(
            plan.obstacles(),
            List.of(plan.withNoPlan()),
            Loss.told(plan.losses()),
            proposal.remarks())
        .flatMap(List::stream)
        .toList();
  }

  /** A few lines for a terminal. */
  public List<Message> lines() {
    List<Message> lines = new ArrayList<>(List.of(headline()));
    lines.addAll(account());
    if (planner.confidencePct().isPresent() && !orders.isEmpty()) {
      lines.add(Message.of("orders.title"));
      orders.stream()
          .limit(MOST_ORDERS_TOLD)
          .forEach(order -> lines.add(order.described(proposal.worked().zone())));
      if (orders.size() > MOST_ORDERS_TOLD) {
        lines.add(Message.of("orders.more", orders.size() - MOST_ORDERS_TOLD));
      }
    }
    lines.addAll(plan.result());
    return lines;
  }

  /** The orders as plain text, to paste into a message. */
  public String ordersText(Language language) {
    return new PlanReport(
            new PlanPage(proposal.worked(), plan, new Wording(language, proposal.worked().zone())),
            this)
        .ordersText();
  }
}

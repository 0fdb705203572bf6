// A plan's orders by time, and what can be done with them: copy, print, adopt and withdraw.
import { address, call } from "../base/api.js";
import { button, fill, h } from "../base/dom.js";
import { icon } from "../base/icons.js";
import { notice, toast } from "../base/notices.js";
import { port } from "../base/port.js";
import { link, poll, portClock, portPath } from "../base/state.js";
import { dayName, nearDayName, t } from "../base/texts.js";
import { runPath } from "./briefing.js";
/** @import {Run} from "../base/port.js" */

/** @typedef {{start_s: number, end_s: number}} Interval */
/** @typedef {{interval: Interval, action: string, what: string}} Order */
/**
 * @typedef {object} PlanView A plan that version 0.1.0 stored has no orders and no text.
 * @property {string} headline
 * @property {Order[]} [orders]
 * @property {string} [orders_text]
 * @property {{id: string, slowdowns: {interval: Interval, fraction: number}[]}[]} sources
 */

/** @type {(plan: PlanView) => Order[]} */
export function ordersOf({ orders, sources }) {
  return orders ?? sources.flatMap(({ id, slowdowns }) => slowdowns.map(({ interval, fraction }) => {
    const pace = Math.floor(100 * fraction + 1e-9);
    return { interval, action: pace === 0 ? "stop" : "slow", what: t(pace === 0 ? "orders.stop" : "orders.slow", id, pace) };
  })).sort((a, b) => a.interval.start_s - b.interval.start_s);
}

/** @type {(order: Order) => boolean} */
export const isOver = ({ interval }) => interval.end_s <= port.standing.now_s;

/** @type {(order: Order) => string} Such as "Today". */
export const dayOf = ({ interval }) => nearDayName(portClock().date(interval.start_s), portClock().date(port.standing.now_s));

/** @type {(order: Order) => string} Such as "10:00–16:00". An end on a later day has that day. */
export function hoursOf({ interval: { start_s: start, end_s: end } }) {
  const { date, hour } = portClock();
  return `${hour(start)}–${date(end - 1) === date(start) ? "" : `${dayName(date(end - 1))} `}${date(end) === date(end - 1) ? hour(end) : "24:00"}`;
}

/** @type {(orders: Order[]) => HTMLElement} */
export function orderList(orders) {
  /** @param {Order} order */
  const line = (order) => h(`li.order-${order.action}.${isOver(order) ? "over" : ""}`, h("b", hoursOf(order)), " ", h("span", order.what));
  return h("div.orders",
    [...new Set(orders.map(dayOf))].map((day) => [h("h4", day), h("ol", orders.filter((order) => dayOf(order) === day).map(line))]),
    h("p.hint", t(orders.length > 0 ? "orders.rest" : "orders.none")));
}

/** @type {(run: Run, plan: PlanView) => HTMLElement[]} */
export function sendButtons(run, { orders_text: text }) {
  if (text === undefined) return [];
  const byHand = h("div.by-hand");
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(text);
      toast(t("room.copied"));
    } catch {
      // A page that comes over plain HTTP from another machine has no clipboard.
      fill(byHand, notice("near", t("room.copy-by-hand")), h("textarea", { readonly: true, rows: 8, "aria-label": t("orders.title") }, text));
      byHand.querySelector("textarea")?.select();
    }
  };
  return [
    button("plain", "copy-orders", copy, t("room.copy-orders")),
    h("a.button.plain", { href: address(runPath(run, "/files/orders.html")), target: "_blank", rel: "noopener", "data-key": "print-orders" }, icon("report"), t("orders.print")),
    byHand,
  ];
}

/** @type {(run: Run) => boolean} */
export const canAdopt = (run) => run.version === port.standing.version && (run.result?.end_s ?? 0) > port.standing.now_s;

/** @type {(run: Run) => HTMLElement} */
export function adoptButton(run) {
  return button("primary", "adopt-plan", async () => {
    await call("POST", runPath(run, "/adopt"));
    await poll();
    location.hash = link("today");
  }, t("room.adopt"));
}

export function withdrawButton() {
  return button("plain", "withdraw", async () => {
    await call("POST", portPath("/plan/withdraw"));
    await poll();
    toast(t("room.withdrawn"));
  }, t("room.withdraw"));
}

// Today's part of the plans: the next order as the advice, and the adopted plan with its orders.
import { get } from "../base/api.js";
import { button, fill, h, refill } from "../base/dom.js";
import { notice } from "../base/notices.js";
import { port } from "../base/port.js";
import { link, portClock } from "../base/state.js";
import { t } from "../base/texts.js";
import { runPath } from "./briefing.js";
import { hasConfidence, startPlan } from "./confidence.js";
import { adoptButton, canAdopt, dayOf, hoursOf, isOver, orderList, ordersOf, sendButtons, withdrawButton } from "./orders.js";
/** @import {Run} from "../base/port.js" */
/** @import {PlanView} from "./orders.js" */

/** @typedef {{is_broken: boolean, state: string}} Check The adopted plan under the forecast's weather. */
/** @typedef {{run: Run, view: PlanView}} Plan */

/** @type {Set<string>} The forecasts for which this page has asked for a plan by itself. */
const planned = new Set();

/** @type {(run: Run) => Promise<Plan>} */
const load = async (run) => ({ run, view: await get(runPath(run, "/views/plan")) });

const planLink = () => h("a.button.plain", { href: link("planning"), "data-key": "open-plan" }, t("room.open-plan"));

/** @type {(plan: Plan, isAdopted: boolean) => unknown[]} */
function firstOrder({ run, view }, isAdopted) {
  const all = ordersOf(view);
  const [first, ...others] = all.filter((order) => !isOver(order));
  return [
    h("p.lead", first ? `${dayOf(first)} ${hoursOf(first)}: ${first.what}` : all.length > 0 ? t("room.no-order-left") : view.headline),
    first && h("small.block", t(isAdopted ? "room.first-of-adopted" : "room.first-of-proposed"), others.length > 0 && ` ${t("room.more-orders", others.length)}`),
    h("div.actions", !isAdopted && first && canAdopt(run) && adoptButton(run), planLink()),
  ];
}

/** @type {(plan: Plan, check: Check | null) => HTMLElement} */
function adoptedCard({ run, view }, check) {
  const { plans: { changed_s: since }, now_s: now } = port.standing;
  return h("section.card.stack",
    h("div", h("h2", t("room.adopted-plan")), h("p.hint", t("room.adopted-at", portClock().time(since, now)), check && `. ${check.state}`)),
    orderList(ordersOf(view)),
    h("div.actions", withdrawButton(), sendButtons(run, view)));
}

/** The elements that Today places, and what keeps them up to date. */
export function planAdvice() {
  const [warning, advice, orders] = [h("div.stack", { role: "status" }), h("div.next-order"), h("div.stack")];
  let drawn = "";

  /** @type {(forecast: Run, check: Check | null) => Promise<void>} */
  async function update(forecast, check) {
    const { plans: { newest, adopted, changed_s: changed }, pending, edited, past, now_s: now } = port.standing;
    // Orders end on whole hours, and some zones are a quarter of an hour off.
    const wanted = JSON.stringify([forecast.id, newest?.id, newest?.state, adopted?.id, changed, pending.length, edited, past, Math.floor(now / 900)]);
    if (wanted === drawn) return;
    drawn = wanted;

    const isOutdated = changed !== null && forecast.asked_s < changed - 1;
    const isBroken = Boolean(check?.is_broken) && !isOutdated;
    const latest = newest && newest.id > forecast.id ? newest : null;
    const proposed = latest?.state === "done" && latest.id !== adopted?.id && latest.version === forecast.version ? latest : null;
    const isCovered = Boolean(adopted) && (adopted?.result?.end_s ?? 0) >= (forecast.result?.end_s ?? 0);
    const needsPlan = !past && !isOutdated && (isBroken || (!isCovered && ["near", "exceeded"].includes(forecast.result?.status ?? "")));
    const [inForce, offer] = await Promise.all([adopted && load(adopted), proposed && load(proposed)]);
    if (drawn !== wanted) return;

    const isPlanning = pending.some(({ run }) => run.kind === "plan");
    const leading = inForce && !isBroken ? inForce : offer;
    fill(warning,
      isOutdated && pending.length === 0 && notice("near", t("room.after-adoption")),
      isBroken && notice("exceeded", h("strong", check?.state), " ", h("a", { href: link("planning") }, t("room.open-plan"))));
    refill(advice, leading && !past ? firstOrder(leading, leading === inForce)
      : needsPlan && (isPlanning ? h("small.block", t("room.running.plan")) : h("div.actions", button("plain", "plan", startPlan, t("room.find-plan")))));
    if (leading === inForce && offer) advice.querySelector(".actions")?.before(h("small.block", t("room.newer-plan")));
    refill(orders, inForce && adoptedCard(inForce, isOutdated || isBroken ? null : check));

    const key = `${forecast.port}/${forecast.id}`;
    if (needsPlan && hasConfidence() && !latest && !edited && pending.length === 0 && forecast.trigger === "manual" && !planned.has(key)) {
      planned.add(key);
      await startPlan();
    }
  }
  return { warning, advice, orders, update };
}

// The best plan: what it costs, and the schedule for the quay.
import { fill, h, refill } from "../base/dom.js";
import { badge, inLabels, list, notice } from "../base/notices.js";
import { state, watch } from "../base/state.js";
import { t } from "../base/texts.js";
import { costOfConfidence } from "./confidence.js";
import { adoptButton, canAdopt, hoursOf, orderList, ordersOf, sendButtons, withdrawButton } from "./orders.js";
import { workChart } from "./work-chart.js";

const KEYS = { full: "room.key-full", slow: "room.key-slow", stop: "room.key-stop", control: "plan.key-control", "make-up": "plan.key-make-up", gone: "plan.key-gone" };

function adoption(run, signal) {
  const element = h("div.actions");
  let drawn;
  watch("standing", signal, () => {
    const { adopted } = state.standing.plans;
    const wanted = `${adopted?.id} ${canAdopt(run)}`;
    if (wanted === drawn) return;
    drawn = wanted;
    refill(element, adopted?.id === run.id ? [badge("within", t("room.adopted")), withdrawButton()]
      : canAdopt(run) && [adoptButton(run), adopted && h("small.hint", t("room.other-adopted"))]);
  });
  return element;
}

export function drawPlan(element, plan, run, signal) {
  const spell = (interval, tone) => ({ ...interval, tone, label: `${hoursOf({ interval })} · ${t(KEYS[tone])}`, text: "" });
  const rows = plan.sources.map(({ id, worked, slowdowns, controlled = [], made_up: madeUp = [] }) => ({
    head: h("div.entry", h("b", id)),
    spells: [
      ...worked.map((hour) => spell(hour, "full")),
      ...controlled.map((hour) => spell(hour, "control")),
      ...madeUp.map((hour) => spell(hour, "make-up")),
      ...slowdowns.map((slow) => spell(slow.interval, slow.fraction === 0 ? "stop" : "slow")),
      ...worked.filter((hour) => plan.gone?.some((gone) => gone.start_s === hour.start_s)).map((hour) => spell(hour, "gone")),
    ],
  }));
  const tones = Object.keys(KEYS).filter((tone) => rows.some(({ spells }) => spells.some((drawn) => drawn.tone === tone)));
  fill(element,
    notice(plan.status ?? (plan.keeps_limits ? "within" : "exceeded"), h("strong", plan.headline), list(plan.account.map(inLabels))),
    adoption(run, signal),
    h("div.columns.even",
      h("div.stack", h("h3", t("room.orders")), orderList(ordersOf(plan)), h("div.actions", sendButtons(run, plan))),
      h("div.stack", h("div", h("h3", t("room.with-plan")), list(plan.result)), h("div", costOfConfidence(plan.levels ?? [], plan.confidence_pct)))),
    rows.length > 0 && [
      workChart(plan.days, rows, state.standing.now_s),
      h("p.keys.hint", tones.map((tone) => h("span", h(`i.spell.${tone}`), t(KEYS[tone])))),
    ],
    plan.warnings.length > 0 && h("details", h("summary", `${t("report.warnings")} (${plan.warnings.length})`), notice("near", list(plan.warnings.map(inLabels)))));
}

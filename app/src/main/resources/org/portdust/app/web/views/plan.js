// The best plan: what it costs, and the schedule for the quay.
import { fill, h } from "../base/dom.js";
import { inLabels, list, notice } from "../base/notices.js";
import { portClock, state } from "../base/state.js";
import { t } from "../base/texts.js";
import { workChart } from "./work-chart.js";

function order({ interval, fraction }) {
  const { date, hour, time } = portClock();
  const { start_s: start, end_s: end } = interval;
  const when = `${time(start, state.standing.now_s)}–${date(end - 1) === date(start) ? hour(end) : time(end, state.standing.now_s)}`;
  const percent = Math.floor(100 * fraction + 1e-9);
  return percent === 0 ? t("room.order-stop", when) : t("room.order-slow", when, percent);
}

export function drawPlan(element, plan) {
  const rows = plan.sources.map(({ id, worked, slowdowns }) => ({
    head: h("div.entry", h("b", id)),
    spells: [
      ...worked.map((hour) => ({ ...hour, tone: "full", label: t("room.key-full"), text: "" })),
      ...slowdowns.map((slow) => ({ ...slow.interval, tone: slow.fraction === 0 ? "stop" : "slow", label: order(slow), text: "" })),
    ],
  }));
  fill(element,
    notice(plan.keeps_limits ? "within" : "exceeded", h("strong", plan.headline), list(plan.account)),
    rows.length > 0 && [
      workChart(plan.days, rows, state.standing.now_s),
      h("p.keys.hint", h("span", h("i.spell.full"), t("room.key-full")), h("span", h("i.spell.slow"), t("room.key-slow")), h("span", h("i.spell.stop"), t("room.key-stop"))),
    ],
    h("div.columns.even",
      rows.length > 0 && h("div.orders", h("h3", t("room.orders")), list(plan.sources.flatMap(({ id, slowdowns }) => slowdowns.map((slow) => [h("b", `${id}: `), order(slow)])))),
      h("div", h("h3", t("room.with-plan")), list(plan.result), plan.keeps_limits && rows.length > 0 && h("p.hint", t("room.no-margin")))),
    plan.warnings.length > 0 && h("details", h("summary", `${t("report.warnings")} (${plan.warnings.length})`), notice("near", list(plan.warnings.map(inLabels)))));
}

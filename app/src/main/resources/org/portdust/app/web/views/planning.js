// For the planner: the best plan, what each threshold would save and cost, and the rules in force.
import { get } from "../base/api.js";
import { button, card, fill, h, heading, refill } from "../base/dom.js";
import { icon } from "../base/icons.js";
import { inLabels, list, notice } from "../base/notices.js";
import { listed, portClock, portPath, startRun, state, watch } from "../base/state.js";
import { decimal, fieldLabel, t } from "../base/texts.js";
import { editRule } from "../forms/items.js";
import { runLinks, runPath } from "./briefing.js";
import { drawComparison } from "./comparison.js";
import { confidenceMenu, startPlan } from "./confidence.js";
import { drawPlan } from "./plan.js";
import { faults } from "./readiness.js";

const SWEEP = "1:15:0.5";

/** By a run's kind: the name of its view, and what draws that. */
export const STUDIES = { compare: ["comparison", drawComparison], plan: ["plan", drawPlan] };

/** A card that shows the last good run of a kind, and starts another. */
function study(kind, title, hint, label, signal, ask, beside) {
  const [cautions, body, footer] = [h("div.stack", { role: "status" }), h("div.stack"), h("div.actions")];
  const start = button("primary", kind, ask, icon("play"), label);
  let [good, last] = [];

  function caution() {
    const isPending = state.standing.pending.some(({ run }) => run.kind === kind);
    const fresh = h("div", isPending ? notice("incomplete", t(`room.running.${kind}`)) : [
      last?.problems.length > 0 && notice("exceeded", h("strong", t(`room.state.${last.state}`)), list(last.problems.map(inLabels))),
      good && good.version !== state.standing.version && notice("near", t("room.study-edited")),
    ]);
    if (fresh.textContent !== cautions.textContent) fill(cautions, [...fresh.children]);
    start.ariaDisabled = String(isPending);
  }

  async function load() {
    const { runs } = await get(portPath(`/runs?kind=${kind}`));
    const newest = runs.find((run) => run.state === "done");
    last = runs.find((run) => run === newest || run.problems.length > 0);
    if (newest && newest.id !== good?.id) {
      const view = await get(runPath(newest, `/views/${STUDIES[kind][0]}`));
      if (signal.aborted) return;
      STUDIES[kind][1](body, view, newest, signal);
      fill(footer, runLinks(newest), h("small.hint", t("room.worked-out", portClock().time(newest.ended_s, state.standing.now_s))));
    }
    good = newest;
    caution();
  }

  const element = h(`section.card.stack.${kind}`, h("header.heading", h("div", h("h2", title), h("p.hint", hint)), beside, start), cautions, body, footer);
  return { element, begin: () => Promise.all([watch("standing", signal, caution), watch("ended", signal, load)]) };
}

function ruleEntry(rule, index) {
  const wind = rule.preset ? fieldLabel(`preset.${rule.preset}`) : t("room.from-wind", decimal(rule.suspend_at_ms));
  return button("entry", `rule-${index}`, () => editRule(rule), icon("weather"), h("span", h("b", rule.id ?? `rule-${index + 1}`), h("small", `${wind} · ${[rule.sources ?? rule.materials ?? t("room.all-handling")].flat().join(", ")}`)));
}

export function planningView(root, signal) {
  const [warnings, rules, confidence] = [h("div.stack"), card(null), h("div")];
  const studies = [
    study("plan", t("room.plan-title"), t("room.plan-hint"), t("room.find-plan"), signal, startPlan, confidence),
    study("compare", t("room.compare-title"), t("room.compare-hint"), t("room.compare"), signal, () => startRun({ kind: "compare", sweep: SWEEP })),
  ];
  fill(root, heading(t("room.planning-title"), t("room.planning-hint")), warnings, studies.map(({ element }) => element), rules);
  watch("stored", signal, () => {
    const inForce = listed(state.stored.scenario?.rules);
    fill(warnings, faults());
    refill(confidence, state.stored.scenario && confidenceMenu());
    refill(rules,
      h("header.heading", h("div", h("h2", t("room.rules")), h("p.hint", inForce.length > 0 ? t("room.rules-hint") : t("room.no-rules"))),
        state.stored.layout && button("plain", "add-rule", () => editRule(), icon("add"), t("room.new-rule"))),
      inForce.map(ruleEntry));
  });
  return Promise.all(studies.map(({ begin }) => begin()));
}

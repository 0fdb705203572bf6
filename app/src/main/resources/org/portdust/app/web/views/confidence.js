// The confidence that a port plans for, and what each confidence costs.
import { h, percent } from "../base/dom.js";
import { port } from "../base/port.js";
import { edit, startRun } from "../base/state.js";
import { decimal, number, t } from "../base/texts.js";
import { putIn, select } from "../forms/controls.js";

/** @typedef {Record<"confidence_pct" | "held_pct" | "hours" | "tonnes", number>} Level */

const USUAL_PCT = 90;
const OFFERED_PCT = [50, 70, 80, 90, 95, 99];

const statedPct = () => port.stored.scenario?.plan?.confidence_pct;

export const hasConfidence = () => statedPct() !== undefined;

export const startPlan = () => startRun({ kind: "plan", confidence_pct: hasConfidence() ? undefined : USUAL_PCT });

/** A choice is kept in the scenario, so that the daily plan has it too. */
export function confidenceMenu() {
  const chosen = Number.parseFloat(statedPct() ?? "") || USUAL_PCT;
  const options = [...new Set([...OFFERED_PCT, chosen])].sort((a, b) => a - b).map((pct) => [String(pct), `${decimal(pct)} %`]);
  const menu = select("confidence_pct", options, String(chosen));
  menu.dataset.key = "confidence";
  menu.onchange = async () => {
    await edit((/** @type {object} */ scenario) => putIn(scenario, "plan", "confidence_pct", menu.value));
    await startPlan();
  };
  return h("label.confidence", t("room.confidence"), menu);
}

/** @type {(levels: Level[], askedPct: number) => HTMLElement[]} Nothing where no plan stops any work. */
export function costOfConfidence(levels, askedPct) {
  const [key, unit] = levels.some(({ tonnes }) => tonnes > 0) ? /** @type {const} */ (["tonnes", "t"]) : /** @type {const} */ (["hours", "h"]);
  const most = Math.max(0, ...levels.map((level) => level[key]));
  if (levels.length < 2 || most === 0) return [];
  /** @param {Level} level */
  const row = (level) => {
    const tag = level.confidence_pct === askedPct ? "b" : "span";
    return [
      h(tag, `${decimal(level.confidence_pct)} %`),
      h("span.bar", h("i", { style: { width: percent(level[key] / most) } })),
      h(`${tag}.n`, `${number(level[key])} ${unit}`),
      h("small.hint", t("room.held", Math.floor(level.held_pct + 1e-7))),
    ];
  };
  return [h("h3", t("plan.confidence-title")), h("p.hint", t("plan.confidence-caption")), h("div.shares.levels", levels.map(row))];
}

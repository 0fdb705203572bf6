// The monitors: how the forecasts have scored against them, what they have taught, and where their readings come from.
import { get } from "../base/api.js";
import { button, card, fill, h, heading, table } from "../base/dom.js";
import { inLabels, list } from "../base/notices.js";
import { port } from "../base/port.js";
import { edit, listed, watch } from "../base/state.js";
import { number, t } from "../base/texts.js";
import { backgroundForm } from "../forms/background.js";
import { put } from "../forms/controls.js";
import { saved } from "../forms/items.js";
import { readingsForms } from "../forms/readings.js";
import { runPath } from "./briefing.js";
import { measuredChart, measuredTable } from "./measured.js";
import { unreadable } from "./readiness.js";
/** @import {Scenario} from "../base/port.js" */
/** @import {Factor, Learned, Skill} from "./measured.js" */

/** @param {Skill[]} skills */
function scoreTable(skills) {
  const numbers = ["hindcast.days", "room.rmse", "hindcast.bias", "room.correlation", "hindcast.within", "hindcast.brier", "room.hits", "room.misses", "room.false-alarms"];
  return table([t("hindcast.lead"), t("hindcast.method"), ...numbers.map((key) => `#${t(key)}`)], skills.map((skill) => [
    t(skill.lead_days === 0 ? "hindcast.today" : "hindcast.tomorrow"),
    h(skill.method === "portdust" ? "strong" : "span", t(`hindcast.method.${skill.method}`)),
    ...[skill.days, skill.rmse, skill.bias, skill.r].map(number),
    skill.coverage === null ? "–" : `${Math.round(100 * skill.coverage)} %`,
    ...[skill.brier_skill, skill.hits, skill.misses, skill.false_alarms].map(number),
  ]));
}

/** @param {Factor} factor The button goes by the stored scenario, which may be newer than the forecast. */
function pinButton({ source, estimate }) {
  /** @param {Scenario} scenario */
  const keysIn = (scenario) => listed(scenario.sources).find(({ id }) => id === source);
  const keys = keysIn(port.stored.scenario);
  const isPinned = keys?.rate_factor !== undefined;
  if (!keys || (!isPinned && estimate === null)) return "";
  /** @param {string} [value] */
  const pinAt = (value) => () => edit((/** @type {Scenario} */ scenario) => put(keysIn(scenario), "rate_factor", value)).then(saved);
  if (isPinned) return button("plain", `unpin-${source}`, pinAt(), t("room.unpin", number(Number(keys.rate_factor))));
  const rounded = Number(Number(estimate).toPrecision(2));
  return h("div.actions", [...new Set([rounded, 1])].map((value) => button("plain", `pin-${value}-${source}`, pinAt(String(value)), t("room.pin", number(value)))));
}

/** @param {Factor[]} factors */
function factorTable(factors) {
  return table([t("room.source"), `#${t("room.factor-used")}`, `#${t("room.factor-seen")}`, " "], factors.map((factor) => [
    factor.source,
    number(factor.applied),
    factor.estimate === null ? "–" : `${number(factor.estimate)} (${number(factor.low)} – ${number(factor.high)})`,
    pinButton(factor),
  ]));
}

/** @type {(body: HTMLElement, learned: Learned, signal: AbortSignal) => void} */
function drawLearned(body, learned, signal) {
  const charts = learned.monitors.map(() => h("div.chart"));
  const factors = h("div.factors");
  fill(body,
    card(t("room.score-title"), learned.skills.length === 0 ? h("p.hint", t("room.no-score")) : [h("div.scores", scoreTable(learned.skills)), h("p.hint", t("room.score-hint"), " ", t("hindcast.hint"))]),
    charts.length > 0 && card(t("room.measured-title"), h("div.measured", measuredTable(learned)), h("div.monitor-charts", learned.monitors.map(({ id, skills }, i) => {
      const own = skills.find((skill) => skill.lead_days === 0 && skill.method === "portdust");
      return h("div", h("h3", id, own && h("small.hint", ` · ${t("room.rmse")} ${number(own.rmse)}`)), charts[i]);
    }))),
    card(t("learn.title"), list(learned.lessons.map(inLabels)), learned.factors.length > 0 && [factors, h("p.hint", t("room.pin-hint"))]));
  learned.monitors.forEach((monitor, i) => measuredChart(charts[i], monitor, learned.limit));
  watch("stored", signal, () => fill(factors, factorTable(learned.factors)));
}

/** @type {(root: HTMLElement, signal: AbortSignal) => Promise<void>} */
export async function monitorsView(root, signal) {
  if (!port.stored.layout) {
    fill(root, unreadable());
    return;
  }
  const body = h("div.stack");
  fill(root, heading(t("room.monitors"), t("room.monitors-hint")), body,
    h("div.columns.even", card(t("room.readings"), await readingsForms()), card(t("room.background-title"), backgroundForm())));
  /** @type {string | null | undefined} */
  let drawn = null;
  let drawing = new AbortController();
  signal.addEventListener("abort", () => drawing.abort());
  await watch("standing", signal, async () => {
    const { forecast } = port.standing;
    if (forecast?.id === drawn) return;
    drawn = forecast?.id;
    /** @type {Learned | null | undefined} */
    const learned = forecast && (await get(runPath(forecast, "/views/briefing"))).monitors;
    if (signal.aborted || drawn !== forecast?.id) return;
    drawing.abort();
    drawing = new AbortController();
    if (learned) drawLearned(body, learned, drawing.signal);
    else fill(body, card(null, h("p", t("room.not-learning"))));
  });
}

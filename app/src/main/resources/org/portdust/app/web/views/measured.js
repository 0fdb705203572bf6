// What the monitors have measured, beside what was forecast for it.
import { card, h, table } from "../base/dom.js";
import { badge } from "../base/notices.js";
import { link } from "../base/state.js";
import { dayName, number, t } from "../base/texts.js";
import { drawChart } from "../report/chart.js";

/** @typedef {{date: string} & Record<"measured" | "forecast" | "p10" | "p90", number | null>} PastDay */
/**
 * @typedef {{lead_days: number, method: string, days: number, hits: number, misses: number, false_alarms: number}
 *   & Record<"rmse" | "bias" | "r" | "coverage" | "brier_skill", number | null>} Skill
 * @typedef {{id: string, last_reading_s: number, days_measured: number, days_over: number, today: number | null,
 *   days: PastDay[], skills: Skill[]}} Monitor Its last day is today.
 * @typedef {{source: string, state: string, applied: number} & Record<"estimate" | "low" | "high", number | null>} Factor
 * @typedef {{issued_s: number, pollutant: string, limit: number | null, days_allowed: number | null, alert_chance: number,
 *   lessons: string[], factors: Factor[], monitors: Monitor[], skills: Skill[]}} Learned
 */

/** From this share of the days allowed, the year's count is a worry. */
const NEAR_SHARE = 0.8;
const BAND_EDGE = { stroke: "#e69f0066", width: 1 };

/** @type {(monitor: Monitor, allowed: number | null) => HTMLElement | string} */
function yearCount({ days_over: over }, allowed) {
  if (allowed === null) return String(over);
  return badge(over > allowed ? "exceeded" : over >= NEAR_SHARE * allowed ? "near" : "within", t("room.days-of-allowed", over, allowed));
}

/** @type {(learned: Learned) => HTMLElement} Each monitor's last day and its year. */
export function measuredTable({ monitors, days_allowed: allowed, limit }) {
  const numbers = ["room.today-so-far", "room.yesterday-measured", "room.yesterday-forecast", "room.days-measured"].map((key) => `#${t(key)}`);
  return table([t("report.receptor"), t("room.days-over"), ...numbers], monitors.map((monitor) => {
    const yesterday = monitor.days.at(-2);
    const values = [monitor.today, yesterday?.measured ?? null, yesterday?.forecast ?? null, monitor.days_measured];
    return [monitor.id, limit === null ? "–" : yearCount(monitor, allowed), ...values.map(number)];
  }));
}

/** @type {(learned: Learned | null | undefined) => HTMLElement[]} For Today. A forecast that does not learn has none. */
export function measuredCard(learned) {
  if (!learned || learned.monitors.length === 0) return [];
  const more = h("p.hint", t("room.measured-hint", t(`pollutant.${learned.pollutant}`)), " ", h("a", { href: link("monitors") }, t("room.see-monitors")));
  return [card(t("room.measured-title"), h("div.measured", measuredTable(learned)), more)];
}

/** @type {(container: HTMLElement, monitor: Monitor, limit: number | null) => void} Draws in an element that is in the page. */
export function measuredChart(container, { days }, limit) {
  /** @param {"measured" | "forecast" | "p10" | "p90"} key */
  const data = (key) => days.map((day) => day[key]);
  /** @param {number} index */
  const name = (index) => (days[index] ? dayName(days[index].date) : "");
  /** @type {import("../report/chart.js").Line[]} */
  const lines = [
    { ...BAND_EDGE, class: "unnamed", data: data("p90") },
    { ...BAND_EDGE, class: "unnamed", data: data("p10") },
    { label: t("room.as-issued"), stroke: "#e69f00", points: { show: true, size: 4 }, data: data("forecast") },
    { label: t("learn.measured"), stroke: "#1c2530", paths: () => null, points: { show: true, size: 7, fill: "#1c2530" }, data: data("measured") },
  ];
  if (limit !== null) lines.push({ label: t("report.daily-limit"), stroke: "#c24400", dash: [6, 4], width: 1, data: days.map(() => limit) });
  drawChart(container, { label: " ", value: (chart, index) => name(index), data: [...days.keys()] }, lines, {
    height: 190,
    padding: [10, 34, 0, 0],
    bands: [{ series: [1, 2], fill: "#e69f0033" }],
    axes: [{ space: 90, incrs: [1, 2, 7, 14], values: (chart, ticks) => ticks.map(name) }],
  });
}

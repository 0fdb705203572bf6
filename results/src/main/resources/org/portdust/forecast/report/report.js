// Draws a forecast report's map and charts, from the JSON in its page.
import { drawTimeChart } from "./chart.js";
import { plumeMap } from "./plume.js";
/** @import {Line} from "./chart.js" */
/** @import {Layer} from "./layer.js" */
/** @import {Choice, PlumeData} from "./plume.js" */

/** @param {string} id */
const json = (id) => JSON.parse(document.getElementById(id)?.textContent ?? "null");
/** @type {{layers: (Layer & {name: string})[]} & PlumeData & {erosionMs: number, charts: Record<"hourly" | "daily" | "background", Line["data"]>[][]}} */
const data = json("data");
/** @type {{label: string, charts: Record<"low" | "high", Line["data"]>[][]} | null} An ensemble's spread. */
const bands = json("bands");
/** @type {Record<string, string>} */
const texts = json("texts");
/** @type {import("./text.js").Translate} None of these texts has a singular and a plural. */
const t = (key, ...values) => texts[key].replace(/\{(\d)}/g, (all, index) => String(values[index]));

const BLUE = { stroke: "#0072b2", fill: "#0072b226", width: 1.5 };
const DASHED = { stroke: "#c24400", dash: [6, 4] };
const BAND_EDGE = { stroke: "#e69f0080", width: 1 };
const days = data.days.map((day) => ({ ...day, date: day.label }));
const hours = data.hours.map((hour) => ({ ...hour, date: days[hour.day]?.label }));

/** @type {(container: HTMLElement, receptor: number, pollutant: number) => void} */
function receptorChart(container, receptor, pollutant) {
  const { hourly, daily, background } = data.charts[receptor][pollutant];
  const { deposit, limit } = data.layers[pollutant];
  const band = bands?.charts[receptor][pollutant];
  const steps = hourly.length > 0 ? hours : days;
  /** @type {Line[]} A band is the fill between two lines, of which the legend names one. */
  const lines = band ? [{ ...BAND_EDGE, label: bands.label, data: band.high }, { ...BAND_EDGE, class: "unnamed", data: band.low }] : [];
  if (steps === days) {
    lines.push({ ...BLUE, label: t("report.daily"), data: daily });
  } else if (deposit) {
    /** @param {number} last */
    const sinceMidnight = (last) => hours.reduce((sum, { day }, i) => sum + (day === hours[last].day && i <= last ? (hourly[i] ?? 0) : 0), 0);
    lines.push({ ...BLUE, label: t("report.since-midnight"), data: hourly.map((value, i) => (value === null ? null : sinceMidnight(i))) });
  } else {
    lines.push({ ...BLUE, label: t("report.hourly"), data: hourly.map((value, i) => (value === null ? null : value + (background[hours[i].day] ?? 0))) });
    lines.push({ stroke: "#1c2530", label: t("report.daily"), data: hours.map((hour) => daily[hour.day]) });
  }
  if (limit !== null) lines.push({ ...DASHED, label: t(deposit ? "report.nuisance-level" : "report.daily-limit"), data: steps.map(() => limit) });
  drawTimeChart(container, steps, lines, { height: 150, bands: band ? [{ series: [1, 2], fill: "#e69f0040" }] : [] });
}

/** @param {HTMLElement} container */
function windChart(container) {
  const steps = hours.length > 0 ? hours : days;
  const speed = { ...BLUE, label: t("report.wind-speed"), data: steps.map((step) => step.windMs) };
  const erosion = { ...DASHED, label: t("report.erosion-threshold"), data: steps.map(() => data.erosionMs) };
  drawTimeChart(container, steps, steps === hours ? [speed, erosion] : [speed], { height: 150 });
}

/** @type {Choice[]} */
const periods = hours.length > 0 ? days.map(({ label }, day) => [label, { mode: "day", day }]) : [[t("report.whole-period"), { mode: "mean" }]];
const host = { t, layerNames: data.layers.map(({ name }) => name), periods: data.first.frameS ? [] : periods, numbersSources: true };
/** @type {(selector: string) => NodeListOf<HTMLElement>} */
const each = (selector) => document.querySelectorAll(selector);
each("#map").forEach((container) => plumeMap(container, data, host));
each("[data-receptor]").forEach((chart) => receptorChart(chart, Number(chart.dataset.receptor), Number(chart.dataset.pollutant)));
each("#wind-chart").forEach(windChart);

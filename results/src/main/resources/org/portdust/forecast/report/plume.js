// The plume map: a run's dust by the hour, by the day or over the whole period, with its controls and legend.
import { legend } from "./layer.js";
import { addToCorner, element } from "./map.js";
import { siteMap } from "./site.js";
/** @import {Layer} from "./layer.js" */
/** @import {Site, SiteHost} from "./site.js" */

/** @typedef {{layer: number, mode: "hour" | "day" | "mean", day: number, hour: number}} View */
/** @typedef {[label: string, shows: Partial<View>]} Choice */
/** @typedef {{label: string, windMs: number | null, windFrom: number | null, wind: string}} Period */
/**
 * @typedef {Site & {layers: Layer[], days: Period[], hours: (Period & {day: number, clock: string})[],
 *   first: Partial<View> & {frameS?: number}}} PlumeData A long run has no hours. In a film they are frames of `frameS` seconds.
 * @typedef {object} PlumeHost
 * @property {string[]} layerNames
 * @property {Choice[]} periods The buttons beside the slider.
 * @property {(receptor: number, day: number) => string | undefined} [statusOf] Colours a receptor's pin.
 * @property {(hour: number | null) => void} [onHour] Is told the hour in view.
 */

const CAPTIONS = { hour: "report.caption-hour", day: "report.caption-day", mean: "report.caption-mean" };
const DEPOSIT_CAPTIONS = { ...CAPTIONS, hour: "report.caption-hour-deposit", day: "report.caption-day-deposit" };

/**
 * Draws in an element that is in the page and holds only a heading. It returns the function that changes the view.
 * @type {(container: HTMLElement, data: PlumeData, host: SiteHost & PlumeHost) => (change: Partial<View>) => void}
 */
export function plumeMap(container, data, host) {
  const { t } = host;
  const { frameS, ...first } = data.first;
  const byHour = data.hours.length > 0;
  /** @type {View} */
  const view = { layer: 0, day: 0, hour: 0, mode: frameS ? "hour" : "day", ...first };
  /** @type {Choice[]} */
  const choices = [...host.layerNames.map((name, layer) => /** @type {Choice} */ ([name, { layer }])), ...host.periods];
  const buttons = choices.map(([label, shows]) => Object.assign(element("button", "segment", label), { onclick: () => choose(shows) }));
  /** @type {(label: string, members: HTMLElement[]) => HTMLElement} */
  const group = (label, members) => Object.assign(element("div", "segments", ...members), { role: "group", ariaLabel: label });
  const unit = t(frameS ? "passage.time" : byHour ? "report.hour" : "report.day");
  const slider = Object.assign(element("input", ""), { type: "range", name: "hour", oninput: () => slideTo(slider.valueAsNumber) });
  const player = Object.assign(element("button", "play"), { ariaLabel: t("report.play"), ariaPressed: "false", onclick: () => play(!timer) });
  const caption = Object.assign(element("p", "caption"), { ariaLive: "polite" });
  const [canvas, wind, arrow, key] = [element("div", "map"), element("div", "map-note"), element("i", "arrow"), element("div", "legend")];
  container.append(
    element("header", "", element("div", "", ...container.childNodes, caption), group(t("report.pollutant"), buttons.slice(0, data.layers.length))),
    element("div", "map-frame", canvas),
    element("div", "timeline", player, element("label", "", unit, slider), group(t("report.day"), buttons.slice(data.layers.length))),
    key);
  const { map, lights, paint } = siteMap(canvas, data, host);
  addToCorner(map, "topright", wind);

  /** @param {Partial<View>} change */
  function show(change) {
    const { mode } = Object.assign(view, change);
    const layer = data.layers[view.layer];
    // A long run keeps only each pollutant's worst days. Unless a day is asked for, the nearest of them is shown.
    const nearest = layer.days.map(({ index }) => index).sort((a, b) => Math.abs(a - view.day) - Math.abs(b - view.day))[0];
    if (mode === "hour") view.day = data.hours[view.hour].day;
    else if (!byHour) view.day = change.day ?? nearest;
    else if (data.hours[view.hour].day !== view.day) view.hour = data.hours.findIndex(({ day }) => day === view.day);
    const frame = { hour: layer.hours[view.hour], day: layer.days.find(({ index }) => index === view.day), mean: layer.mean }[mode];
    const period = { hour: data.hours[view.hour], day: data.days[view.day], mean: undefined }[mode];

    const scaled = { ...layer, ...(mode === "mean" ? {} : layer.byDay?.[view.day]) };
    paint(scaled, atob(frame?.codes ?? ""));
    lights.forEach((light, i) => {
      const status = host.statusOf?.(i, view.day);
      light.className = status ? `sign ${status}` : "receptor";
    });
    key.replaceChildren(...legend(scaled, t, Boolean(frameS)));
    arrow.style.rotate = `${period?.windFrom}deg`;
    wind.replaceChildren(...(period ? [period.windFrom === null ? "" : arrow, period.wind] : []));
    const measure = frameS ? t(layer.deposit ? "passage.caption-deposit" : "passage.caption", frameS) : t((layer.deposit ? DEPOSIT_CAPTIONS : CAPTIONS)[mode]);
    caption.textContent = [host.layerNames[view.layer], period?.label, frame ? measure : t("room.no-frame")].filter(Boolean).join(" · ");
    slider.max = String((byHour ? layer.hours : layer.days).length - 1);
    slider.valueAsNumber = byHour ? view.hour : layer.days.findIndex(({ index }) => index === nearest);
    slider.ariaValueText = (byHour ? data.hours[view.hour] : data.days[view.day]).label;
    choices.forEach(([, shows], i) => (buttons[i].ariaPressed = String(JSON.stringify({ ...view, ...shows }) === JSON.stringify(view))));
    host.onHour?.(mode === "hour" ? view.hour : null);
  }

  /** @param {number} step */
  const slideTo = (step) => show(byHour ? { mode: "hour", hour: step } : { mode: "day", day: data.layers[view.layer].days[step].index });
  let timer = 0;
  /** @param {boolean} on */
  function play(on) {
    clearInterval(timer);
    timer = on ? setInterval(() => slideTo((slider.valueAsNumber + 1) % (Number(slider.max) + 1)), frameS ? 150 : 350) : 0;
    player.ariaPressed = String(on);
  }
  /** @param {Partial<View>} change Choosing a time stops the play; choosing a pollutant does not. */
  function choose(change) {
    if (change.mode) play(false);
    show(change);
  }
  host.signal?.addEventListener("abort", () => play(false));
  show({});
  return choose;
}

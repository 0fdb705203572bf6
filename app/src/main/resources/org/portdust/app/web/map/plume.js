// A run's dust on the map, by the day or hour by hour.
import { button, fill, h } from "../base/dom.js";
import { icon } from "../base/icons.js";
import { sign } from "../base/notices.js";
import { decimal, number, t } from "../base/texts.js";
import { createMap, footprint, groundLayer, pin, placeNames } from "./base.js";
import { converter } from "./lattice.js";

// The report's scale. A cell's byte is 128 + 16 log2(value / reference), and each class doubles the last.
const SCALE = ["#fff3b8", "#fee08b", "#fdbf50", "#f58f2b", "#d9590e", "#8a1a7c", "#35064f"];
const AT_LIMIT = 5;
const levelOf = (code) => Math.min(SCALE.length - 1, (code >> 4) - 8 + AT_LIMIT);

/** For each class, its cells as rectangles: neighbours in a row make one. */
function rectangles(layer, codes, { west, south }) {
  const byLevel = SCALE.map(() => []);
  for (let start = 0, cell = 1; cell <= codes.length; cell++) {
    const level = levelOf(codes.charCodeAt(start));
    if (cell % layer.columns === 0 || levelOf(codes.charCodeAt(cell)) !== level) {
      const [left, bottom] = [west + (start % layer.columns) * layer.pixelM, south + Math.floor(start / layer.columns) * layer.pixelM];
      const [right, top] = [left + (cell - start) * layer.pixelM, bottom + layer.pixelM];
      byLevel[level]?.push([[left, bottom], [right, bottom], [right, top], [left, top]]);
      start = cell;
    }
  }
  return byLevel;
}

function legend(layer) {
  const edges = SCALE.map((colour, level) => h(level === AT_LIMIT && layer.tiedToLimit ? "strong" : "span", { style: { borderTopColor: colour } }, number(layer.reference * 2 ** (level - AT_LIMIT))));
  const hint = !layer.tiedToLimit ? t("report.legend-plain", layer.unit)
    : layer.background > 0 ? t("report.legend-headroom", layer.unit, ...[layer.reference, layer.limit, layer.background].map(decimal))
      : t("report.legend-limit", layer.unit, decimal(layer.limit));
  return [h("div.scale", edges), h("small.hint", hint)];
}

/** Fills an element that is in the page. `show` takes a pollutant, and a day or an hour; `onHour` is told the hour in view. */
export function plumeMap(element, signal, briefing, data, onHour) {
  const { toDegrees, corners } = converter(briefing.grid);
  const place = ([y, x]) => toDegrees([x, y]);
  const inDegrees = ({ dimension, paths }) => ({ dimension, paths: paths.map((path) => path.map(place)) });
  const view = { layer: 0, day: 0, hour: null };
  const [canvas, wind, caption, key] = [h("div.map"), h("div.wind"), h("p.caption"), h("div.legend")];
  const switches = briefing.pollutants.map((id, layer) => button("segment", `layer-${layer}`, () => show({ layer }), data.layers[layer].deposit ? t("report.deposition") : t(`pollutant.${id}`)));
  const slider = h("input", { type: "range", name: "hour", min: 0, max: data.hours.length - 1, "aria-label": t("report.hour"), oninput: () => show({ hour: Number(slider.value) }) });
  const wholeDay = button("segment", "whole-day", () => show({ hour: null }), t("room.whole-day"));
  const player = button("round", "play", () => play(timer === null));
  player.ariaLabel = t("report.play");
  fill(element,
    h("header.heading", h("div", h("h2", t("room.plume")), caption), h("div.segments", switches)),
    h("div.map-frame", canvas, wind),
    data.hours.length > 0 && h("div.timeline", player, slider, wholeDay),
    key);

  const map = createMap(canvas, signal, { scrollWheelZoom: false, dragging: !L.Browser.mobile });
  const places = [...data.sources, ...data.receptors].map(({ at }) => place(at));
  map.fitBounds(L.latLngBounds(places).pad(0.12), { maxZoom: 14 });
  groundLayer(map, data.land.map(inDegrees), corners).addTo(map);
  const classes = SCALE.map((fillColor) => L.polygon([], { pane: "plume", stroke: false, fillColor, fillOpacity: 0.8, fillRule: "nonzero", smoothFactor: 0, interactive: false }).addTo(map));
  for (const source of data.sources) {
    if (source.dimension > 0) footprint(source.dimension, inDegrees(source).paths).addTo(map);
    pin(place(source.at), h("i.source"), 9, source.id).addTo(map);
  }
  const lights = data.receptors.map(() => h("span", sign()));
  const markers = data.receptors.map(({ id, at }, i) => pin(place(at), lights[i], 18, id, { zIndexOffset: 1000 - i }).addTo(map));
  map.on("zoomend resize", () => placeNames(map, markers));
  placeNames(map, markers);

  function show(change) {
    Object.assign(view, change);
    if (view.hour === null) play(false);
    else view.day = data.hours[view.hour].day;
    const layer = data.layers[view.layer];
    const byHour = view.hour !== null;
    const when = byHour ? data.hours[view.hour] : data.days[view.day];
    const frame = byHour ? layer.hours[view.hour] : layer.days.find(({ index }) => index === view.day);
    rectangles(layer, atob(frame?.codes ?? ""), briefing.grid).forEach((cells, level) => classes[level].setLatLngs(cells.map((cell) => [cell.map(toDegrees)])));
    lights.forEach((light, i) => (light.className = briefing.receptors[i]?.days.find(({ day }) => day === view.day)?.status ?? "no-limit"));
    const measure = layer.deposit ? [t("report.caption-day-deposit"), t("report.caption-hour-deposit")] : [t("report.caption-day"), t("report.caption-hour")];
    fill(caption, `${when.label} · ${frame ? measure[Number(byHour)] : t("room.no-frame")}`);
    const arrow = icon("arrow");
    arrow.style.rotate = `${when.windFrom}deg`;
    fill(wind, when.windFrom !== null && arrow, when.wind);
    fill(key, legend(layer));
    switches.forEach((option, i) => (option.ariaPressed = String(i === view.layer)));
    wholeDay.ariaPressed = String(!byHour);
    slider.value = byHour ? view.hour : data.hours.findIndex(({ day }) => day === view.day);
    slider.ariaValueText = when.label;
    onHour(view.hour);
  }

  let timer = null;
  function play(on) {
    clearInterval(timer);
    timer = on ? setInterval(() => show({ hour: (Number(slider.value) + 1) % data.hours.length }), 400) : null;
    fill(player, icon(on ? "pause" : "play"));
  }
  signal.addEventListener("abort", () => play(false));
  return { show: ({ pollutant, ...when }) => show({ layer: briefing.pollutants.indexOf(pollutant), ...when }) };
}

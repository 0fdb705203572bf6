// One pollutant's frames, as MapFrames.java encodes them, and their scale of colours.
import { element } from "./map.js";
import { rounded } from "./text.js";
/** @import {Translate} from "./text.js" */

/** @typedef {{index: number, codes: string}} Frame An hour or a day: a byte a cell in base 64, in rows from the south-west. */
/**
 * @typedef {{unit: string, deposit: boolean, limit: number | null, background: number, reference: number, tiedToLimit: boolean,
 *   columns: number, rows: number, pixelM: number, hours: Frame[], days: Frame[], mean?: Frame,
 *   byDay?: {background: number, reference: number, tiedToLimit: boolean}[]}} Layer Where the background changes, each day has a scale of its own.
 */

// Each class doubles the one before, and is darker, so their order shows without colour.
export const COLOURS = ["#fff3b8", "#fee08b", "#fdbf50", "#f58f2b", "#d9590e", "#8a1a7c", "#35064f"];
const REFERENCE_CLASS = 5;

/** @param {number} code A cell's byte: 128 + 16 log2(value / reference), rounded down. */
const doublings = (code) => (code - 128) / 16;

/** @type {(layer: Layer, codes: string) => L.PointTuple[][][]} By class, its rectangles, in metres from the grid's south-west corner. */
export function rectangles({ columns, pixelM }, codes) {
  /** @param {number} cell */
  const classOf = (cell) => Math.min(COLOURS.length - 1, Math.floor(doublings(codes.charCodeAt(cell))) + REFERENCE_CLASS);
  const byClass = COLOURS.map(() => /** @type {L.PointTuple[][]} */ ([]));
  // Neighbours of one class in a row make one rectangle.
  for (let start = 0, end = 1; end <= codes.length; end++) {
    if (end % columns === 0 || classOf(end) !== classOf(start)) {
      const [left, bottom] = [(start % columns) * pixelM, Math.floor(start / columns) * pixelM];
      // The map rounds corners to its pixels. With a corner at every cell, rows round alike and leave no seam.
      const xs = classOf(start) < 0 ? [] : Array.from({ length: end - start + 1 }, (_, i) => left + i * pixelM);
      /** @type {(y: number) => L.PointTuple[]} */
      const edge = (y) => xs.map((x) => [x, y]);
      byClass[classOf(start)]?.push([...edge(bottom), ...edge(bottom + pixelM).reverse()]);
      start = end;
    }
  }
  return byClass;
}

/** @type {(layer: Layer, codes: string, metres: L.PointTuple) => string} The value at a place on the grid, if it has dust. */
export function valueAt({ columns, pixelM, reference, unit }, codes, [x, y]) {
  const code = codes.charCodeAt(Math.floor(y / pixelM) * columns + Math.floor(x / pixelM));
  const value = reference * 2 ** doublings(code + 0.5);
  return code > 0 ? `${code === 255 ? ">" : "≈"} ${rounded(value, value < 100 ? 2 : 3)} ${unit}` : "";
}

/** @type {(layer: Layer, t: Translate, isFilm?: boolean) => HTMLElement[]} The scale, and what it means. */
export function legend(layer, t, isFilm) {
  const [headroom, limit, background] = [layer.reference, layer.limit, layer.background].map((value) => rounded(value, layer.byDay ? 3 : 7));
  const classes = COLOURS.map((colour, i) => {
    const edge = i === REFERENCE_CLASS && layer.tiedToLimit
      ? element("span", "at-limit", `${headroom} ${t(layer.deposit ? "report.nuisance" : "report.limit")}`)
      : element("span", "", rounded(layer.reference * 2 ** (i - REFERENCE_CLASS)));
    edge.style.borderTopColor = colour;
    return edge;
  });
  const ofLimit = layer.background > 0 ? t("report.legend-headroom", layer.unit, headroom, limit, background) : t(layer.deposit ? "report.legend-nuisance" : "report.legend-limit", layer.unit, limit);
  const hint = layer.tiedToLimit ? ofLimit : t(isFilm ? "passage.legend" : "report.legend-plain", layer.unit);
  return [element("div", "scale", ...classes), element("p", "hint", hint)];
}

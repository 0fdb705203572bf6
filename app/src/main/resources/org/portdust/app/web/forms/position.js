// The position of a source or a receptor, typed in UTM or in degrees, or taken from another.
import { fill, h } from "../base/dom.js";
import { state } from "../base/state.js";
import { fieldLabel, t } from "../base/texts.js";
import { converter } from "../map/lattice.js";
import { labelled, numberInput, put, select, wide } from "./controls.js";

export const POSITION = ["x", "y", "lat", "lon", "line", "polygon"];

const metres = ([x, y]) => [x, y].map((value) => String(Math.round(10 * value) / 10));

/** Puts a shape into an item's keys, in place of whatever position it had. */
export function setShape(keys, dimension, points) {
  const own = [["x", "y"], ["line"], ["polygon"]][dimension];
  POSITION.filter((key) => !own.includes(key)).forEach((key) => delete keys[key]);
  if (dimension === 0) [keys.x, keys.y] = metres(points[0]);
  else keys[own[0]] = points.map(metres);
  return keys;
}

/** A shape's corners, without the one that closes a ring. */
export const cornersOf = ({ dimension, paths }) => (dimension === 2 ? paths[0].slice(0, -1) : paths[0]);

export function positionEditor(values, allowsShapes, onChange) {
  const { grid, sources } = state.stored.layout;
  const { toDegrees, toMetres } = converter(grid);
  const element = h("div.fields");
  let dimension = values.line ? 1 : values.polygon ? 2 : 0;
  let inDegrees = "lat" in values;
  let shape = null;

  function pointFields() {
    const keys = inDegrees ? ["lat", "lon"] : ["x", "y"];
    const known = shape && cornersOf(shape)[0];
    const shown = keys[0] in values || !known ? keys.map((key) => values[key]) : inDegrees ? toDegrees(known).map((value) => value.toFixed(6)) : metres(known);
    const boxes = keys.map((key, i) => numberInput(key, shown[i]));
    for (const box of boxes) {
      box.removeAttribute("inputmode");
      box.oninput = () => {
        POSITION.forEach((key) => delete values[key]);
        keys.forEach((key, i) => put(values, key, boxes[i].value.trim().replace(",", ".")));
        onChange();
      };
    }
    return boxes.map((box, i) => labelled(fieldLabel(keys[i]), box));
  }

  // A line that is no pair of numbers goes to the server as it is, which says what is wrong with it.
  function cornersField() {
    const written = (point) => (inDegrees ? toDegrees(point).map((value) => value.toFixed(6)) : metres(point)).join("  ");
    const area = h("textarea", { name: "corners", rows: 4 }, shape?.dimension > 0 ? cornersOf(shape).map(written).join("\n") : "");
    area.oninput = () => {
      const pairs = area.value.split("\n").filter((line) => line.trim()).map((line) => line.trim().split(/\s*;\s*|,?\s+/).map((text) => text.replace(",", ".")));
      const point = (pair) => (inDegrees && pair.length === 2 && pair.every(isFinite) ? metres(toMetres(pair.map(Number))) : pair);
      POSITION.forEach((key) => delete values[key]);
      put(values, dimension === 1 ? "line" : "polygon", pairs.map(point));
      onChange();
    };
    return wide(labelled(t("room.corners"), area, inDegrees ? t("room.corners-degrees") : t("room.corners-metres")));
  }

  const typed = h("div.contents");
  const redraw = () => fill(typed, dimension === 0 ? pointFields() : cornersField());
  const kinds = select("geometry", [["0", t("room.point")], ["1", t("room.line")], ["2", t("room.area")]], String(dimension));
  kinds.onchange = () => {
    dimension = Number(kinds.value);
    redraw();
  };
  const units = select("coordinates", [["utm", `UTM (${grid.crs})`], ["degrees", t("room.degrees")]], inDegrees ? "degrees" : "utm");
  units.onchange = () => {
    inDegrees = units.value === "degrees";
    redraw();
  };
  const placed = sources.filter((source) => source.shape && source.id !== values.id);
  const berths = select("berth", [["", "—"], ...placed.map((source) => [source.id, source.id])], "");
  berths.onchange = () => {
    if (!berths.value) return;
    shape = placed.find((source) => source.id === berths.value).shape;
    kinds.value = dimension = shape.dimension;
    setShape(values, dimension, cornersOf(shape));
    redraw();
    onChange();
  };
  const isPlaced = POSITION.some((key) => key in values);
  fill(element,
    allowsShapes && !isPlaced && placed.length > 0 && wide(labelled(t("room.berth"), berths, t("room.berth-hint"))),
    allowsShapes && labelled(t("room.geometry"), kinds),
    allowsShapes ? labelled(t("room.coordinates"), units) : wide(labelled(t("room.coordinates"), units)),
    typed);

  /** Takes the shape as the server understood it. The first is also drawn. */
  function understood(answer) {
    shape = answer;
    if (!typed.hasChildNodes()) redraw();
  }
  return { element, understood };
}

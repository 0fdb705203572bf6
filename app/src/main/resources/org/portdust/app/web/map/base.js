// What every map has: tiles if the settings name any, the shore, the grid's edge, and pins.
import { h } from "../base/dom.js";
import { state } from "../base/state.js";
import { t } from "../base/texts.js";

/** The map is taken down when the signal aborts. */
export function createMap(element, signal, options = {}) {
  const { tiles, tiles_credit: credit } = state.workspace;
  const map = L.map(element, { zoomSnap: 0.25, maxZoom: 19, zoomControl: false, attributionControl: false, zoomAnimation: false, ...options });
  element.ariaLabel = t("report.map");
  element.role = "application";
  element.classList.toggle("has-tiles", Boolean(tiles));
  L.control.zoom({ zoomInTitle: t("report.zoom-in"), zoomOutTitle: t("report.zoom-out") }).addTo(map);
  L.control.scale({ imperial: false }).addTo(map);
  map.createPane("land").style.zIndex = 300;
  map.createPane("plume").style.zIndex = 350;
  if (tiles) L.tileLayer(tiles, { maxZoom: 19, noWrap: true }).addTo(map);
  if (tiles && credit) Object.assign(L.control({ position: "bottomright" }), { onAdd: () => h("small.credit", credit) }).addTo(map);
  const sizes = new ResizeObserver(() => map.invalidateSize());
  sizes.observe(element);
  signal.addEventListener("abort", () => {
    sizes.disconnect();
    map.remove();
  });
  return map;
}

/** Shapes have paths in degrees. Over tiles, only the shore's line is drawn. */
export function groundLayer(map, land, corners) {
  const areas = state.workspace.tiles ? [] : land.filter((shape) => shape.dimension === 2);
  map.getContainer().classList.toggle("has-sea", areas.length > 0);
  return L.layerGroup([
    ...areas.map((shape) => L.polygon(shape.paths, { pane: "land", stroke: false, fillColor: "#f7f5ef", fillOpacity: 1, interactive: false })),
    ...land.map((shape) => L.polyline(shape.paths, { color: "#7b8ca0", weight: 1, interactive: false })),
    L.polygon(corners, { color: "#7b8ca0", weight: 1.5, dashArray: "5 5", fill: false, interactive: false }),
  ]);
}

/** A road or a pile. */
export const footprint = (dimension, paths) => (dimension === 2
  ? L.polygon(paths, { color: "#4a3b2a", weight: 1.5, fillOpacity: 0.25, interactive: false })
  : L.polyline(paths, { color: "#4a3b2a", weight: 3, opacity: 0.7, interactive: false }));

/** Leaflet takes a string for HTML, so a pin and its name are given as elements. */
export function pin(at, look, size, name, options = {}) {
  const marker = L.marker(at, { icon: L.divIcon({ className: "pin", html: look, iconSize: [size, size] }), keyboard: false, ...options });
  return name === undefined ? marker : Object.assign(marker.bindTooltip(h("span", name)), { name });
}

/** Writes each name on the first side of its pin where it hides nothing. With no room, it shows on pointing. */
export function placeNames(map, markers) {
  const element = map.getContainer();
  const frame = element.getBoundingClientRect();
  const taken = [...element.querySelectorAll(".pin")].map((icon) => icon.getBoundingClientRect());
  const isFree = (box) => box.left > frame.left && box.right < frame.right
    && taken.every((other) => box.left >= other.right || other.left >= box.right || box.top >= other.bottom || other.top >= box.bottom);
  for (const marker of markers.slice(0, 60)) {
    const gap = marker.getIcon().options.iconSize[0] / 2 - 4;
    const label = (options) => marker.unbindTooltip().bindTooltip(h("span", marker.name), options).getTooltip();
    const fits = Object.entries({ right: [gap, 0], left: [-gap, 0], top: [0, -gap], bottom: [0, gap] }).some(([direction, offset]) => {
      const box = label({ permanent: true, className: "name", direction, offset }).getElement().getBoundingClientRect();
      return isFree(box) && taken.push(box);
    });
    if (!fits) label({});
  }
}

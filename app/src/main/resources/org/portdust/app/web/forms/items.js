// The dialogs that add, change and remove a source, a receptor, a rule or a material.
import { Refusal } from "../base/api.js";
import { button, fill, h } from "../base/dom.js";
import { icon } from "../base/icons.js";
import { toast } from "../base/notices.js";
import { edit, listed, state, undo } from "../base/state.js";
import { number, t } from "../base/texts.js";
import { put } from "./controls.js";
import { liveForm } from "./live.js";
import { POSITION, positionEditor } from "./position.js";
import { openSheet } from "./sheet.js";

const RARE = ["height_m", "sigma_y_m", "sigma_z_m", "reduction_factor", "rate_factor", "grab_m3", "cycle_s", "pile_radius_m", "pile_height_m",
  "bulk_density_t_m3", "wind_ms", "priority", "fixed", "catch_up_hours", "notes"];

const fields = () => h("div.fields");
const section = (title, ...body) => [h("h3", title), body];
const folded = (...body) => h("details", h("summary", t("room.more")), body);
const same = (a, b) => JSON.stringify(a) === JSON.stringify(b);

const hiddenOfPlace = (keys) => [...POSITION, keys.name && !keys.id ? "id" : "name"];

export const idOf = (item) => item.id || item.name;

export const saved = () => toast(t("room.saved"), button("plain", "undo-toast", () => undo().then(() => toast(t("room.undone"))), t("room.undo")));

/** Changes one of the scenario's lists, as an array. */
export async function editList(key, alter) {
  await edit((scenario) => {
    if (scenario[key] && typeof scenario[key] === "string") throw Refusal.of(t("room.kept-in-file", scenario[key]));
    put(scenario, key, alter(listed(scenario[key])));
  });
  saved();
}

/** Only the keys that were changed are written, so that after a conflict the other person's changes stay. */
async function itemSheet(key, original, values, live, sheet) {
  const place = (items) => {
    const index = items.findIndex((item) => (idOf(original) ? idOf(item) === idOf(original) : same(item, original)));
    if (index < 0) throw Refusal.of(t("room.item-gone"));
    return index;
  };
  const merged = (item) => {
    const keys = Object.keys({ ...original, ...values }).filter((name) => !same(original[name], values[name]));
    keys.forEach((name) => put(item, name, values[name]));
    return item;
  };
  await live.refresh();
  return openSheet({
    ...sheet,
    save: async () => {
      await live.check();
      await editList(key, (items) => (original ? items.with(place(items), merged(items[place(items)])) : [...items, { id: values.id, ...values }]));
    },
    remove: original && (() => editList(key, (items) => items.toSpliced(place(items), 1))),
  });
}

function rateSummary(rates) {
  const varies = rates.some((rate) => rate.grams_per_minute !== rates[0].grams_per_minute);
  const figure = (rate) => h("div", h("strong", number(rate.grams_per_minute)), " g/min", h("small.hint", varies && `${t("room.at-wind", rate.wind_ms)} · `, t("room.kg-day", number(rate.kg_day))));
  return [h("small", t("room.rate")), rates.length === 0 ? h("small.hint", t("room.rate-unknown")) : h("div.figures", (varies ? rates : rates.slice(0, 1)).map(figure))];
}

/** Opens a stored source or, with none, a new one that starts from some keys. */
export function editSource(original, start = {}) {
  const values = structuredClone(original ?? start);
  const [main, when, controls, rare] = [fields(), fields(), fields(), fields()];
  const summary = h("div.rate", { "aria-live": "polite" });
  const position = positionEditor(values, true, () => live.refreshSoon());
  const addMaterial = async () => {
    const material = {};
    if (await newMaterial(material)) {
      values.material = material.id;
      await live.reset();
    }
  };
  const materialButton = () => Object.assign(button("plain", "new-material", addMaterial, icon("add")), { ariaLabel: t("room.new-material"), title: t("room.new-material") });
  const live = liveForm({
    part: "source",
    values,
    groups: new Map([[main, ["id", "name", "operation", "material"]], [when, ["from", "until", "hours", "days"]], [controls, ["controls", "standby_controls"]], [rare, RARE]]),
    rest: main,
    hidden: hiddenOfPlace(values),
    beside: { material: materialButton },
    onAnswer: (form) => {
      position.understood(form.shape);
      fill(summary, rateSummary(form.rates));
    },
  });
  return itemSheet("sources", original, values, live, {
    name: "source",
    title: original ? idOf(original) : t("room.new-source"),
    summary,
    body: [main, section(t("room.when"), when), section(t("room.where"), position.element, live.loose), controls, folded(rare)],
  });
}

export function editReceptor(original, start = {}) {
  const values = structuredClone(original ?? start);
  const [main, rare] = [fields(), fields()];
  const position = positionEditor(values, false, () => live.refreshSoon());
  const live = liveForm({ part: "receptor", values, groups: new Map([[main, ["id", "name", "height_m", "notes"]]]), rest: rare, hidden: hiddenOfPlace(values), onAnswer: (form) => position.understood(form.shape) });
  return itemSheet("receptors", original, values, live, {
    name: "receptor",
    title: original ? idOf(original) : t("room.new-receptor"),
    body: [h("p.hint", t("room.receptor-hint")), main, section(t("room.where"), position.element, live.loose), folded(rare)],
  });
}

export function editRule(original, start = {}) {
  const values = structuredClone(original ?? start);
  const [main, rare] = [fields(), fields()];
  const live = liveForm({ part: "rule", values, groups: new Map([[main, ["id", "suspend_at_ms", "preset", "resume_below_ms", "catch_up", "sources"]]]), rest: rare });
  return itemSheet("rules", original, values, live, {
    name: "rule",
    title: original?.id ?? t("room.new-rule"),
    body: [h("p.hint", t("room.rule-hint")), main, live.loose, folded(rare)],
  });
}

function newMaterial(values) {
  const main = fields();
  const live = liveForm({ part: "material", values, groups: new Map(), rest: main, hidden: ["also_called", "quality", "sector"] });
  const check = async () => {
    await live.check();
    if (state.stored.layout.materials.some(({ id }) => id === values.id)) throw Refusal.of(t("room.material-exists", values.id));
  };
  return itemSheet("materials", undefined, values, { ...live, check }, { name: "material", title: t("room.new-material"), body: [h("p.hint", t("room.material-hint")), main, live.loose] });
}

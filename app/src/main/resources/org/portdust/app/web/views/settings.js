// The port's own settings, what runs unattended, and the addresses that the control room may call.
import { call, get } from "../base/api.js";
import { button, card, fill, h, heading, table } from "../base/dom.js";
import { badge, toast } from "../base/notices.js";
import { edit, listed, loadWorkspace, portClock, preview, saveText, state, watch } from "../base/state.js";
import { fieldLabel, t } from "../base/texts.js";
import { checkbox, input, labelled, numberInput, put, putIn, savingForm, select, typedNumber, wide } from "../forms/controls.js";
import { saved } from "../forms/items.js";
import { faults } from "./readiness.js";

const GRID = ["x_min", "y_min", "nx", "ny", "cell_m"];
const OPEN_STREET_MAP = { tiles: "https://tile.openstreetmap.org/{z}/{x}/{y}.png", tiles_credit: "© OpenStreetMap contributors" };

async function portForm() {
  const { scenario } = state.stored;
  const { fields } = await preview("limits", {});
  const asked = (key) => fields.find((field) => field.key === key);
  const sets = asked("limits").options;
  const pollutants = asked("pollutants").in_force ?? ["pm10", "settleable"];
  const boxes = asked("pollutants").options.map(({ id }) => checkbox("pollutants", pollutants.includes(id), id));
  const changes = new Map();
  // Only what was touched is written, so that after a conflict the other person's changes stay.
  const bound = (label, control, write, hint) => {
    control.addEventListener("input", () => changes.set(control, (edited) => write(edited, control.inputMode ? typedNumber(control.value) : control.value?.trim())));
    return labelled(label, control, hint);
  };
  const inSection = (section, key, label, hint) => bound(label, numberInput(`${section}.${key}`, scenario[section]?.[key]), (edited, value) => putIn(edited, section, key, value), hint);
  return savingForm("port", () => edit((edited) => changes.forEach((apply) => apply(edited))).then(saved), [
    h("div.fields",
      bound(fieldLabel("name"), input("name", scenario.name), (edited, value) => put(edited, "name", value)),
      sets.length > 0 && bound(fieldLabel("limits"), select("limits", sets.map(({ id }) => [id, fieldLabel(`limits.${id}`).replace("limits.", "")]), asked("limits").in_force), (edited, value) => (edited.limits = value)),
      typeof scenario.background_ug_m3?.pm10 !== "object" && inSection("background_ug_m3", "pm10", t("room.background-of", "PM10"), t("room.background-hint")),
      typeof scenario.background_ug_m3?.["pm2.5"] !== "object" && inSection("background_ug_m3", "pm2.5", t("room.background-of", "PM2.5")),
      inSection("site", "population", fieldLabel("population"), t("room.population-hint")),
      typeof scenario.site.sea_temperature_c !== "object" && inSection("site", "sea_temperature_c", fieldLabel("sea_temperature_c"), t("room.sea-hint")),
      bound(fieldLabel("pollutants"), h("fieldset.chips", boxes.map((box) => h("label", box, t(`pollutant.${box.value}`)))),
        (edited) => (edited.pollutants = boxes.filter((box) => box.checked).map((box) => box.value)))),
    h("details", h("summary", t("room.grid")), h("div.fields",
      GRID.map((key) => inSection("grid", key, fieldLabel(key))),
      inSection("site", "roughness_m", fieldLabel("roughness_m")),
      bound(fieldLabel("time_zone"), input("time_zone", scenario.site.time_zone), (edited, value) => putIn(edited, "site", "time_zone", value)))),
  ]);
}

function textForm(signal) {
  const area = h("textarea.code", { name: "text", rows: 22, spellcheck: "false", wrap: "off", "aria-label": t("room.as-text") });
  const form = savingForm("text", () => saveText(area.value).then(saved), area);
  watch("stored", signal, () => form.classList.contains("dirty") || (area.value = state.stored.text));
  return h("details.card", { open: !state.stored.layout }, h("summary", t("room.as-text")), h("p.hint", t("room.as-text-hint")), form);
}

async function roomForms() {
  let stored = await get("/settings");
  async function save(alter) {
    const settings = structuredClone(stored.settings);
    alter(settings);
    try {
      stored = await call("PUT", "/settings", settings, stored.version);
    } catch (failure) {
      if (failure.status === 412) stored = await get("/settings");
      throw failure;
    }
    toast(t("room.saved"));
  }

  const own = listed(stored.settings.unattended).find(({ port }) => port === state.id) ?? {};
  const daily = checkbox("daily", Boolean(own.daily_at));
  const at = input("daily_at", (own.daily_at ?? "06:00").padStart(5, "0"), { type: "time" });
  const live = checkbox("live", /^(true|yes|on|s[ií]|1)$/i.test(own.live));
  const saveWatch = () => save((settings) => {
    const others = listed(settings.unattended).filter(({ port }) => port !== state.id);
    const watched = { port: state.id, ...(daily.checked && { daily_at: at.value || "?" }), ...(live.checked && { live: "true" }) };
    put(settings, "unattended", daily.checked || live.checked ? [...others, watched] : others);
  });
  const unattended = savingForm("unattended", saveWatch, h("div.fields",
    labelled(t("room.daily"), daily, t("room.daily-hint")),
    labelled(t("room.daily-at", state.stored.layout?.zone ?? "UTC"), at),
    labelled(t("room.live"), live, t("room.live-hint"))));

  const boxes = Object.fromEntries(["webhook", "tiles", "tiles_credit", "provider_url"].map((key) => [key, input(key, stored.settings[key])]));
  boxes.provider_url.placeholder = stored.provider;
  boxes.language = select("language", [["en", "English"], ["es", "Español"]], stored.language);
  const fillTiles = button("plain", "osm", () => Object.entries(OPEN_STREET_MAP).forEach(([key, value]) => (boxes[key].value = value)), "OpenStreetMap");
  async function saveAddresses() {
    await save((settings) => Object.entries(boxes).forEach(([key, box]) => put(settings, key, box.value.trim())));
    // The page's security policy names the tile server, and comes only with the page.
    const before = state.workspace.tiles;
    await loadWorkspace();
    if (state.workspace.tiles !== before) location.reload();
  }
  const addresses = savingForm("addresses", saveAddresses, h("div.fields",
    wide(labelled(t("room.webhook"), boxes.webhook, t("room.webhook-hint"))),
    wide(labelled(t("room.tiles"), boxes.tiles, t("room.tiles-hint"), fillTiles)),
    labelled(t("room.tiles-credit"), boxes.tiles_credit),
    labelled(t("room.alert-language"), boxes.language),
    wide(labelled(t("room.provider-url"), boxes.provider_url))));
  return [unattended, addresses];
}

async function alertList() {
  const { alerts, total } = await get("/alerts");
  const tone = { pending: "near", sent: "within", abandoned: "exceeded" };
  return total > 0 && card(t("room.alerts"),
    table([t("room.when"), t("room.what"), t("room.outcome")], alerts.map(({ alert, state: how }) =>
      [portClock().time(alert.raised_s, state.standing.now_s), alert.text.split("\n")[0], badge(tone[how], t(`room.delivery.${how}`))])),
    total > alerts.length && h("p.hint", t("room.newest-of", alerts.length, total)));
}

export async function settingsView(root, signal) {
  const [port, [unattended, addresses], alerts] = await Promise.all([state.stored.layout && portForm(), roomForms(), alertList()]);
  const warnings = h("div.stack");
  watch("stored", signal, () => fill(warnings, faults()));
  fill(root,
    heading(t("room.settings"), t("room.settings-hint", state.workspace.folder)),
    warnings,
    h("div.columns.even",
      h("div.stack", port && card(t("room.this-port"), port), card(t("room.unattended"), unattended)),
      h("div.stack", card(t("room.addresses"), h("div.stack", h("p.hint", t("room.addresses-hint")), addresses)), alerts)),
    textForm(signal));
}

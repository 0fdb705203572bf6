// Where a port's readings come from, and how they are used.
import { address, call, get } from "../base/api.js";
import { fill, h } from "../base/dom.js";
import { inLabels, list, notice, problemList } from "../base/notices.js";
import { port } from "../base/port.js";
import { edit, portPath, startRun } from "../base/state.js";
import { t } from "../base/texts.js";
import { filePicker, input, labelled, numberInput, putIn, savingForm, typedNumber, wide } from "./controls.js";
import { saved } from "./items.js";
/** @import {Scenario} from "../base/port.js" */

/** @param {string} url The control room calls only the addresses in its settings, so a new one goes there first. */
async function permit(url) {
  const { settings, version } = await get("/settings");
  const permitted = [settings.readings_urls ?? []].flat();
  if (!permitted.includes(url)) await call("PUT", "/settings", { ...settings, readings_urls: [...permitted, url] }, version);
}

function uploader() {
  const outcome = h("div.arrival", { role: "status" });
  /** @param {File} file */
  async function send(file) {
    try {
      const { readings, account, warnings } = await call("POST", portPath(`/readings?name=${encodeURIComponent(file.name)}`), file);
      fill(outcome, notice(warnings.length === 0 ? "within" : "near", h("strong", t("room.readings-kept", readings)), list([...warnings, ...account].map(inLabels))));
      if (port.stored.problems.length === 0) await startRun({ kind: "forecast" });
    } catch (failure) {
      fill(outcome, problemList(failure));
    }
  }
  return [h("p.hint", t("room.readings-hint")), filePicker("primary", "readings", t("room.upload-readings"), send), outcome];
}

export async function readingsForms() {
  const keys = port.stored.scenario.observations ?? {};
  const { settings } = await get("/settings");
  // The scenario has the address without its key, which only the settings hold.
  const withoutKey = (/** @type {string} */ url) => url.replace(/([?&])apikey=[^&]*(&|$)/i, (all, before, after) => (after ? before : ""));
  const url = input("readings_url", [settings.readings_urls ?? []].flat().findLast((own) => withoutKey(own) === keys.url) ?? keys.url);
  const stations = input("background", [keys.background ?? []].flat().join(", "));
  const chance = numberInput("alert_chance_pct", keys.alert_chance_pct);
  chance.placeholder = "30";
  async function save() {
    if (url.value.trim()) await permit(url.value.trim());
    await edit((/** @type {Scenario} */ scenario) => {
      putIn(scenario, "observations", "url", withoutKey(url.value.trim()));
      putIn(scenario, "observations", "background", stations.value.split(/[,;]/).map((/** @type {string} */ name) => name.trim()).filter(Boolean));
      putIn(scenario, "observations", "alert_chance_pct", typedNumber(chance.value));
    });
    saved();
  }
  const files = [keys.file ?? [], keys.files ?? []].flat();
  return h("div.stack", uploader(),
    files.length > 0 && h("p.hint", t("room.readings-files", files.join(", "))),
    savingForm("readings", save, h("div.fields",
      wide(labelled(t("room.readings-url"), url, t("room.readings-url-hint"))),
      labelled(t("room.background-stations"), stations, t("room.background-stations-hint")),
      labelled(t("room.alert-chance"), chance, t("room.alert-chance-hint")))),
    h("p.hint.address", t("room.readings-post", new URL(address(portPath("/readings")), location.href).href)));
}

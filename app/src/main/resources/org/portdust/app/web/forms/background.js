// The PM10 background that a scenario states: where it comes from, and any value typed for the next days.
import { fill, h, table } from "../base/dom.js";
import { port } from "../base/port.js";
import { edit, listed, portClock, upload } from "../base/state.js";
import { nearDayName, t } from "../base/texts.js";
import { filePicker, labelled, numberInput, put, putIn, savingForm, select, typedNumber, wide } from "./controls.js";
import { saved } from "./items.js";
/** @import {BackgroundKeys, Scenario, TypedDay} from "../base/port.js" */

const DAYS_OFFERED = 3;
const DAY_MS = 86_400_000;

/** The keys that go when the file or the provider does. */
const KEYS_OF = {
  file: ["file", "time_zone", "stamp", "date_order", "unit", "valid_flags", "columns"],
  provider: ["provider", "url", "key_file", "timeout_s", "retries"],
};

/** @type {(scenario: Scenario) => BackgroundKeys} A number alone is the usual value. */
function keysIn(scenario) {
  const stated = scenario.background_ug_m3?.pm10;
  return typeof stated === "object" ? { ...stated } : { usual: stated };
}

/** @type {(date: string, typed: TypedDay | undefined, today: string) => {date: string, name: string, boxes: HTMLInputElement[]}} */
function dayRow(date, typed, today) {
  const name = nearDayName(date, today);
  const boxes = [numberInput(`value-${date}`, typed?.value), numberInput(`desert-dust-${date}`, typed?.desert_dust)];
  [t("room.typed-value"), t("room.typed-dust")].forEach((label, i) => (boxes[i].ariaLabel = `${name}: ${label}`));
  return { date, name, boxes };
}

export function backgroundForm() {
  const stored = keysIn(port.stored.scenario);
  const today = portClock().date(port.standing.now_s);
  const dates = Array.from({ length: DAYS_OFFERED }, (_, i) => new Date(Date.parse(today) + i * DAY_MS).toISOString().slice(0, 10));
  const rows = dates.map((date) => dayRow(date, listed(stored.days).find((day) => day.date === date), today));
  const usual = numberInput("usual", stored.usual);
  const origins = [["none", t("room.background-from-none")], ["provider", t("room.background-from-cams")], ["file", t("room.background-from-file")]];
  const origin = select("origin", origins, stored.file ? "file" : stored.provider ? "provider" : "none");
  let { file } = stored;
  const fileName = h("small.hint", file ?? "");
  const picker = h("div.actions", filePicker("plain", "background-file", t("room.upload"), async (/** @type {File} */ chosen) => {
    file = await upload(chosen);
    fill(fileName, file);
  }), fileName);
  const showPicker = () => (picker.hidden = origin.value !== "file");
  origin.addEventListener("change", showPicker);
  showPicker();

  /** @param {Scenario} scenario */
  function write(scenario) {
    const keys = keysIn(scenario);
    Object.entries(KEYS_OF).filter(([kind]) => kind !== origin.value).flatMap(([, own]) => own).forEach((key) => put(keys, key, undefined));
    if (origin.value === "provider") keys.provider = "open-meteo";
    if (origin.value === "file") put(keys, "file", file);
    put(keys, "usual", typedNumber(usual.value));
    const typed = rows.filter(({ boxes }) => boxes.some((box) => box.value.trim())).map(({ date, boxes }) => {
      const day = { date };
      ["value", "desert_dust"].forEach((key, i) => put(day, key, typedNumber(boxes[i].value)));
      return day;
    });
    put(keys, "days", [...listed(keys.days).filter(({ date }) => !dates.includes(date)), ...typed]);
    putIn(scenario, "background_ug_m3", "pm10", Object.keys(keys).some((key) => key !== "usual") ? keys : keys.usual);
  }

  return savingForm("background", () => edit(write).then(saved), [
    h("div.fields",
      wide(labelled(t("room.background-from"), origin, t("room.background-from-hint"))),
      wide(picker),
      labelled(t("room.background-usual"), usual, t("room.background-hint"))),
    h("div.typed-days", table([t("report.day"), t("room.typed-value"), t("room.typed-dust")], rows.map(({ name, boxes }) => [name, ...boxes]))),
    h("p.hint", t("room.typed-hint")),
  ]);
}

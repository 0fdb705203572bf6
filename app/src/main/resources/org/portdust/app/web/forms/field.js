// One field of a form that the server describes.
import { fill, h } from "../base/dom.js";
import { inLabels } from "../base/notices.js";
import { upload } from "../base/state.js";
import { decimal, fieldLabel, number, t, textOr } from "../base/texts.js";
import { checkbox, filePicker, input, labelled, numberInput, select, timeInput, typedNumber } from "./controls.js";

const TIMES = ["from", "until"];
const HUGE = 1e5;

const optionLabel = (key, { id, label }) => label ?? textOr(`field.${key}.${id}`, key === "operation" ? textOr(`operation.${id}`, id) : id);

/** The control, and how its value is read. What the server understood settles a value written by another name. */
function controlFor({ key, type, options, required, in_force: inForce }, value) {
  if (type === "flag") {
    const box = checkbox(key, inForce === true);
    return [box, () => String(box.checked)];
  }
  if (type === "list" && options.length > 0) {
    const chosen = value === undefined ? [] : [inForce ?? value].flat();
    const offered = [...options, ...chosen.filter((id) => !options.some((option) => option.id === id)).map((id) => ({ id }))];
    const boxes = offered.map((option) => checkbox(key, chosen.includes(option.id), option.id));
    const group = h("fieldset.chips", boxes.map((box, i) => h("label", box, optionLabel(key, offered[i]))));
    return [group, () => boxes.filter((box) => box.checked).map((box) => box.value)];
  }
  if (options.length > 0) {
    const chosen = value === undefined ? "" : (inForce ?? value);
    const usual = value === undefined && options.find((option) => option.id === inForce);
    const pairs = options.map((option) => [option.id, optionLabel(key, option)]);
    if (chosen && !options.some((option) => option.id === chosen)) pairs.unshift([chosen, chosen]);
    if (!required || !chosen) pairs.unshift(["", usual ? t("room.usual", optionLabel(key, usual)) : "—"]);
    const menu = select(key, pairs, chosen);
    return [menu, () => menu.value];
  }
  const text = [value ?? []].flat().join(", ");
  const box = TIMES.includes(key) ? timeInput(key, text) : type === "number" ? numberInput(key, text) : input(key, text);
  const items = () => box.value.split(/[,;]/).map((item) => item.trim()).filter(Boolean);
  const isList = type === "list" || Array.isArray(value) || Array.isArray(inForce);
  return [box, () => (isList ? items() : type === "number" ? typedNumber(box.value) : box.value.trim())];
}

/** The fields of two descriptions with one signature can share an element. */
export const signature = ({ options, type }) => (options.length > 0 ? options.map((option) => option.id).join() : String(type === "flag"));

export function makeField(field, value, onChange, ...beside) {
  const [control, read] = controlFor(field, value);
  const pick = async (file) => {
    control.value = await upload(file);
    control.dispatchEvent(new Event("input", { bubbles: true }));
  };
  const element = labelled(fieldLabel(field.key), control, "", field.type === "file" && filePicker("plain", `${field.key}-file`, value ? t("room.replace") : t("room.upload"), pick), beside);
  control.addEventListener(control.tagName === "SELECT" ? "change" : "input", () => onChange(read()));

  function update({ key, range, required, in_force: inForce }, isEmpty, errors) {
    const usual = isEmpty && inForce !== null ? [inForce].flat().map((item) => (typeof item === "number" ? number(item) : item)).join(", ") : "";
    const bounds = range && range.highest < HUGE && t("room.range", decimal(range.lowest), decimal(range.highest));
    const isBox = control.tagName === "INPUT" && control.type !== "checkbox";
    if (isBox) control.placeholder = usual;
    if (control.type === "checkbox" && isEmpty) control.checked = inForce === true;
    element.classList.toggle("required", required);
    control.ariaRequired = String(required);
    control.ariaInvalid = String(errors.length > 0);
    fill(element.querySelector(".hint"), [textOr(`field.${key}.hint`), isBox && usual && range && t("room.by-default", usual), bounds].filter(Boolean).join(" · "));
    fill(element.querySelector(".error"), errors.map(inLabels).join(" "));
  }
  return { element, control, update };
}

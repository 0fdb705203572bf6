// The labelled controls of forms. Values are kept as text, as a scenario file has them.
import { button, h } from "../base/dom.js";
import { icon } from "../base/icons.js";
import { problemList } from "../base/notices.js";
import { decimal, t } from "../base/texts.js";

let made = 0;

/** A control with its label, and lines for a hint and an error, which are tied to it for a screen reader. */
export function labelled(label, control, hint = "", ...beside) {
  const id = `control-${++made}`;
  control.id = id;
  control.setAttribute("aria-describedby", `${id}-notes`);
  const notes = h("div", { id: `${id}-notes` }, h("small.hint", hint), h("small.error"));
  if (control.type === "checkbox") return h("div.field.wide", h("label.check", control, label), notes);
  if (control.tagName === "FIELDSET") {
    control.prepend(h("legend", label));
    return h("div.field.wide", control, notes);
  }
  return h("div.field", h("label", { for: id }, label), h("div.beside", control, beside), notes);
}

export function wide(field) {
  field.classList.add("wide");
  return field;
}

export const input = (name, value = "", attributes = {}) => h("input", { name, value, autocomplete: "off", ...attributes });

export const numberInput = (name, value = "") => input(name, decimal(value), { inputmode: "decimal" });

/** Options are pairs of a value and its label. */
export const select = (name, options, chosen) => h("select", { name }, options.map(([value, label]) => h("option", { value, selected: value === chosen }, label)));

export const checkbox = (name, checked, value) => h("input", { type: "checkbox", name, checked, value });

/** A date and time. One that the browser's control cannot show, as with an offset, is typed as text. */
export const timeInput = (name, value = "") => input(name, value, /^(\d{4}-\d\d-\d\dT\d\d:\d\d)?$/.test(value) ? { type: "datetime-local" } : {});

/** A decimal comma becomes a point. 1,500 is left for the server, which asks what it means. */
export const typedNumber = (text) => (/^-?[1-9]\d{0,2},\d{3}$/.test(text.trim()) ? text.trim() : text.trim().replace(/^(-?\d+),(\d+)$/, "$1.$2"));

/** Sets a key, or takes it out if the value is empty. */
export function put(keys, key, value) {
  if (value === undefined || value.length === 0) delete keys[key];
  else keys[key] = value;
}

/** Likewise in a section, which goes when it is left empty. */
export function putIn(tree, section, key, value) {
  const keys = { ...tree[section] };
  put(keys, key, value);
  put(tree, section, Object.keys(keys).length > 0 ? keys : undefined);
}

export function filePicker(kind, name, label, onFile) {
  const chooser = h("input", { type: "file", name, hidden: true });
  chooser.onchange = async () => {
    const [file] = chooser.files;
    try {
      if (file) await onFile(file);
    } finally {
      chooser.value = "";
    }
  };
  return h("span", chooser, button(kind, name, () => chooser.click(), icon("upload"), label));
}

/** A form that shows why it was refused, and is marked dirty from a change until it is saved. */
export function savingForm(name, save, body, { label = t("room.save"), more = [], summary } = {}) {
  const outcome = h("div.outcome");
  const submit = h("button.primary", { type: "submit", "data-key": `save-${name}` }, label);
  const form = h("form", { name, novalidate: true }, h("div.body", body), h("footer", summary, outcome, h("div.actions", more, submit)));
  form.oninput = () => form.classList.add("dirty");
  form.attempt = async (work) => {
    if (form.ariaBusy === "true") return;
    form.ariaBusy = "true";
    try {
      await work();
      outcome.replaceChildren();
      form.classList.remove("dirty");
    } catch (failure) {
      outcome.replaceChildren(problemList(failure));
    } finally {
      form.ariaBusy = "false";
    }
  };
  form.onsubmit = (event) => {
    event.preventDefault();
    form.attempt(save);
  };
  return form;
}

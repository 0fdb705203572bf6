// A form in a dialog at the side of the page.
import { button, h } from "../base/dom.js";
import { icon } from "../base/icons.js";
import { t } from "../base/texts.js";
import { savingForm } from "./controls.js";

/** `save` and `remove` close the dialog unless they throw. `closed` tells whether either did its work. */
export function openSheet({ name, title, body, summary, save, remove, label }) {
  const closing = (work) => async () => {
    await work();
    dialog.close("done");
  };
  const more = [
    remove && button("danger", "remove", () => form.attempt(closing(remove)), t("room.remove")),
    button("plain", "cancel", () => dialog.close(), t("room.cancel")),
  ];
  const form = savingForm(name, closing(save), body, { label, more, summary });
  const close = button("quiet", "close", () => dialog.close(), icon("close"));
  close.ariaLabel = t("room.close");
  const dialog = h("dialog.sheet", { "aria-label": title }, h("header", h("h2", title), close), form);
  const opener = document.activeElement?.dataset.key;
  document.body.append(dialog);
  dialog.showModal();
  form.querySelector("input:not([hidden]), select")?.focus();
  return new Promise((resolve) => {
    dialog.onclose = () => {
      dialog.remove();
      // The button that opened the dialog may have been drawn anew.
      [...document.querySelectorAll("[data-key]")].findLast((element) => element.dataset.key === opener)?.focus();
      resolve(dialog.returnValue === "done");
    };
  });
}

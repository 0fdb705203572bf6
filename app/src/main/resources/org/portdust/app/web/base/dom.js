// Builds elements. A string only ever becomes a text node, so that a user's name stays text.

/** h("a.button", {href, onclick}, child, [children]). A child or an attribute that is false or absent is left out. */
export function h(selector, ...children) {
  const [tag, ...classes] = selector.split(".");
  const element = document.createElement(tag);
  element.classList.add(...classes.filter(Boolean));
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) element[name] = value;
    else if (name === "style") Object.assign(element.style, value);
    else if (name.startsWith("aria-") || (value !== false && value != null)) element.setAttribute(name, value);
  }
  return fill(element, children);
}

export function fill(element, ...children) {
  element.replaceChildren(...children.flat(Infinity).filter((child) => child !== false && child != null));
  return element;
}

/** Like fill, but a child that stays is not moved, and so keeps the focus. */
export function arrange(element, children) {
  [...element.children].filter((child) => !children.includes(child)).forEach((child) => child.remove());
  children.forEach((child, i) => element.children[i] === child || element.insertBefore(child, element.children[i] ?? null));
}

/** Like fill, but the focus goes back to the new element with the same data-key. */
export function refill(element, ...children) {
  const key = element.contains(document.activeElement) && document.activeElement.dataset.key;
  fill(element, children);
  if (key) [...element.querySelectorAll("[data-key]")].find((again) => again.dataset.key === key)?.focus();
}

export const button = (kind, key, onclick, ...children) => h(`button.${kind}`, { type: "button", "data-key": key, onclick }, children);

export const card = (title, ...children) => h("section.card", title && h("h2", title), children);

export const heading = (title, hint, ...actions) => h("header.heading", h("div", h("h1", title), hint && h("p.hint", hint)), h("div.actions", actions));

/** A table that scrolls sideways on a narrow screen. A heading that starts with # is that of a column of numbers. */
export function table(headings, rows) {
  const kind = (column) => (headings[column].startsWith("#") ? ".n" : "");
  return h("div.scroll", { tabindex: 0 }, h("table",
    h("thead", h("tr", headings.map((text, column) => h(`th${kind(column)}`, { scope: "col" }, text.replace(/^#/, ""))))),
    h("tbody", rows.map((cells) => h("tr", cells.map((cell, column) => h(`td${kind(column)}`, [cell])))))));
}

export const percent = (share) => `${100 * Math.max(0, Math.min(1, share))}%`;

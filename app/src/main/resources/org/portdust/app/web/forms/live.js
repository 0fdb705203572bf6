// A form whose fields are those that the server's reader asks for, given what is filled in so far.
import { Refusal } from "../base/api.js";
import { arrange, fill, h } from "../base/dom.js";
import { problemList } from "../base/notices.js";
import { preview } from "../base/state.js";
import { t } from "../base/texts.js";
import { put } from "./controls.js";
import { makeField, signature } from "./field.js";

/**
 * Edits `values` in place. `groups` maps a group's element to its keys; a key that none lists goes to `rest`, and one
 * in `hidden` nowhere. `onAnswer` gets each of the server's answers.
 */
export function liveForm({ part, query = () => "", values, groups, rest, hidden = [], beside = {}, onAnswer = () => {} }) {
  const loose = h("div");
  const made = new Map();
  let form = { fields: [], problems: [] };
  let strict = false;
  let latest;
  let timer;

  function fieldFor(field) {
    if (made.get(field.key)?.signature !== signature(field)) {
      const changed = (value) => {
        put(values, field.key, value);
        refreshSoon(field.options.length > 0 ? 0 : 300);
      };
      made.set(field.key, { ...makeField(field, values[field.key], changed, beside[field.key]?.()), signature: signature(field) });
    }
    return made.get(field.key);
  }

  const isMissing = (field) => field.required && values[field.key] === undefined;

  function draw() {
    const fields = form.fields.filter((field) => !hidden.includes(field.key));
    const byGroup = new Map([...groups.keys(), rest].map((group) => [group, []]));
    for (const field of fields) {
      const errors = form.problems.filter((problem) => problem.where === field.key).map((problem) => problem.message);
      fieldFor(field).update(field, values[field.key] === undefined, strict && isMissing(field) ? [t("room.required")] : errors);
      byGroup.get([...groups].find(([, keys]) => keys.includes(field.key))?.[0] ?? rest).push(field.key);
    }
    for (const [group, keys] of byGroup) {
      const rank = (key) => (groups.get(group)?.includes(key) ? groups.get(group).indexOf(key) : Infinity);
      arrange(group, keys.sort((a, b) => rank(a) - rank(b) || 0).map((key) => made.get(key).element));
    }
    const others = form.problems.filter(({ where }) => !fields.some((field) => field.key === where) && (where || (strict && !fields.some(isMissing))));
    fill(loose, others.length > 0 && problemList({ problems: others }));
  }

  // A key that the reader asked for before, and no longer does, belonged to another operation.
  async function ask(request) {
    const answer = await request;
    if (request !== latest) return;
    const before = form.fields;
    form = answer.form ?? answer;
    const gone = before.filter(({ key }) => !form.fields.some((field) => field.key === key));
    const wasFilled = gone.some(({ key }) => key in values);
    gone.forEach(({ key }) => made.delete(key) && delete values[key]);
    if (wasFilled && gone.every(({ key }) => !(key in values))) return refresh();
    draw();
    onAnswer(answer);
  }

  function refresh() {
    clearTimeout(timer);
    return ask((latest = preview(part + query(), values)));
  }

  function refreshSoon(ms = 300) {
    clearTimeout(timer);
    timer = setTimeout(refresh, ms);
  }

  /** Draws the controls anew, after `values` was changed from outside. */
  function reset() {
    made.clear();
    form = { fields: [], problems: [] };
    return refresh();
  }

  /** Throws, and shows where, unless the form is sound. */
  async function check() {
    strict = true;
    await refresh();
    const invalid = [...made.values()].find(({ control }) => control.isConnected && control.ariaInvalid === "true");
    invalid?.element.closest("details")?.setAttribute("open", "");
    invalid?.control.focus();
    if (invalid) throw Refusal.of(t("room.mend-fields"));
  }

  return { loose, refresh, refreshSoon, reset, check };
}

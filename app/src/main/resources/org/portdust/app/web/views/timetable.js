// When each source works, as a chart; ships are added here, or imported from a spreadsheet.
import { button, fill, h, heading, refill } from "../base/dom.js";
import { icon } from "../base/icons.js";
import { list, notice } from "../base/notices.js";
import { listed, portClock, preview, state, upload, watch } from "../base/state.js";
import { decimal, t } from "../base/texts.js";
import { filePicker } from "../forms/controls.js";
import { editList, editSource, idOf } from "../forms/items.js";
import { openSheet } from "../forms/sheet.js";
import { describeSource, openItem } from "./layout.js";
import { faults, unreadable } from "./readiness.js";
import { workChart } from "./work-chart.js";

const addShip = (day) => editSource(undefined, { operation: "ship-unloading", from: `${day}T06:00`, until: `${day}T22:00`, hours: ["06:00-22:00"] });

const removeCalls = (ids) => openSheet({
  name: "remove-gone",
  title: t("room.remove-gone", ids.length),
  label: t("room.remove"),
  body: list(ids),
  save: () => editList("sources", (sources) => sources.filter((source) => !ids.includes(idOf(source)))),
});

async function importSheet(file) {
  const kept = { file: await upload(file) };
  const { added, changed, warnings } = await preview("timetable", kept);
  const part = (title, ids) => ids.length > 0 && [h("h3", `${title} (${ids.length})`), list(ids)];
  await openSheet({
    name: "import",
    title: file.name,
    label: t("room.import-confirm"),
    body: [notice("within", t("room.import-sound")), warnings.length > 0 && notice("near", list(warnings)), part(t("room.import-added"), added), part(t("room.import-changed"), changed)],
    // The rows are laid over the sources again, as those may have changed meanwhile.
    save: async () => {
      const { sources } = await preview("timetable", kept);
      await editList("sources", () => sources);
    },
  });
}

function template(day) {
  const berth = state.stored.layout.sources.map(({ id }) => id).find((id) => /^[\p{L}\d][\p{L}\d _.-]*$/u.test(id)) ?? "";
  return `data:text/csv;charset=utf-8,${encodeURIComponent(`\ufeff${t("room.template-headings")}\r\n${t("room.template-row", berth, day)}\r\n`)}`;
}

export function timetableView(root, signal) {
  if (!state.stored.layout) return fill(root, unreadable());
  const [warnings, chart, tidy] = [h("div.stack"), h("div"), h("div.contents")];
  const first = h("input", { type: "date", name: "first-day", "aria-label": t("room.first-day"), onchange: () => first.validity.valid && first.value && draw() });
  Object.assign(first, { min: "1900-01-01", max: "2200-01-01", value: portClock().date(state.stored.layout.days[0].start_s) });
  const dayAfter = (days) => new Date(Date.parse(first.value || Date()) + days * 86400000).toISOString().slice(0, 10);
  const pager = (name, label, days) => Object.assign(button("plain", name, () => draw(dayAfter(days)), icon(name)), { ariaLabel: label });
  fill(root,
    heading(t("room.timetable-title"), t("room.timetable-hint", state.stored.layout.zone),
      filePicker("plain", "timetable", t("room.import"), importSheet),
      button("primary", "add-ship", () => addShip(dayAfter(1)), icon("add"), t("room.add-ship"))),
    warnings,
    h("section.card.stack", h("div.actions.paging", pager("back", t("room.day-before"), -1), first, pager("next", t("room.day-after"), 1), tidy), chart),
    h("details.card", h("summary", t("room.import-help")), h("p", t("room.import-columns")),
      h("p", h("a", { href: template(dayAfter(1)), download: t("room.template-name") }, t("room.template")))));

  async function draw(day = first.value) {
    first.value = day;
    const { stored } = state;
    fill(warnings, faults());
    if (!stored.layout) return fill(chart);
    const layout = day === portClock().date(stored.layout.days[0].start_s) ? stored.layout : await preview("layout", { from: `${day}T12:00` });
    if (day !== first.value || stored !== state.stored) return;
    const rows = layout.sources.slice(0, stored.layout.sources.length).map(({ id, worked }, i) => {
      const { tonnes_per_day: tonnes, from, until } = listed(stored.scenario.sources)[i] ?? {};
      const detail = [describeSource(i), tonnes && t("room.tonnes-day", decimal(tonnes))].filter(Boolean).join(" · ");
      return {
        head: button("entry", `sources-${id}`, async () => openItem("sources", i), h("span", h("b", id), h("small", detail))),
        spells: worked.map((spell) => ({ ...spell, tone: (from || until) && "call" })),
      };
    });
    refill(chart, rows.length === 0 ? h("p.hint", t("room.no-sources")) : [
      workChart(layout.days, rows, state.standing.now_s),
      h("p.keys.hint", h("span", h("i.spell.call"), t("room.key-call")), h("span", h("i.spell"), t("room.key-regular"))),
    ]);
    const gone = stored.layout.sources.filter((source) => source.gone).map(({ id }) => id);
    fill(tidy, gone.length > 0 && button("danger", "remove-gone", () => removeCalls(gone), t("room.remove-gone", gone.length)));
  }
  return watch("stored", signal, () => draw(first.value || dayAfter(0)));
}

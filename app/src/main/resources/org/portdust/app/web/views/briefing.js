// One forecast: the verdict, what to do, who is to blame, each receptor's days and hours, and the plume.
import { address, get } from "../base/api.js";
import { button, fill, h, percent } from "../base/dom.js";
import { icon } from "../base/icons.js";
import { inLabels, list, sign } from "../base/notices.js";
import { portPath, state } from "../base/state.js";
import { clockOf, dayName, decimal, nearDayName, number, t } from "../base/texts.js";
import { converter } from "../map/lattice.js";
import { plumeMap } from "../report/plume.js";
import { measuredCard } from "./measured.js";

const MOST_BLAMED = 4;
const RANK = ["no-limit", "within", "near", "incomplete", "exceeded"];

export const runPath = (run, rest = "") => portPath(`/runs/${run.id}${rest}`, run.port);

export const runLinks = (run) => [
  h("a.button.plain", { href: address(runPath(run, "/files/report.html")), target: "_blank", rel: "noopener", "data-key": "report" }, icon("report"), t("room.report")),
  h("a.button.plain", { href: address(runPath(run, "/results.zip")), download: "", "data-key": "zip" }, icon("download"), t("room.download-all")),
];

export const loadBriefing = (run) => Promise.all([get(runPath(run, "/views/briefing")), get(runPath(run, "/views/plume"))]);

const isNuisance = ({ pollutant }) => pollutant === "settleable";
const isLegalWorry = (light) => !isNuisance(light) && ["near", "exceeded"].includes(light.status);
const statusText = (light) => light.note?.label ?? t(isNuisance(light) && ["near", "exceeded"].includes(light.status) ? `status.nuisance.${light.status}` : `status.${light.status}`);
const shortChance = (chance) => `${chance < 0.01 ? "< 1" : chance >= 0.99 ? "> 99" : Math.floor(100 * chance)} %`;
const total = (light) => (light.total === null ? "–" : decimal(light.total));
const level = ({ status, share_of_limit: share }) => (status === "exceeded" && share > 2 ? "far" : status === "within" && share > 0.65 ? "raised" : status);

function cause(light, day, clock, advice) {
  const note = light.note ?? {};
  const others = 1 - light.blame.slice(0, MOST_BLAMED).reduce((sum, { share }) => sum + share, 0);
  const shares = [...light.blame.slice(0, MOST_BLAMED), { source: t("room.others"), share: others }].filter(({ share }) => share >= 0.005);
  return [
    h(`div.reading.${light.status}`,
      h("h2", `${light.receptor} · ${day}`),
      h("p.figure", h("strong", total(light)), ` ${light.unit}`),
      h("p.hint", [t(`pollutant.${light.pollutant}`), light.limit !== null && t(isNuisance(light) ? "report.nuisance-of" : "report.limit-of", decimal(light.limit)), light.background > 0 && t("room.background", number(light.background)), note.desert_dust >= 1 && t("room.desert-dust", number(note.desert_dust))].filter(Boolean).join(" · ")),
      note.odds && h("p.odds", `${inLabels(note.odds)}.`),
      note.chance != null && note.measured !== null && h("p.hint", t("room.measured-so-far", number(note.measured))),
      light.peak_s !== null && light.blame.length > 0 && !note.other_cause && h("p.hint", t("report.peak-hour", clock.hour(light.peak_s)))),
    h("div",
      h("h2", t(note.other_cause ? "room.cause" : "room.blame")),
      note.other_cause ? h("p.other-cause", note.other_cause) : light.blame.length === 0 ? h("p.hint", t("room.no-dust"))
        : h("div.shares", shares.map(({ source, share }) => [h("span", source), h("span.bar", h("i", { style: { width: percent(share) } })), h("span.n", `${Math.round(100 * share)} %`)]))),
    h(`div.action.${light.status}`, h("h2", t("room.action")), h("p", inLabels(light.action)), advice, light.also_exceeded.map((line) => h("small.block", inLabels(line)))),
  ];
}

function strip(row, clock, onPick) {
  const risky = row.hours.filter(({ status }) => status === "exceeded").map((hour) => clock.time(hour.start_s));
  const cell = (hour, i) => h(`i.${level(hour)}.${i > 0 && clock.hour(hour.start_s) === "00:00" ? "midnight" : ""}`, {
    title: `${clock.time(hour.start_s)} · ${hour.status === "incomplete" ? t("report.no-weather") : t(isNuisance(hour) ? "report.share-of-nuisance" : "room.share-of-limit", t(`pollutant.${hour.pollutant}`), Math.round(100 * hour.share_of_limit))}`,
    onclick: () => onPick(hour.pollutant, { mode: "hour", hour: i }),
  });
  return h("div.strip", { role: "img", "aria-label": risky.length > 0 ? t("room.risky-hours", risky.join("; ")) : t("room.no-risky-hours") }, row.hours.map(cell));
}

function hourScale(hours, clock) {
  const every = hours.length <= 26 ? 6 : hours.length <= 74 ? 12 : 24;
  return h("div.hours", { "aria-hidden": true }, hours.map(({ start_s: start }) => {
    const hour = parseInt(clock.hour(start), 10);
    return h("i", hour % every === 0 && (hour === 0 ? h("b", dayName(clock.date(start)).split(" ")[0]) : `${hour}h`));
  }));
}

/** Fills an element that is in the page. `facts` go under the headline. */
export function drawBriefing(element, signal, [briefing, plume], facts, plans = {}) {
  const clock = clockOf(briefing.zone);
  for (const light of [...briefing.days, ...briefing.receptors.flatMap((row) => row.days)]) {
    light.note = briefing.notes?.find((note) => ["date", "receptor", "pollutant"].every((key) => note[key] === light[key]));
  }
  const day = (light) => nearDayName(light.date, clock.date(state.standing.now_s));
  const [detail, mapCard] = [h("div.cause", { "aria-live": "polite" }), h("section.card.plume", h("h2", t("room.plume")))];
  const { hours } = briefing.receptors[0];
  const buttons = new Map();
  const show = (pollutant, when) => showOnMap({ layer: briefing.pollutants.indexOf(pollutant), ...when });

  function choose(light) {
    fill(detail, cause(light, day(light), clock, plans.advice));
    buttons.forEach((option, own) => (option.ariaPressed = String(own.day === light.day && own.receptor === light.receptor)));
    show(light.pollutant, { mode: "day", day: light.day, hour: plume.hours.findIndex((hour) => hour.day === light.day) });
  }

  function lightButton(light, name) {
    const option = button(`light.${light.status}`, `light-${name}-${light.day}`, () => choose(light), sign(), h("span", h("b", total(light)), h("small", light.pollutant === "settleable" ? t("room.deposit") : t(`pollutant.${light.pollutant}`)), light.note?.chance != null && h("small.chance", shortChance(light.note.chance))));
    option.ariaLabel = `${name}, ${day(light)}: ${statusText(light)}, ${total(light)} ${light.unit}${light.note?.odds ? `. ${light.note.odds}` : ""}`;
    option.title = `${statusText(light)} · ${light.unit}`;
    buttons.set(light, option);
    return option;
  }

  const rows = briefing.receptors.map((row) => {
    const name = row.id === "worst-cell" ? t("report.worst-cell") : row.id;
    return h("tr", h("th", { scope: "row" }, name), row.days.map((light) => h("td", lightButton(light, name))), hours.length > 0 && h("td.risk", strip(row, clock, show)));
  });
  const dayChip = (light) => button(`day.${light.status}`, `day-${light.day}`, () => choose(light), sign(), h("span", h("b", day(light)), h("small", statusText(light))));
  const warned = briefing.warnings.length > 0 && button("link", "warnings", () => element.querySelector(".notes summary").focus(), t("report.see-warnings", briefing.warnings.length));
  const notes = (title, lines, open) => lines.length > 0 && h("details", { open }, h("summary", `${title} (${lines.length})`), list(lines.map(inLabels)));
  fill(element,
    h(`section.card.verdict.${briefing.status}`,
      h("div.headline", sign(), h("div", h("h1", briefing.headline), briefing.long_term.map((line) => h("p", line)), facts, warned), h("div.days", briefing.days.map(dayChip))),
      detail),
    plans.orders,
    h(`div.columns.days-${Math.min(4, briefing.days.length)}`,
      h("section.card.receptors",
        h("h2", t("room.receptors")),
        h("div.scroll", h("table", { class: "lights" },
          h("thead", h("tr", h("td"), briefing.days.map((light) => h("th", { scope: "col" }, day(light))), hours.length > 0 && h("th.risk", { scope: "col", "aria-label": t("room.hourly-risk") }, hourScale(hours, clock)))),
          h("tbody", rows))),
        hours.length > 0 && [
          h("p.keys.hint", h("b", t("room.hourly-risk")), [["within", "< 65 %"], ["raised", "65–80"], ["near", "80–100"], ["exceeded", "100–200"], ["far", "> 200 %"]].map(([tone, text]) => h("span", h(`i.${tone}`), text))),
          h("p.hint", t("room.risk-hint")),
        ],
        briefing.monitors && h("p.hint", t("room.chance-hint", Math.round(100 * briefing.monitors.alert_chance))),
        rows.length < briefing.receptor_count && h("p.hint", t("report.only-worst", rows.length, briefing.receptor_count)),
        briefing.days.length < briefing.day_count && h("p.hint", t("room.only-worst-days", briefing.days.length, briefing.day_count))),
      mapCard),
    measuredCard(briefing.monitors),
    h("section.card.notes", notes(t("report.warnings"), briefing.warnings, true), notes(t("report.assumptions"), briefing.assumptions, false), h("p.hint", t("report.model-limits"))));

  const markHour = (hour) => element.querySelectorAll(".strip").forEach(({ children }) => [...children].forEach((cell, i) => cell.classList.toggle("shown", i === hour)));
  const showOnMap = plumeMap(mapCard, plume, {
    ...state.workspace, t, signal,
    projection: converter(briefing.grid),
    layerNames: briefing.pollutants.map((id, i) => (plume.layers[i].deposit ? t("report.deposition") : t(`pollutant.${id}`))),
    periods: plume.hours.length > 0 ? [[t("room.whole-day"), { mode: "day" }]] : [],
    statusOf: (receptor, shown) => briefing.receptors[receptor]?.days.find((light) => light.day === shown)?.status,
    onHour: markHour,
  });
  const share = (light) => (light.limit ? light.total / light.limit : 0);
  choose(briefing.days.toSorted((a, b) => RANK.indexOf(b.status) - RANK.indexOf(a.status) || isLegalWorry(b) - isLegalWorry(a) || share(b) - share(a))[0]);
}

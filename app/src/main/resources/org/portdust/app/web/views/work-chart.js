// Work over some days, as a row of bars for each source.
import { h, percent } from "../base/dom.js";
import { portClock } from "../base/state.js";
import { dayName, nearDayName } from "../base/texts.js";

/** A row has a head and spells. A spell has a start and an end, and may have a tone, a label, and a text to show in it. */
export function workChart(days, rows, now) {
  const clock = portClock();
  const [start, end] = [days[0].start_s, days.at(-1).end_s];
  const across = (from, to) => ({ left: percent((from - start) / (end - start)), width: percent((to - from) / (end - start)) });
  const frame = () => [days.map((day) => h("i.day-column", { style: across(day.start_s, day.end_s) })), now >= start && now < end && h("i.now", { style: across(now, now) })];
  const dayHead = (day) => {
    const date = clock.date(day.start_s);
    const name = nearDayName(date, clock.date(now));
    return h("span", { style: across(day.start_s, day.end_s) }, h("b", name), name !== dayName(date, clock.date(now)) && h("small", ` ${dayName(date)}`));
  };
  const bar = (spell) => {
    const label = spell.label ?? `${clock.hour(spell.start_s)}–${clock.hour(spell.end_s).replace("00:00", "24:00")}`;
    return h(`i.spell.${spell.tone ?? ""}`, { style: across(spell.start_s, spell.end_s), title: label }, h("span", spell.text ?? label));
  };
  return h("div.work", h("div.work-row.work-head", h("div"), h("div.track", days.map(dayHead))),
    rows.map(({ head, spells }) => h("div.work-row", head, h("div.track", frame(), spells.map(bar)))));
}

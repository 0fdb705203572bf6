// The last good forecast, under every reason not to take it as fresh.
import { card, fill, h } from "../base/dom.js";
import { icon } from "../base/icons.js";
import { inLabels, list, notice } from "../base/notices.js";
import { portClock, state, watch } from "../base/state.js";
import { ago, t } from "../base/texts.js";
import { planAdvice } from "./advice.js";
import { drawBriefing, loadBriefing, runLinks } from "./briefing.js";
import { faults, firstSteps } from "./readiness.js";

const OLD_WEATHER_S = 24 * 3600;

function cautions() {
  const { forecast, failure, edited, past, pending, now_s: now } = state.standing;
  const time = (second) => portClock().time(second, now);
  return [
    failure && notice("exceeded",
      h("strong", t("room.failed-at", time(failure.ended_s))),
      list(failure.problems.map(inLabels)),
      forecast && h("strong", t("room.showing-older", time(forecast.ended_s)))),
    !failure && faults(),
    past && notice("near", h("strong", t("room.past", time(forecast.result.end_s))), " ", t("room.past-remedy")),
    edited && !failure && notice("near", pending.length > 0 ? t("room.edited-running") : t("room.edited")),
  ];
}

function ages() {
  const { forecast, now_s: now } = state.standing;
  const { weather_s: fetched, weather_end_s: end } = forecast.result;
  return [
    h("span", icon("runs"), t(`room.made.${forecast.trigger}`, ago(forecast.ended_s, now))),
    h(now - fetched > OLD_WEATHER_S ? "span.old" : "span", icon("weather"), t("room.weather-age", ago(fetched, now), portClock().time(end, now))),
  ];
}

function credit({ assumptions }) {
  const link = (href, text) => h("a", { href, target: "_blank", rel: "noopener noreferrer" }, text);
  if (!assumptions.includes(t("credit.open-meteo"))) return [];
  return [h("p.hint.credit", link("https://open-meteo.com/", t("credit.source")), " · ", link("https://creativecommons.org/licenses/by/4.0/", t("credit.licence")), " · ", t("credit.processed"), assumptions.includes(t("credit.cams")) && ` ${t("credit.cams")}`)];
}

export function todayView(root, signal) {
  const [notices, body, facts] = [h("div.stack", { role: "status" }), h("div.stack"), h("p.facts")];
  const plans = planAdvice();
  fill(root, notices, plans.warning, body);
  let drawn;
  let shown;
  let drawing = new AbortController();
  signal.addEventListener("abort", () => drawing.abort());

  async function draw() {
    const { forecast, failure, past, pending } = state.standing;
    const fresh = h("div", cautions());
    if (fresh.textContent !== notices.textContent) fill(notices, [...fresh.children]);
    body.classList.toggle("stale", Boolean(failure || past));
    if (forecast) fill(facts, ages(), shown?.id === forecast.id && shown.plan && h("span", icon("planning"), t("room.under-plan")));
    const wanted = forecast?.id ?? `${pending.length > 0} ${state.stored.version}`;
    if (wanted === drawn) return shown?.id === wanted && plans.update(forecast, shown.plan);
    drawn = wanted;
    if (!forecast) {
      fill(body, pending.length > 0 ? card(t("room.first-run"), h("p.hint", t("room.first-run-hint"))) : firstSteps());
      return;
    }
    const views = await loadBriefing(forecast).catch((refusal) => {
      drawn = undefined;
      throw refusal;
    });
    if (signal.aborted || drawn !== wanted) return;
    drawing.abort();
    drawing = new AbortController();
    drawBriefing(body, drawing.signal, views, facts, plans);
    body.append(h("div.actions", runLinks(forecast)), ...credit(views[0]));
    shown = { id: forecast.id, plan: views[0].plan ?? null };
    await draw();
    body.dataset.run = forecast.id;
  }
  return watch("standing", signal, draw);
}

// Every run of the port, and one of them with its files.
import { address, get } from "../base/api.js";
import { button, card, fill, h, heading, refill, table } from "../base/dom.js";
import { badge, inLabels, list, notice } from "../base/notices.js";
import { cancelRun, link, portClock, portPath, state, watch } from "../base/state.js";
import { number, t } from "../base/texts.js";
import { drawBriefing, loadBriefing, runLinks, runPath } from "./briefing.js";
import { STUDIES } from "./planning.js";

const time = (second) => portClock().time(second, state.standing.now_s);
const isPending = (run) => run.state === "queued" || run.state === "running";
const size = (bytes) => (bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${number(bytes / 1e6)} MB`);

function verdictBadge({ status, exceedances }) {
  const onlyNuisance = exceedances.length > 0 && exceedances.every(({ pollutant }) => pollutant === "settleable");
  if (exceedances.length > 0 && exceedances.every(({ total, limit }) => total <= limit)) return badge(status, t("status.risk"));
  return onlyNuisance ? badge(status, t("status.nuisance.exceeded")) : badge(status);
}

function outcome(run) {
  if (run.result) return h("div.outcome-line", verdictBadge(run.result), h("small", run.result.headline));
  return h("div.outcome-line",
    badge(run.problems.length > 0 ? "incomplete" : "no-limit", t(`room.state.${run.state}`)),
    h("small", inLabels(run.problems[0] ?? "")),
    isPending(run) && button("plain", `cancel-${run.id}`, () => cancelRun(run), t("room.cancel")));
}

function listView(root, signal) {
  const body = card(null);
  fill(root, heading(t("room.runs-title"), t("room.runs-hint")), body);
  let shown = [];
  async function load(before) {
    const { runs, older } = await get(portPath(before ? `/runs?before=${before}` : "/runs"));
    shown = before ? [...shown, ...runs] : runs;
    refill(body, shown.length === 0 ? h("p.hint", t("room.no-runs"))
      : h("div.history", table([t("room.asked"), t("room.what"), t("room.period"), t("room.outcome")], shown.map((run) => [
        h("a", { href: link(`runs/${run.id}`), "data-key": `run-${run.id}` }, time(run.asked_s)),
        [t(`room.kind.${run.kind}`), h("small.hint", ` · ${t(`room.trigger.${run.trigger}`)}`)],
        run.result && `${time(run.result.start_s)} – ${time(run.result.end_s)}`,
        outcome(run),
      ]))),
    older > 0 && button("plain", "older", () => load(shown.at(-1).id), t("room.older", older)));
  }
  let loaded;
  return watch("standing", signal, () => {
    const { pending, last_ended: last } = state.standing;
    const wanted = JSON.stringify([pending.map(({ run }) => run.id + run.state), last?.id]);
    return wanted !== loaded && (loaded = wanted) && load();
  });
}

async function runView(root, signal, id) {
  const { run, files } = await get(runPath({ port: state.id, id: encodeURIComponent(id) }));
  const [name, drawStudy] = STUDIES[run.kind] ?? [];
  const views = run.state === "done" && (await (drawStudy ? get(runPath(run, `/views/${name}`)) : loadBriefing(run)));
  if (signal.aborted) return;
  const body = h(views && drawStudy ? "section.card.stack" : "div.stack");
  const fileLink = ({ name, bytes }) => h("li", h("a", { href: address(runPath(run, `/files/${name.split("/").map(encodeURIComponent).join("/")}`)), download: "" }, name), h("small.hint", ` ${size(bytes)}`));
  fill(root,
    heading(`${t(`room.kind.${run.kind}`)} · ${time(run.asked_s)}`, h("a", { href: link("runs") }, `← ${t("room.runs-title")}`), run.state === "done" && runLinks(run)),
    run.problems.length > 0 ? notice("exceeded", list(run.problems.map(inLabels))) : !views && card(null, outcome(run)),
    body,
    files.length > 0 && card(t("room.files"), h("ul.files", files.map(fileLink))));
  if (views && drawStudy) drawStudy(body, views, run, signal);
  else if (views) drawBriefing(body, signal, views, h("p.facts", t("room.from-history")));
}

export const runsView = (root, signal, id) => (id ? runView(root, signal, id) : listView(root, signal));

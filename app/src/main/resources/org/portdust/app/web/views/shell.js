// What surrounds every view: the navigation, the choice of port and language, and the run in progress.
import { Refusal } from "../base/api.js";
import { button, fill, h, refill } from "../base/dom.js";
import { icon } from "../base/icons.js";
import { notice, toast, toasts } from "../base/notices.js";
import { cancelRun, link, startRun, state, watch } from "../base/state.js";
import { language, switchLanguage, t } from "../base/texts.js";
import { select } from "../forms/controls.js";
import { isBeingSetUp } from "./readiness.js";
import { unreadableFiles, watchUnreadableFiles } from "./unreadable.js";

const NEW = "/new";

export function shell() {
  const tabs = {
    today: t("room.today"),
    map: t("report.map"),
    timetable: t("room.timetable"),
    weather: t("room.weather"),
    monitors: t("room.monitors"),
    planning: t("room.planning"),
    runs: t("room.runs"),
    settings: t("room.settings"),
  };
  const [nav, ports, running, outage] = [h("nav"), h("div.ports"), h("div.running"), h("div.outage", { role: "alert" })];
  const main = h("main", { tabindex: -1 });
  const newPort = h("a.new-port", { href: "#new", "data-key": "new-port" }, icon("add"), h("span", t("room.new-port")));
  const other = language === "es" ? "en" : "es";
  fill(document.body,
    button("skip", "skip", () => main.focus(), t("room.skip")),
    h("aside", h("div.brand", h("img", { src: new URL("../logo.svg", import.meta.url), alt: "" }), h("div", h("strong", "portdust"), h("small", t("room.title")))), nav),
    h("div.page",
      h("header.top", ports, running, h("button.quiet", { type: "button", lang: other, "data-key": "language", onclick: () => switchLanguage(other) }, t("room.other-language"))),
      outage,
      unreadableFiles,
      main),
    toasts);
  let shown = new AbortController();

  // The buttons are kept while only the progress changes, so that a click is not lost.
  let drawn;
  function drawRunning() {
    const { pending } = state.standing;
    const first = pending.at(-1);
    const wanted = `${first?.run.id} ${first?.run.state} ${pending.length}`;
    if (drawn !== wanted) {
      drawn = wanted;
      refill(running, first
        ? [
          h("label", h("small", first.run.state === "queued" ? t("room.waiting") : t(`room.running.${first.run.kind}`), pending.length > 1 && ` (+${pending.length - 1})`), h("progress")),
          button("plain", "run", () => cancelRun(first.run), t("room.cancel")),
        ]
        : button("primary", "run", runForecast, icon("play"), t("room.run")));
    }
    if (first?.progress > 0) running.querySelector("progress").value = first.progress;
    if (state.offline !== outage.hasChildNodes()) fill(outage, state.offline && notice("exceeded", t("room.offline")));
  }

  async function runForecast() {
    if (isBeingSetUp()) toast(Refusal.of(t("room.set-up-first")));
    else await startRun({ kind: "forecast" });
    location.hash = link("today");
  }

  function drawPorts(view) {
    const names = state.workspace.ports.map(({ id, name }) => [id, id === state.id ? state.stored.scenario?.name || name : name]);
    const shared = (name) => names.filter(([, again]) => again === name).length > 1;
    const menu = select("port", [...names.map(([id, name]) => [id, shared(name) ? `${name} (${id})` : name]), [NEW, `+ ${t("room.new-port")}`]], view === "new" ? NEW : state.id);
    menu.ariaLabel = t("room.port");
    menu.dataset.key = "port";
    menu.onchange = () => (location.hash = menu.value === NEW ? "#new" : link(view === "new" ? "today" : view, menu.value));
    refill(ports, menu);
  }

  function show(view, root) {
    shown.abort();
    shown = new AbortController();
    document.title = `${tabs[view] ?? t("room.new-port")} · portdust`;
    fill(main, root);
    scrollTo(0, 0);
    running.hidden = !state.id || view === "new";
    watchUnreadableFiles(shown.signal);
    if (!state.id) return;
    refill(nav, Object.entries(tabs).map(([name, label]) =>
      h("a", { href: link(name), "data-key": `tab-${name}`, "aria-current": name === view && "page" }, icon(name), h("span", label))), newPort);
    watch("stored", shown.signal, () => drawPorts(view));
    watch("standing", shown.signal, drawRunning);
    let told = state.standing.last_ended?.id;
    watch("ended", shown.signal, () => {
      const run = state.standing.last_ended;
      if (run?.id !== told && run.state === "cancelled") toast(t("room.cancelled"));
      told = run?.id;
    });
  }
  return { show };
}

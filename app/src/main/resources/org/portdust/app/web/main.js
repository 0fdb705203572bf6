// Starts the page, and shows the view that the address names: #/PORT/VIEW/ARGUMENT.
import { fill, h } from "./base/dom.js";
import { problemList, toast } from "./base/notices.js";
import { loadWorkspace, openPort, state } from "./base/state.js";
import { loadTexts } from "./base/texts.js";
import { layoutView } from "./views/layout.js";
import { monitorsView } from "./views/monitors.js";
import { newPortView } from "./views/new-port.js";
import { planningView } from "./views/planning.js";
import { runsView } from "./views/runs.js";
import { settingsView } from "./views/settings.js";
import { shell } from "./views/shell.js";
import { timetableView } from "./views/timetable.js";
import { todayView } from "./views/today.js";
import { weatherView } from "./views/weather.js";

const VIEWS = new Map(Object.entries({
  today: todayView,
  map: layoutView,
  timetable: timetableView,
  weather: weatherView,
  monitors: monitorsView,
  planning: planningView,
  runs: runsView,
  settings: settingsView,
}));

await loadTexts();
const frame = shell();
let shown = new AbortController();

// A view gets an element to fill, and a signal that tells it when it has been left.
async function route() {
  shown.abort();
  const { signal } = (shown = new AbortController());
  const root = h("div.view");
  try {
    await loadWorkspace();
    const [, asked, name, argument] = location.hash.split("/").map(decodeURIComponent);
    const ids = state.workspace.ports.map((port) => port.id);
    const id = [asked, state.id, localStorage.getItem("port"), ids[0]].find((candidate) => ids.includes(candidate));
    const isNew = location.hash === "#new" || !id;
    const view = VIEWS.has(name) ? name : "today";
    if (id) await openPort(id);
    if (signal.aborted) return;
    frame.show(isNew ? "new" : view, root);
    await (isNew ? newPortView : VIEWS.get(view))(root, signal, argument);
  } catch (failure) {
    if (signal.aborted) return;
    frame.show("today", root);
    fill(root, problemList(failure));
  }
}

addEventListener("hashchange", route);
addEventListener("unhandledrejection", (event) => {
  if (event.reason?.problems) {
    event.preventDefault();
    toast(event.reason);
  }
});
await route();

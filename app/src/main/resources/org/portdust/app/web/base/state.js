// The port that is open: its stored scenario, where its runs stand, and the changes to both.
import { Refusal, call, get } from "./api.js";
import { clockOf, t } from "./texts.js";

const MOST_UPLOAD_MB = 50;
const changes = new EventTarget();
let timer;

export const state = { workspace: null, id: null, stored: null, standing: null, offline: false };

export const portPath = (rest = "", id = state.id) => `/ports/${encodeURIComponent(id)}${rest}`;
export const link = (view, id = state.id) => `#/${encodeURIComponent(id)}/${view}`;
export const portClock = () => clockOf(state.stored.layout?.zone ?? "UTC");

/** A list of the scenario's, in which one item may stand by itself. A file's name is no list. */
export const listed = (value) => (value && typeof value === "object" ? [value].flat() : []);

/** Calls a listener now, and at each change of "stored", "standing" or "ended", until the signal aborts. */
export function watch(what, signal, listener) {
  changes.addEventListener(what, () => listener(), { signal });
  return listener();
}

function change(what, value) {
  state[what] = value;
  changes.dispatchEvent(new Event(what));
}

export async function loadWorkspace() {
  state.workspace = await get("");
}

export async function openPort(id) {
  const [stored, standing] = await Promise.all([get(portPath("/scenario", id)), get(portPath("", id))]);
  Object.assign(state, { id, stored, standing, offline: false });
  localStorage.setItem("port", id);
  pollLater();
}

function pollLater() {
  clearTimeout(timer);
  timer = setTimeout(poll, state.standing.pending.length > 0 ? 400 : 4000);
}

// While something is being typed, the scenario is left as it was, so that saving it finds the conflict.
export async function poll() {
  const { id } = state;
  try {
    const standing = await get(portPath());
    if (id !== state.id) return;
    const before = state.standing;
    state.offline = false;
    change("standing", standing);
    if (standing.last_ended?.id !== before.last_ended?.id) changes.dispatchEvent(new Event("ended"));
    const isIdle = () => !document.querySelector("dialog[open], .dirty");
    if (standing.version !== state.stored.version && isIdle()) await reload(isIdle);
  } catch (failure) {
    if (!(failure instanceof Refusal)) throw failure;
    change("offline", true);
    change("standing", state.standing);
  } finally {
    pollLater();
  }
}

async function reload(isWanted = () => true) {
  const before = state.stored;
  const stored = await get(portPath("/scenario"));
  if (state.stored === before && isWanted()) change("stored", stored);
}

async function store(method, path, body) {
  const { id } = state;
  try {
    const stored = await call(method, portPath(path), body, state.stored.version);
    if (id === state.id) change("stored", stored);
  } catch (failure) {
    if (failure.status === 412) await reload();
    throw failure;
  }
  await poll();
}

/** Saves what a function makes of a copy of the scenario. Keys that it does not touch go back as they came. */
export function edit(alter) {
  const scenario = structuredClone(state.stored.scenario);
  alter(scenario);
  return store("PUT", "/scenario", scenario);
}

export const saveText = (text) => store("PUT", "/scenario", text);
export const undo = () => store("POST", "/scenario/undo");
export const preview = (part, keys) => call("POST", portPath(`/previews/${part}`), keys);

/** Returns the name by which the scenario can refer to the file. */
export async function upload(file, id = state.id) {
  if (file.size > MOST_UPLOAD_MB << 20) throw Refusal.of(t("room.file-too-large", MOST_UPLOAD_MB));
  return (await call("POST", portPath(`/files?name=${encodeURIComponent(file.name)}`, id), file)).file;
}

export async function startRun(order) {
  await call("POST", portPath("/runs"), order);
  await poll();
}

export async function cancelRun(run) {
  await call("POST", portPath(`/runs/${run.id}/cancel`));
  await poll();
}

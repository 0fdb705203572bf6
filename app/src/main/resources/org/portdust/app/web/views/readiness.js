// What a port still lacks before it can be run.
import { card, h } from "../base/dom.js";
import { problemList, sign } from "../base/notices.js";
import { link, state } from "../base/state.js";
import { t } from "../base/texts.js";

function steps() {
  const { scenario, layout } = state.stored;
  return [
    { view: "map", label: t("room.step-sources"), done: layout?.sources.length > 0 },
    { view: "map", label: t("room.step-receptors"), done: layout?.receptors.length > 0, optional: true },
    { view: "weather", label: t("room.step-weather"), done: Boolean(scenario?.weather) },
    { view: "settings", label: t("room.step-background"), done: Boolean(scenario?.background_ug_m3 || scenario?.observations), optional: true },
  ];
}

export const isBeingSetUp = () => Boolean(state.stored.layout) && steps().some((step) => !step.done && !step.optional);

export const firstSteps = () => card(t("room.first-steps"),
  h("ol.steps", steps().map(({ view, label, done }) => h(done ? "li.within" : "li.to-do", sign(), h("a", { href: link(view) }, label), done && h("span.unseen", t("room.step-done"))))),
  h("p.hint", t("room.then-run")));

/** The scenario's faults, unless they are only those of a port that is still being set up. */
export function faults() {
  const { problems } = state.stored;
  return problems.length > 0 && !isBeingSetUp() && h("div.stack", h("strong", t("room.cannot-run")), problemList({ problems }));
}

/** For a view that has nothing to show while the scenario's site or grid is at fault. */
export const unreadable = () => card(null, faults(), h("p", h("a", { href: link("settings") }, t("room.mend-in-settings"))));

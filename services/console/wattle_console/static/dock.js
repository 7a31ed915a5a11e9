// The tabs along the bottom.
//
// A tab is a module that exports `title`, `isPrivate` and `mount(panel)`. If mount returns a
// function, it is awaited about once a second while the tab shows, and after each `act`. What it
// throws is shown beneath the tab. A private tab is mounted at sign-in, and emptied at sign-out.

import { isSignedIn, onSignInOrOut } from "./api.js";
import { byId, el, say, tabs } from "./dom.js";

const REFRESH_MILLISECONDS = 1000;
const notice = byId("notice");
let current = null;

export function start(modules) {
  const all = modules.map((module) => ({ module, panel: null, refresh: null, busy: false, due: false }));
  const mount = (tab) => {
    tab.panel = el("div.scroll", { role: "tabpanel", ariaLabel: tab.module.title });
    byId("dock-panels").append(tab.panel);
    tab.refresh = tab.module.mount(tab.panel);
  };
  const show = () => {
    for (const tab of all) if (tab.panel) tab.panel.hidden = tab !== current;
    byId("locked").hidden = current.panel !== null;
    say(notice, "");
    refresh();
  };

  all.filter((tab) => !tab.module.isPrivate).forEach(mount);
  tabs(byId("dock-tabs"), modules.map((module) => module.title), (index) => {
    current = all[index];
    show();
  });
  onSignInOrOut(() => {
    for (const tab of all.filter((each) => each.module.isPrivate)) {
      tab.panel?.remove();
      tab.panel = tab.refresh = null;
      if (isSignedIn()) mount(tab);
    }
    show();
  });
  byId("enlarge").onclick = ({ target }) => {
    const large = byId("dock").classList.toggle("large");
    target.ariaPressed = large;
    target.textContent = large ? "Shrink" : "Enlarge";
  };
  setInterval(() => document.hidden || refresh(), REFRESH_MILLISECONDS);
}

/** Does something for the operator, and shows the sentence that it returns, or why it failed. */
export async function act(action) {
  say(notice, "Working…", "dim");
  try {
    say(notice, await action(), "up");
  } catch (error) {
    say(notice, `Failed: ${error.message}.`, "down");
  }
  refresh();
}

async function refresh() {
  const tab = current;
  tab.due = tab.busy;
  if (!tab.refresh || tab.busy) return;
  tab.busy = true;
  try {
    await tab.refresh();
    if (notice.className === "warn") say(notice, "");
  } catch (error) {
    say(notice, `Out of date: ${error.message}.`, "warn");
  } finally {
    tab.busy = false;
    if (tab.due) refresh();
  }
}

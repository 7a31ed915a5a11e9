// The top line: the venue clock, the partitions' lamps, the connection, and signing in.

import { isReadOnly, isSignedIn, onSignInOrOut, resume, signIn, signOut } from "./api.js";
import { byId, el, say, update } from "./dom.js";
import { on } from "./feed.js";
import * as format from "./format.js";

export function start() {
  on(["clock"], showClock);
  on(["partitions"], ({ partitions }) => update(byId("lamps"), partitions.map(lamp)));
  on(["link"], ({ link }) => {
    say(byId("link"), link, `badge ${link === "live" ? "up" : "warn"}`);
    document.body.classList.toggle("stale", link !== "live");
  });

  const form = byId("sign-in");
  const refuse = (error) => say(byId("notice"), `Not signed in: ${error.message}.`, "down");
  form.onsubmit = (event) => {
    event.preventDefault();
    signIn(form.elements.token.value.trim()).catch(refuse);
    form.reset();
  };
  byId("sign-out").onclick = signOut;
  onSignInOrOut(() => {
    form.hidden = isSignedIn();
    byId("sign-out").hidden = !isSignedIn();
    byId("read-only").hidden = !isReadOnly();
  });
  addEventListener("hashchange", () => resume().catch(refuse));
  resume().catch(refuse);
}

function showClock({ clock: { time, speed } }) {
  update(byId("clock"), [
    el("span.dim", format.date(time)),
    el("time", format.time(time)),
    el("span.dim", "Sydney"),
    speed !== 1 && el("span.badge.warn", speed ? `${speed}× speed` : "Frozen"),
  ]);
}

function lamp({ number, exchange, open }) {
  const title = `${exchange}: its day is ${open ? "open" : "closed"}`;
  return el(`span.badge.${open ? "up" : "dim"}`, { title }, `P${number}`);
}

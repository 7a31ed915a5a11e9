// The message inspector: recent connections, one connection's messages, and one message's fields.

import { admin } from "./api.js";
import { el, update, withData } from "./dom.js";
import * as format from "./format.js";

export const title = "Inspector";
export const isPrivate = true;

const MAX_CONNECTIONS = 200;
const MAX_MESSAGES = 2000;
const ARROWS = { client: "→", venue: "←" };

export function mount(panel) {
  const search = el("input", { placeholder: "User or protocol", ariaLabel: "Filter connections" });
  const list = el("div.scroll", { role: "group", ariaLabel: "Connections" });
  const status = el("span.status.dim");
  const onlyProblems = el("input", { type: "checkbox" });
  const log = el("div.scroll.messages", { role: "log", ariaLabel: "Messages" });
  const detail = el("div.scroll.detail", { role: "region", ariaLabel: "Fields" });
  panel.classList.add("inspector");
  panel.append(
    el("section", el("div.bar", search), list),
    el("section", el("div.bar", status, el("label", onlyProblems, "Problems only")), log),
    detail,
  );

  let found = { connections: [], silent_gateways: [] };
  let watch = null;

  function showConnections() {
    const wanted = search.value.trim().toUpperCase();
    const shown = found.connections
      .filter(({ user, protocol }) => `${user} ${protocol}`.toUpperCase().includes(wanted))
      .slice(0, MAX_CONNECTIONS);
    update(list, [
      ...found.silent_gateways.map((name) => el("p.empty.warn", `No answer from ${name}.`)),
      ...shown.map((each) => connectionRow(each, each.id === watch?.id)),
      !shown.length && el("p.empty", "No recent connections."),
    ]);
  }

  function choose(id) {
    watch = { id, cursor: "0", busy: false, ended: false };
    status.textContent = "";
    log.replaceChildren();
    detail.replaceChildren(el("p.empty", "Choose a message to see its fields."));
    showConnections();
  }

  async function readMessages() {
    const mine = watch;
    if (!mine || mine.busy) return;
    mine.busy = true;
    try {
      for (let more = !mine.ended; more; ) {
        const page = await admin("ListMessages", { connection_id: mine.id, after: mine.cursor });
        if (mine !== watch) return;
        Object.assign(mine, { cursor: page.cursor, ended: page.connection.closed && !page.more });
        status.textContent = status.title = describe(page.connection);
        append(page.messages);
        more = page.more;
      }
    } catch (error) {
      mine.ended = error.status === 404;
      if (mine === watch) status.textContent = `Out of date: ${error.message}.`;
    } finally {
      mine.busy = false;
    }
  }

  /** It follows the end, unless the reader has scrolled up. */
  function append(messages) {
    const following = log.scrollHeight - log.scrollTop - log.clientHeight < 4;
    log.append(...messages.map((message) => messageRow(message, open)));
    while (log.childElementCount > MAX_MESSAGES) log.firstChild.remove();
    if (following) log.scrollTop = log.scrollHeight;
  }

  function open(row, message) {
    log.querySelector("[aria-current]")?.removeAttribute("aria-current");
    row.ariaCurrent = true;
    detail.replaceChildren(...messageDetail(message));
  }

  search.oninput = showConnections;
  onlyProblems.onchange = () => log.classList.toggle("only-problems", onlyProblems.checked);
  list.onclick = ({ target }) => {
    const id = target.closest("button")?.dataset.id;
    if (!id) return;
    choose(id);
    readMessages();
  };

  return async () => {
    found = await admin("ListConnections");
    if (!watch && found.connections.length) choose(found.connections[0].id);
    showConnections();
    await readMessages();
  };
}

function connectionRow({ id, user, protocol, opened, ending }, isChosen) {
  const row = el(
    "button",
    { ariaCurrent: isChosen || null, title: ending || "Open" },
    ending ? el("span.dim", { ariaLabel: "Closed" }, "○") : el("span.up", { ariaLabel: "Open" }, "●"),
    el("b", user || "No user"),
    el("span", protocol),
    el("time.dim", format.time(Date.parse(opened))),
  );
  return withData(row, { id });
}

function describe({ peer, port, heartbeats_received, heartbeats_sent, unfinished_bytes, ending }) {
  const beats = Number(heartbeats_received) + Number(heartbeats_sent);
  return [
    unfinished_bytes && `${format.count(unfinished_bytes, "byte")} of an unfinished message`,
    `${peer} to port ${port}`,
    beats && `heartbeats: ${heartbeats_received} in, ${heartbeats_sent} out`,
    ending,
  ].filter(Boolean).join(" · ");
}

function messageRow(message, open) {
  const { sender, name, summary, problem } = message;
  const moment = Date.parse(message.time);
  const row = el(
    `button.${sender || "note"}.${problem ? "problem" : ""}`,
    { onclick: () => open(row, message) },
    el("time.dim", `${format.time(moment)}.${String(moment % 1000).padStart(3, "0")}`),
    el("span.arrow", { title: sender && `From the ${sender}` }, ARROWS[sender] ?? ""),
    el("span.what", el("b", name), " ", el("span.dim", summary)),
    problem && el("span.why.down", problem),
  );
  return row;
}

function messageDetail({ sender, name, size, summary, fields, raw }) {
  if (!sender) return [el("h3", name), el("p", summary)];
  return [
    el("h3", name, el("span.dim", ` ${format.count(size, "byte")} from the ${sender}`)),
    el("table", el("tbody", fields.flatMap(fieldRows))),
    el("pre.dim", raw),
  ];
}

/** The Open Interface's fields have paths. Each structure gets a heading, above its own fields. */
function fieldRows({ name, value, meaning }, index, fields) {
  const holder = (path) => path.slice(0, path.lastIndexOf(".") + 1);
  const inside = holder(name);
  const heading = el("tr", el("td", { colSpan: 2 }, inside.slice(0, -1)));
  const row = el(
    "tr",
    el("td.dim", name.slice(inside.length)),
    el("td", value, meaning ? el("span.warn", ` ${meaning}`) : null),
  );
  return inside === holder(fields[index - 1]?.name ?? "") ? [row] : [heading, row];
}

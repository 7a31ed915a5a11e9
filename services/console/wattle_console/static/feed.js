// The market's WebSocket: what this page is looking at, and the latest of each part of the frame.

const RETRY_MILLISECONDS = 1000;
const ASK_MILLISECONDS = 50;

/** `link` is "connecting", "catching up" or "live". The server's views.py gives the other parts. */
export const market = { link: "connecting" };

const view = { symbol: (new URLSearchParams(location.search).get("symbol") ?? "").slice(0, 64) };
const listeners = [];
let socket = null;
let asking = null;

/** Calls a listener whenever any of the parts changes. */
export function on(parts, listener) {
  listeners.push({ parts, listener });
}

export function look(changes) {
  Object.assign(view, changes);
  asking ??= setTimeout(ask, ASK_MILLISECONDS);
}

export function choose(symbol) {
  history.replaceState(null, "", `?${new URLSearchParams({ symbol })}`);
  look({ symbol });
}

export function connect() {
  socket = new WebSocket(new URL("api/market", location.href).href.replace(/^http/, "ws"));
  socket.onopen = ask;
  socket.onmessage = ({ data }) => {
    const { ready, ...parts } = JSON.parse(data);
    publish(ready === undefined ? parts : { ...parts, link: ready ? "live" : "catching up" });
  };
  socket.onclose = () => {
    publish({ link: "connecting" });
    setTimeout(connect, RETRY_MILLISECONDS);
  };
}

function ask() {
  asking = null;
  if (socket?.readyState === WebSocket.OPEN) socket.send(JSON.stringify(view));
}

function publish(changed) {
  Object.assign(market, changed);
  for (const { parts, listener } of listeners) {
    if (parts.some((part) => part in changed)) listener(market);
  }
}

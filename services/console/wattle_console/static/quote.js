// The chosen instrument: its name, state, last price and day so far.

import { byId, el, update } from "./dom.js";
import { on } from "./feed.js";
import * as format from "./format.js";

export function start() {
  on(["book"], ({ book }) => {
    const missing = el("p.dim", "That instrument is not listed today. Choose one from the list.");
    update(byId("quote"), book ? [name(book), last(book), day(book)] : [missing]);
    document.title = book ? `${book.symbol} · Wattle` : "Wattle";
  });
}

function name(book) {
  const about = [book.name, book.asx24 ? "ASX 24" : "ASX Trade", book.expiry];
  return el(
    "div",
    el(
      "h2",
      book.symbol,
      el(`span.badge.state.${format.stateTone(book.state)}`, book.state),
      book.notes.map((note) => el("span.badge.warn", note)),
    ),
    el("p.dim", about.filter(Boolean).join(" · ")),
  );
}

function last(book) {
  const moved = format.change(book);
  const by = `${moved > 0 ? "+" : ""}${format.price(moved, book.decimals)}`;
  return el(
    "div",
    el("p.last", format.price(book.last, book.decimals) || "No trades"),
    el(`p.${format.tone(moved)}`, moved == null ? "–" : `${by} (${format.percent(book)}%)`),
  );
}

function day(book) {
  const price = (value) => format.price(value, book.decimals);
  const facts = [
    ["Open", price(book.open)],
    ["High", price(book.high)],
    ["Low", price(book.low)],
    ["Prev", price(book.close)],
    ["Volume", format.whole(book.volume)],
    book.value != null && ["Value", book.value && `$${format.short(book.value)}`],
    ["Trades", format.whole(book.trades)],
    book.limits && ["Limits", book.limits.map(price).join(" – ")],
  ];
  const fact = ([term, value]) => el("div", el("dt", term), el("dd", value || "–"));
  return el("dl", facts.filter(Boolean).map(fact));
}

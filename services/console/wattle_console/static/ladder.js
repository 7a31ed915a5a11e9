// The depth ladder, with the spread or the auction's price in its middle.

import { byId, el, say, update, withData } from "./dom.js";
import { on } from "./feed.js";
import * as format from "./format.js";
import { setPrice } from "./ticket.js";

export function start() {
  byId("depth").onclick = ({ target }) => {
    const price = target.closest(".level")?.dataset.price;
    if (price) setPrice(price);
  };
  on(["book"], ({ book }) => {
    const { bids = [], asks = [] } = book ?? {};
    const largest = Math.max(1, ...[...bids, ...asks].map((level) => level.quantity));
    update(byId("bids"), bids.map((level) => rung(book, level, largest, true)));
    update(byId("asks"), asks.map((level) => rung(book, level, largest, false)));
    say(byId("spread"), book ? middle(book) : "", book?.auction ? "auction" : "");
  });
}

function rung(book, level, largest, isBid) {
  const price = format.price(level.price, book.decimals);
  const marks = `${level.undisclosed ? " +U" : ""}${level.implied ? " i" : ""}`;
  const title = `${level.undisclosed} undisclosed, ${level.implied} implied`;
  const size = el("span.size", marks ? { title } : {}, format.whole(level.quantity) + marks);
  size.style.setProperty("--share", `${Math.ceil((level.quantity / largest) * 100)}%`);
  const cells = [
    el("span.dim", level.orders),
    size,
    el(`span.${isBid ? "up" : "down"}`, price),
    el("span"),
    el("span"),
  ];
  return withData(el("div.level", isBid ? cells : cells.reverse()), { price });
}

function middle({ auction, bid, ask, decimals }) {
  if (auction) {
    const { price, quantity, surplus } = auction;
    const side = surplus > 0 ? "buy" : "sell";
    const left = surplus ? `, ${format.whole(Math.abs(surplus))} more to ${side}` : "";
    return `Auction ${format.whole(quantity)} at ${format.price(price, decimals)}${left}`;
  }
  if (bid == null && ask == null) return "No orders";
  return bid == null || ask == null ? "One-sided" : `Spread ${format.price(ask - bid, decimals)}`;
}

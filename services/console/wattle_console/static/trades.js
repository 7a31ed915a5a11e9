// The chosen instrument's latest trades.

import { byId, el, update } from "./dom.js";
import { on } from "./feed.js";
import * as format from "./format.js";

const KINDS = {
  buy: ["up", "Buy", "A buyer took a displayed offer"],
  sell: ["down", "Sell", "A seller hit a displayed bid"],
  auction: ["warn", "Auct", "In an auction"],
  hidden: ["", "Hid", "Not against a displayed order"],
  cancelled: ["dim", "Canc", "Cancelled by the exchange"],
};

export function start() {
  on(["tape", "book"], ({ tape, book }) => {
    const rows = (tape?.trades ?? []).map((trade) => row(trade, book.decimals));
    update(byId("trades"), rows.length ? rows : [el("p.empty", "No trades today.")]);
  });
}

function row({ time, price, quantity, kind }, decimals) {
  const [tone, label, title] = KINDS[kind];
  return el(
    `div.trade.${kind}`,
    el("span.dim", format.time(time)),
    el(`span.${tone}`, format.price(price, decimals)),
    el("span", format.whole(quantity)),
    el("span.dim", { title }, label),
  );
}

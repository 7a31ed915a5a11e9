// The list of instruments. Only the rows in sight are asked for, however many there are.

import { byId, el, tabs, update, withData } from "./dom.js";
import { choose, look, market, on } from "./feed.js";
import * as format from "./format.js";

const BOARDS = { All: "all", Cash: "cash", Derivatives: "derivatives", "ASX 24": "asx24" };
const ROW_PIXELS = 20;
const SPARE_ROWS = 8;
const MAX_ROWS = 100;
const LONG_SYMBOL = 12;

export function start() {
  const list = byId("listings");
  const search = byId("search");
  const fromTop = (changes) => {
    list.scrollTop = 0;
    look({ ...changes, first: 0 });
  };
  const lookInSight = () =>
    look({
      first: Math.max(Math.floor(list.scrollTop / ROW_PIXELS) - SPARE_ROWS, 0),
      rows: Math.min(Math.ceil(list.clientHeight / ROW_PIXELS) + 2 * SPARE_ROWS, MAX_ROWS),
    });

  tabs(byId("boards"), Object.keys(BOARDS), (at) => fromTop({ board: Object.values(BOARDS)[at] }));
  search.oninput = () => fromTop({ search: search.value.toWellFormed() });
  list.onscroll = lookInSight;
  new ResizeObserver(lookInSight).observe(list);
  list.onclick = ({ target }) => {
    const row = target.closest(".listing");
    if (row) choose(row.dataset.key);
  };
  list.onkeydown = search.onkeydown = step;
  addEventListener("keydown", (event) => {
    if (event.key !== "/" || event.target.matches("input")) return;
    event.preventDefault();
    search.select();
  });
  on(["overview", "book"], show);
}

/** The arrows move the choice, and Enter takes the first row. */
function step(event) {
  const by = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[event.key];
  if (by === undefined || !market.overview) return;
  event.preventDefault();
  const { rows } = market.overview;
  const next = by && rows.findIndex((row) => row.key === market.book?.key) + by;
  if (!rows[next]) return;
  choose(rows[next].key);
  byId("rows").children[next].scrollIntoView({ block: "nearest" });
}

function show({ overview: { total, first, rows }, book }) {
  byId("total").textContent = `${format.whole(total)} series`;
  byId("extent").style.height = total ? `${total * ROW_PIXELS}px` : "";
  byId("rows").style.paddingTop = `${first * ROW_PIXELS}px`;
  const shown = rows.map((row) => listing(row, row.key === book?.key));
  update(byId("rows"), total ? shown : [el("p.empty", "Nothing matches.")]);
}

function listing(row, chosen) {
  const price = (value) => format.price(value, row.decimals);
  const tone = format.stateTone(row.state);
  const symbol = el(row.symbol.length > LONG_SYMBOL ? "b.long" : "b", row.symbol);
  const node = el(
    `div.listing.${chosen ? "chosen" : ""}`,
    { title: `${row.symbol}: ${row.name} (${row.state})` },
    el("span", symbol, tone !== "up" ? el(`small.${tone}`, row.state) : exchange(row)),
    el("span", price(row.bid)),
    el("span", price(row.ask)),
    row.last == null ? el("span.dim", price(row.close)) : el("b", price(row.last)),
    el(`span.${format.tone(format.change(row))}`, format.percent(row)),
    el("span.dim", format.short(row.volume)),
  );
  return withData(node, { key: row.key });
}

const exchange = (row) => row.asx24 && el("small.dim", "24");

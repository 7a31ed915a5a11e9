// Resting orders, hidden ones too: the ticket's own, or everybody's in the chosen book.

import { admin } from "./api.js";
import { el, table, update } from "./dom.js";
import { market } from "./feed.js";
import * as format from "./format.js";
import { choice, form, onRowButton, rowButton } from "./forms.js";

export const title = "Orders";
export const isPrivate = true;

const SCOPES = { book: "All in this book", ticket: "The ticket's, in any book" };
const COLUMNS = [
  ["Symbol", (order) => order.symbol],
  ["Side", ({ side }) => el(`span.${side === "SIDE_BUY" ? "up" : "down"}`, format.words(side, "SIDE_"))],
  ["Price", (order) => order.price, "number"],
  ["Open", (order) => format.whole(order.quantity), "number"],
  ["Shown", (order) => format.whole(order.shown), "number"],
  ["Filled", (order) => format.whole(order.executed), "number"],
  ["Route", (order) => format.words(order.route, "ROUTE_")],
  ["User", (order) => order.user],
  ["Order ID", (order) => order.order_id, "dim"],
  ["Token", (order) => order.token, "dim"],
  ["Text", (order) => order.text],
  ["", (order) => rowButton("Cancel", order.order_id), "number"],
];

export function mount(panel) {
  const list = el("div");
  const toolbar = form([choice("Show", "scope", SCOPES)], {}, "toolbar");
  panel.append(toolbar, list);
  let cancelled = false;
  onRowButton(list, async (order_id) => {
    await admin("CancelOrders", { filter: { order_id } }).finally(() => (cancelled = true));
    return `Order ${order_id} is cancelled.`;
  });

  return async () => {
    const symbol = toolbar.elements.scope.value === "book" ? market.book?.key : undefined;
    const wasAsked = cancelled;
    cancelled = false;
    const { orders, omitted } = await admin("ListOpenOrders", { symbol });
    // Rows that moved under the pointer could make a click cancel the wrong order.
    if (list.querySelector("button:hover, button:focus-visible") && !wasAsked) return;
    const rows = orders.map(({ order, text }) => ({ ...order, text }));
    update(list, [
      table(COLUMNS, rows, "No resting orders."),
      omitted > 0 && el("p.empty", `And ${format.count(omitted, "older order")}.`),
    ]);
  };
}

// The order ticket. Only a click on Buy or Sell sends an order: Enter does not.

import { admin, isReadOnly, isSignedIn, onSignInOrOut } from "./api.js";
import { byId, el, say } from "./dom.js";
import { market, on } from "./feed.js";
import * as format from "./format.js";

const form = byId("ticket");
const fields = form.elements;
const fieldset = form.querySelector("fieldset");
const reply = byId("reply");
const mayTrade = () => isSignedIn() && !isReadOnly();
let firms = [];
let shownKey = null;

export function start() {
  form.onsubmit = (event) => event.preventDefault();
  for (const button of form.querySelectorAll("button")) button.onclick = () => send(button.value);
  on(["book"], ({ book }) => book?.key !== shownKey && showBook(book));
  on(["link"], () => firms.length || loadFirms());
  onSignInOrOut(reset);
  reset();
}

export function setPrice(price) {
  fields.price.value = price;
}

function reset() {
  fieldset.disabled = !mayTrade();
  const barred = isReadOnly() ? "This token is read-only." : "Sign in to trade.";
  say(reply, mayTrade() ? "Click the ladder to take a price." : barred, "dim");
  loadFirms();
}

async function loadFirms() {
  if (!isSignedIn()) return;
  try {
    ({ firms } = await admin("ListFirms"));
    offerFirms();
  } catch (error) {
    say(reply, `${error.message}.`, "down");
  }
}

function showBook(book) {
  shownKey = book?.key;
  byId("ticket-symbol").textContent = book?.symbol ?? "";
  setPrice(book ? format.price(book.bid ?? book.ask ?? book.last ?? book.close, book.decimals) : "");
  offerFirms();
}

function offerFirms() {
  const chosen = Number(fields.firm.value);
  const options = firms
    .filter((firm) => firm.asx24 === market.book?.asx24)
    .map(({ number, name }) =>
      el("option", { value: number, selected: number === chosen }, `${number} ${name}`),
    );
  fields.firm.replaceChildren(...options);
}

async function send(side) {
  const { quantity: typed, ...order } = Object.fromEntries(new FormData(form));
  const quantity = typed.replace(/[, ]/g, "");
  fieldset.disabled = true;
  try {
    if (!market.book) throw new Error("choose an instrument");
    if (!/^\d{1,15}$/.test(quantity)) throw new Error("a quantity is a whole number");
    if (!order.firm) await loadFirms();
    const asked = { ...order, firm: fields.firm.value || 0, symbol: market.book.key, side, quantity };
    say(reply, "Sending…", "dim");
    const answer = await admin("EnterOrder", asked);
    if (answer.reject_code) say(reply, `Rejected (${answer.reject_code}). ${answer.reason}`, "down");
    else showOutcome(asked, answer);
  } catch (error) {
    say(reply, `Failed: ${error.message}.`, "down");
  } finally {
    fieldset.disabled = !mayTrade();
  }
}

function showOutcome({ side, quantity, price }, { order_id, fills, resting }) {
  const left = fills.reduce((open, fill) => open - fill.quantity, Number(quantity));
  const traded = fills.map((fill) => `${format.whole(fill.quantity)} at ${fill.price}`).join(", ");
  const rests = Number(resting) > 0;
  const sentences = [
    traded && `${side === "SIDE_BUY" ? "Bought" : "Sold"} ${traded}.`,
    rests && `${format.whole(resting)} resting at ${price}.`,
    !rests && left > 0 && `${format.whole(left)} did not trade at once, and none is resting.`,
  ];
  say(reply, sentences.filter(Boolean).join(" "));
  if (rests) reply.append(el("button.quiet", { type: "button", onclick: () => cancel(order_id) }, "Cancel"));
}

async function cancel(order_id) {
  try {
    await admin("CancelOrders", { filter: { order_id } });
    say(reply, `Order ${order_id} is cancelled.`);
  } catch (error) {
    say(reply, `Not cancelled: ${error.message}.`, "down");
  }
}

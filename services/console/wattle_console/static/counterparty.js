// Rules that fill or reject the next orders of a user, or in a book.

import { admin } from "./api.js";
import { el, table, update } from "./dom.js";
import * as format from "./format.js";
import { choice, field, form, offerOnly, onRowButton, rowButton } from "./forms.js";

export const title = "Counterparty";
export const isPrivate = true;

const BEHAVIOURS = { whole: "Fill whole", parts: "Fill in parts", reject: "Reject" };
const NEEDS = { whole: [], parts: ["parts", "leave"], reject: ["reject"] };
const COLUMNS = [
  ["User", (rule) => rule.user || "Any"],
  ["Symbol", (rule) => rule.symbol || "Any"],
  ["Behaviour", (rule) => rule.behaviour],
  ["Orders", (rule) => (rule.orders ? format.whole(rule.orders) : "Until cleared"), "number"],
  ["Used", (rule) => format.whole(rule.used), "number"],
  ["", ({ user, symbol }) => rowButton("Clear", { user, symbol, exact: true }), "number"],
];

export function mount(panel) {
  const fields = [
    field("User", "user", { placeholder: "Any" }),
    field("Symbol", "symbol", { placeholder: "Any" }),
    choice("Behaviour", "behaviour", BEHAVIOURS),
    field("Parts", "parts", { type: "number", min: 1, value: 3 }),
    field("Leave open", "leave", { type: "number", min: 0 }),
    field("Reject code or name", "reject", { value: "-420131", required: true }),
    field("Orders", "orders", { type: "number", min: 1, placeholder: "Until cleared", value: 1 }),
  ];
  const toolbar = form(fields, { "Add rule": add, "Clear all": () => clear({}) }, "toolbar");
  const offer = () =>
    offerOnly(toolbar, Object.values(NEEDS).flat(), NEEDS[toolbar.elements.behaviour.value]);
  toolbar.onchange = offer;
  offer();
  const list = el("div");
  onRowButton(list, clear);
  panel.append(toolbar, list);

  return async () => {
    const { rules } = await admin("ListCounterpartyRules");
    update(list, [table(COLUMNS, rules, "No rules: orders meet only the book.")]);
  };
}

async function add({ behaviour, ...fields }) {
  const { rule } = await admin("SetCounterpartyRule", { ...fields, until_cleared: !fields.orders });
  return `Rule added: ${rule.behaviour}.`;
}

async function clear(filter) {
  const { cleared } = await admin("ClearCounterpartyRules", filter);
  return `${format.count(cleared, "rule")} cleared.`;
}

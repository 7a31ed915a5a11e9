// Injects faults, lists those that stand, and clears them.

import { admin } from "./api.js";
import { el, table, update } from "./dom.js";
import * as format from "./format.js";
import { choice, field, form, offerOnly, onRowButton, rowButton } from "./forms.js";

export const title = "Faults";
export const isPrivate = true;

const SESSION = ["user", "protocol", "partition"];
const PACKETS = ["partition", "feed", "count", "probability"];

/** Each kind's name, and what it takes besides a time. */
const KINDS = {
  FAULT_KIND_DROP_SESSION: ["Drop sessions", SESSION],
  FAULT_KIND_SILENCE_HEARTBEATS: ["Silence heartbeats", SESSION],
  FAULT_KIND_DELAY_REPLIES: ["Delay replies", [...SESSION, "delay_ms"]],
  FAULT_KIND_DROP_PACKETS: ["Drop packets", PACKETS],
  FAULT_KIND_REPEAT_PACKETS: ["Repeat packets", PACKETS],
  FAULT_KIND_REORDER_PACKETS: ["Reorder packets", PACKETS],
  FAULT_KIND_FIX_GAP: ["FIX sequence gap", ["user", "count", "inbound"]],
  FAULT_KIND_OI_OVERFLOW: ["OI buffer overflow", ["user", "count"]],
  FAULT_KIND_PAUSE_PARTITION: ["Pause a partition", ["partition"]],
  FAULT_KIND_CANCEL_ONLY: ["CANCEL_ONLY outage", ["market"]],
};
const PROTOCOLS = {
  "": "Any",
  FAULT_PROTOCOL_OUCH: "OUCH",
  FAULT_PROTOCOL_OI: "Open Interface",
  FAULT_PROTOCOL_FIX: "FIX",
  FAULT_PROTOCOL_SNAPSHOT: "Glimpse, Glance",
  FAULT_PROTOCOL_TCP_FEED: "TCP feed",
  FAULT_PROTOCOL_UDP_FEED: "UDP feed",
};
const nameOf = ({ kind }) => KINDS[kind]?.[0] ?? format.words(kind, "FAULT_KIND_");
const secondsTo = (moment) => Math.max(Math.ceil((Date.parse(moment) - Date.now()) / 1000), 0);
const COLUMNS = [
  ["ID", (fault) => fault.id, "dim"],
  ["Fault", (fault) => el("span.warn", nameOf(fault))],
  ["Scope", (fault) => fault.summary, "prose"],
  ["Time left", (fault) => (fault.ends ? `${secondsTo(fault.ends)} s` : "No limit"), "number"],
  ["", (fault) => rowButton("Clear", { id: fault.id }), "number"],
];

export function mount(panel) {
  const number = (placeholder, more) => ({ type: "number", min: 0, placeholder, ...more });
  const names = Object.fromEntries(Object.entries(KINDS).map(([kind, [name]]) => [kind, name]));
  const fields = [
    choice("Fault", "kind", names),
    field("User", "user", { placeholder: "All" }),
    choice("Protocol", "protocol", PROTOCOLS),
    field("Partition", "partition", number("All")),
    choice("Feed", "feed", { FAULT_FEED_A: "A", FAULT_FEED_B: "B", "": "Both" }),
    field("Market", "market", { placeholder: "All" }),
    choice("Lose", "inbound", { "": "The venue's reports", yes: "The client's requests" }),
    field("Count", "count", number("")),
    field("Probability", "probability", number("1", { max: 1, step: "any" })),
    field("Delay, ms", "delay_ms", number("", { value: 500 })),
    field("For seconds", "seconds", number("", { step: "any" })),
  ];
  const toolbar = form(fields, { Inject: inject, "Clear all": () => clear({ all: true }) }, "toolbar");
  const optional = Object.values(KINDS).flatMap(([, takes]) => takes);
  toolbar.onchange = () => offerOnly(toolbar, optional, KINDS[toolbar.elements.kind.value][1]);
  toolbar.onchange();
  const list = el("div");
  onRowButton(list, clear);
  panel.append(toolbar, list);

  return async () => {
    update(list, [table(COLUMNS, (await admin("ListFaults")).faults, "No fault is in force.")]);
  };
}

async function inject({ inbound, ...fields }) {
  const { fault, sessions } = await admin("InjectFault", { ...fields, inbound: Boolean(inbound) });
  const found = sessions ? ` It found ${format.count(sessions, "session")}.` : "";
  return `Fault ${fault.id} injected: ${nameOf(fault)}.${found}`;
}

async function clear(which) {
  const { cleared } = await admin("ClearFaults", which);
  return `${format.count(cleared.length, "fault")} cleared.`;
}

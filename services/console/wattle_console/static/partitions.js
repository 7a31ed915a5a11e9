// Each partition's day and traffic. The operator also sees its orders and logins.

import { admin, isSignedIn } from "./api.js";
import { el, table, update } from "./dom.js";
import { market, on } from "./feed.js";
import * as format from "./format.js";

export const title = "Partitions";
export const isPrivate = false;

const RATE_SAMPLES = 5;

export function mount(panel) {
  const samples = [];
  let status = [];
  let faults = [];

  const rate = ({ number }) => {
    const [first, last] = [samples[0], samples.at(-1)];
    if (first === last) return "";
    const events = last.partitions[number - 1].events - first.partitions[number - 1].events;
    return format.whole(Math.max(Math.round((events * 1000) / (last.at - first.at)), 0));
  };
  const fromStatus = (name) => (row) =>
    isSignedIn() && status.length ? format.whole(status[row.number - 1][name]) : "–";
  const columns = [
    ["Partition", (row) => `P${row.number}`],
    ["Exchange", (row) => row.exchange],
    ["State", (row) => state(row, isSignedIn() ? faults : [])],
    ["Date", (row) => row.date],
    ["Books", (row) => format.whole(row.books), "number"],
    ["Resting orders", fromStatus("resting_orders"), "number"],
    ["Logins", fromStatus("logins"), "number"],
    ["Market events", (row) => format.whole(row.events), "number"],
    ["Per second", rate, "number"],
    ["Latest", (row) => (row.time ? format.time(row.time) : ""), "number"],
  ];
  const show = () => update(panel, [table(columns, market.partitions ?? [], "Connecting…")]);
  on(["partitions"], show);

  return async () => {
    if (market.partitions) samples.push({ at: performance.now(), partitions: market.partitions });
    if (samples.length > RATE_SAMPLES) samples.shift();
    if (isSignedIn()) {
      [{ partitions: status }, { faults }] = await Promise.all([
        admin("GetStatus"),
        admin("ListFaults"),
      ]);
    }
    show();
  };
}

function state({ number, date, open }, faults) {
  const pauses = faults.filter((fault) => fault.kind === "FAULT_KIND_PAUSE_PARTITION");
  if (pauses.some((fault) => fault.partition === number)) return el("span.badge.down", "Paused");
  if (!date) return el("span.badge.down", "Not started");
  return el(`span.badge.${open ? "up" : "dim"}`, open ? "Open" : "Closed");
}

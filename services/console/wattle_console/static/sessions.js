// The venue's users, and where each is logged in.

import { admin } from "./api.js";
import { el, table, update } from "./dom.js";
import * as format from "./format.js";

export const title = "Sessions";
export const isPrivate = true;

const COLUMNS = [
  ["User", (user) => user.name],
  ["Session", session],
  ["Partitions", (user) => user.logged_in.join(", ")],
  ["Protocol", (user) => user.protocol.replace("PROTOCOL_", "")],
  ["Firm", (user) => `${user.firm} ${user.member}`],
  ["Type", (user) => format.words(user.user_type, "USER_TYPE_")],
  ["Cancel on disconnect", (user) => format.words(user.cancel_on_disconnect, "CANCEL_ON_DISCONNECT_")],
  ["Throttle", (user) => (user.throttle ? `${user.throttle}/s` : "None"), "number"],
];

export function mount(panel) {
  return async () => {
    const { users } = await admin("ListUsers");
    users.sort((one, other) => !one.logged_in.length - !other.logged_in.length);
    update(panel, [table(COLUMNS, users, "The venue has no users.")]);
  };
}

function session(user) {
  if (user.logged_in.length) return el("span.badge.up", "Logged in");
  return user.locked ? el("span.badge.down", "Locked") : el("span.dim", "Logged out");
}

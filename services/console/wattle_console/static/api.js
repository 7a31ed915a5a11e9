// The admin token, and the requests that carry it. It is kept for this tab alone.

const KEY = "wattle-admin-token";
const listeners = [];
let token = null;
let readOnly = false;

export const isSignedIn = () => token !== null;
export const isReadOnly = () => isSignedIn() && readOnly;

export function onSignInOrOut(listener) {
  listeners.push(listener);
}

/** Throws if the token is wrong. If the admin service is only out of reach, it is kept. */
export async function signIn(offered) {
  if (!/^[!-~]+$/.test(offered)) throw new Error("the admin token is missing or wrong");
  const access = await send("GetRole", {}, offered).catch((error) => {
    if (error.status === 401) throw error;
  });
  readOnly = access?.role === "ROLE_READER";
  keep(offered);
}

export const signOut = () => keep(null);

/** Takes a token from the link, and so out of the address bar, or else from before a reload. */
export async function resume() {
  const linked = new URLSearchParams(location.hash.slice(1)).get("token");
  if (linked) history.replaceState(null, "", location.pathname + location.search);
  const offered = linked ?? sessionStorage.getItem(KEY);
  if (offered) await signIn(offered);
}

/** Gives the reply's JSON, or throws an Error in plain words. */
export async function admin(rpc, fields = {}) {
  try {
    return await send(rpc, fields, token);
  } catch (error) {
    if (error.status === 401) signOut();
    throw error;
  }
}

async function send(rpc, fields, bearer) {
  const response = await fetch(`api/admin/${rpc}`, {
    method: "POST",
    headers: { Authorization: `Bearer ${bearer ?? ""}`, "Content-Type": "application/json" },
    body: JSON.stringify(fields),
  }).catch(() => {
    throw new Error("the console cannot be reached");
  });
  const content = await response.json().catch(() => ({ error: response.statusText }));
  if (response.ok) return content;
  throw Object.assign(new Error(content.error), { status: response.status });
}

function keep(kept) {
  token = kept;
  if (kept === null) sessionStorage.removeItem(KEY);
  else sessionStorage.setItem(KEY, kept);
  listeners.forEach((listener) => listener());
}

// Halts and other states, the venue clock, and the simulated flow.

import { admin } from "./api.js";
import { el } from "./dom.js";
import { market } from "./feed.js";
import * as format from "./format.js";
import { choice, field, form } from "./forms.js";

export const title = "Controls";
export const isPrivate = true;

const STATES = ["TRADING_HALT", "PRE_NR", "PRE_OPEN", "REG_HALT", "SUSPEND", "CANCEL_ONLY", "OPEN"];
const LEVELS = {
  LEVEL_SERIES: "This series",
  LEVEL_UNDERLYING: "Its underlying",
  LEVEL_MARKET: "Its market",
};
const PRESETS = { PRESET_CALM: "Calm", PRESET_BUSY: "Busy", PRESET_CRASH: "Crash" };

export function mount(panel) {
  const [target, speed, flowing] = [el("span.dim"), el("span.dim"), el("span.dim")];
  const card = (heading, note, forms) => el("div.card", el("h3", heading, note), forms);
  panel.append(
    el(
      "div.cards",
      card("Trading state", target, stateForms()),
      card("Clock", speed, clockForms()),
      card("Simulated flow", flowing, flowForms()),
    ),
  );
  return async () => {
    target.textContent = market.book ? `${market.book.symbol} is ${market.book.state}` : "";
    speed.textContent = market.clock?.speed ? `${market.clock.speed}× speed` : "Frozen";
    flowing.textContent = describeFlow((await admin("GetFlow")).flow);
  };
}

function stateForms() {
  const change = async (rpc, fields) => {
    if (!market.book) throw new Error("choose an instrument");
    const { outcome } = await admin(rpc, { target: market.book.key, ...fields });
    const each = ({ books, state }) =>
      `${format.count(books, "book")} now in ${state.replace("SESSION_STATE_", "")}`;
    return `${outcome.states.map(each).join(", ")}.`;
  };
  const states = Object.fromEntries(STATES.map((state) => [`SESSION_STATE_${state}`, state]));
  const fields = [
    choice("State", "state", states),
    choice("On", "level", LEVELS),
    field("For minutes", "minutes", { type: "number", min: 1, placeholder: "Until cleared" }),
  ];
  return form(fields, {
    "Set state": ({ state, level, minutes }) =>
      change("SetState", { state, level, duration: minutes && `${minutes * 60}s` }),
    "Clear state": ({ level }) => change("ClearState", { level }),
  });
}

function clockForms() {
  const change = async (rpc, fields) => {
    const { clock } = await admin(rpc, fields);
    const now = Date.parse(clock.time);
    const pace = clock.speed ? `at ${clock.speed}× speed` : "frozen";
    return `It is ${format.time(now)} on ${format.date(now)}, ${pace}.`;
  };
  const now = async () => Date.parse((await admin("GetClock")).clock.time);
  const skip = (minutes) => async () =>
    change("SetClock", { time: new Date((await now()) + minutes * 60_000) });
  return [
    form([field("Speed", "speed", { type: "number", min: 0, step: "any", value: 1 })], {
      Run: ({ speed }) => change("SetClockSpeed", { speed }),
      Freeze: () => change("SetClockSpeed", { speed: 0 }),
    }),
    form([field("Sydney time", "at", { value: "16:00", required: true })], {
      Today: async ({ at }) => change("SetClock", { time: format.sydneyTime(await now(), at) }),
      "Next day": ({ at }) => change("StartNextDay", { at }),
    }),
    form([], { "+1 min": skip(1), "+10 min": skip(10), "+1 hour": skip(60) }),
  ];
}

function flowForms() {
  const change = async (fields) => `Flow: ${describeFlow((await admin("SetFlow", fields)).flow)}.`;
  const rate = field("Rate", "rate", { type: "number", min: 0, step: "any", value: 1 });
  return [
    form([choice("Preset", "preset", PRESETS), rate], {
      Apply: (fields) => change({ ...fields, enabled: true }),
    }),
    form([], {
      "Stop flow": () => change({ enabled: false }),
      "Crash this instrument": () => {
        if (!market.book) throw new Error("choose an instrument");
        return change({ enabled: true, preset: "PRESET_CRASH", symbol: market.book.key });
      },
    }),
  ];
}

function describeFlow({ enabled, preset, rate, symbol }) {
  return enabled ? `${PRESETS[preset]}${symbol && ` in ${symbol}`}, rate ${rate}` : "Off";
}

// Numbers, times and names, as a trader reads them. Prices come in millionths.

export const DOLLAR = 1e6;
const timeZone = "Australia/Sydney";
const WHOLE = new Intl.NumberFormat("en-AU");
const SHORT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });
const TIME = new Intl.DateTimeFormat("en-AU", { timeZone, timeStyle: "medium", hourCycle: "h23" });
const DATE = new Intl.DateTimeFormat("en-AU", {
  timeZone, weekday: "short", day: "numeric", month: "short", year: "numeric",
});
const OFFSET = new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: "longOffset" });

export const whole = (number) => WHOLE.format(number);
export const short = (number) => (number ? SHORT.format(number) : "");
export const time = (milliseconds) => TIME.format(milliseconds);
export const date = (milliseconds) => DATE.format(milliseconds).replaceAll(",", "");
export const count = (number, noun) => `${whole(number)} ${noun}${Number(number) === 1 ? "" : "s"}`;
export const tone = (change) => (change > 0 ? "up" : change < 0 ? "down" : "dim");

/** With the book's decimals, or as many more as it needs. */
export function price(millionths, decimals) {
  if (millionths == null) return "";
  const [units, fraction] = (millionths / DOLLAR).toFixed(6).split(".");
  return `${units}.${fraction.replace(/0+$/, "").padEnd(decimals, "0")}`;
}

export function change({ last, close }) {
  return last == null || close == null ? null : last - close;
}

export function percent(book) {
  const moved = change(book);
  if (moved == null) return "";
  return `${moved > 0 ? "+" : ""}${((moved / Math.abs(book.close)) * 100).toFixed(2)}`;
}

/** "VALIDITY_FILL_OR_KILL" without "VALIDITY_" is "Fill or kill". */
export function words(constant, prefix = "") {
  const text = constant.replace(prefix, "").replaceAll("_", " ").toLowerCase();
  return text.charAt(0).toUpperCase() + text.slice(1);
}

export function stateTone(state) {
  if (state.startsWith("OPEN")) return "up";
  if (/HALT|SUSPEND|CANCEL_ONLY/.test(state)) return "down";
  return /^PRE_|SPA$|POST_CLOSE/.test(state) ? "warn" : "dim";
}

/** The moment at which Sydney's clocks show a time of day, on the Sydney date of another moment. */
export function sydneyTime(sameDayAs, timeOfDay) {
  const found = /^([01]?\d|2[0-3]):([0-5]\d)(?::([0-5]\d))?$/.exec(timeOfDay.trim());
  if (!found) throw new Error(`"${timeOfDay}" is not a time of day: write it like 16:10`);
  const shown = new Date(sameDayAs + offsetAt(sameDayAs));
  shown.setUTCHours(found[1], found[2], found[3] ?? 0, 0);
  return new Date(shown - offsetAt(shown - offsetAt(sameDayAs)));
}

function offsetAt(moment) {
  return Number(/GMT\+(\d\d)/.exec(OFFSET.format(moment))[1]) * 3_600_000;
}

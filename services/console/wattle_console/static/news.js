// The day's announcements, from both exchanges.

import { table, update } from "./dom.js";
import { on } from "./feed.js";
import * as format from "./format.js";

export const title = "Announcements";
export const isPrivate = false;

const COLUMNS = [
  ["Time", (news) => format.time(news.time), "dim"],
  ["Exchange", (news) => (news.asx24 ? "ASX 24" : "ASX Trade")],
  ["Symbol", (news) => news.symbol],
  ["Headline", (news) => news.headline],
  ["Text", (news) => news.text, "prose"],
];

export function mount(panel) {
  on(["news"], ({ news }) => update(panel, [table(COLUMNS, news, "No announcements today.")]));
}

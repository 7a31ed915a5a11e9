// The day's candles and volume, on a canvas. A period with no trade takes no room.

import { byId } from "./dom.js";
import { market, on } from "./feed.js";
import * as format from "./format.js";

const AXIS_WIDTH = 64;
const AXIS_HEIGHT = 22;
const MARGIN = 16;
const VOLUME_SHARE = 0.16;
const FEWEST_SLOTS = 40;
const LABEL_SPACING = 90;
const PRICE_LINES = 7;

const style = getComputedStyle(document.body);
const colour = (name) => style.getPropertyValue(`--${name}`);
let pointer = null;

export function start() {
  const canvas = byId("chart");
  on(["tape", "book"], draw);
  new ResizeObserver(draw).observe(canvas);
  canvas.onpointermove = canvas.onpointerleave = (event) => {
    pointer = event.type === "pointermove" ? event.offsetX : null;
    draw();
  };
}

function draw() {
  const canvas = byId("chart");
  const { clientWidth: width, clientHeight: height } = canvas;
  canvas.width = width * devicePixelRatio;
  canvas.height = height * devicePixelRatio;
  const pen = canvas.getContext("2d");
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = `11px ${style.fontFamily}`;
  pen.textBaseline = "middle";

  const { book, tape } = market;
  byId("chart-note").textContent = "";
  if (!tape?.candles.length) {
    write(pen, "No trades today.", width / 2, height / 2, "dim", "center");
    return;
  }
  const plot = plan(tape.candles, book.decimals, width - AXIS_WIDTH, height - AXIS_HEIGHT);
  drawAxes(pen, plot, book);
  drawCloses(pen, plot);
  plot.candles.forEach((candle, index) => drawCandle(pen, plot, candle, index));
  drawLevel(pen, plot, book.close, book, "dim");
  drawLevel(pen, plot, book.last, book, "gold");
  drawPointer(pen, plot, book, tape.width);
}

/** Where each price and each candle goes. */
function plan(candles, decimals, width, height) {
  const smallest = format.DOLLAR / 10 ** decimals;
  const low = Math.min(...candles.map((each) => each.low)) - smallest;
  const high = Math.max(...candles.map((each) => each.high)) + smallest;
  const rough = Math.max((high - low) / PRICE_LINES, smallest);
  const power = 10 ** Math.floor(Math.log10(rough));
  const slots = Math.max(candles.length, FEWEST_SLOTS) + 1;
  const room = height * (1 - VOLUME_SHARE) - 2 * MARGIN;
  return {
    candles, width, height, low, high,
    step: [1, 2, 5, 10].map((times) => times * power).find((step) => step >= rough),
    slot: width / slots,
    mostVolume: Math.max(...candles.map((each) => each.volume)),
    x: (index) => Math.round(((slots - candles.length + index) * width) / slots),
    y: (price) => Math.round(MARGIN + ((high - price) / (high - low)) * room),
  };
}

function drawAxes(pen, { candles, width, height, low, high, step, slot, x, y }, book) {
  for (let price = Math.ceil(low / step) * step; price <= high; price += step) {
    box(pen, "raised", 0, y(price), width, 1);
    write(pen, format.price(price, book.decimals), width + 8, y(price), "dim");
  }
  const every = Math.ceil(LABEL_SPACING / slot);
  candles.forEach((candle, index) => {
    if (index % every || x(index) < AXIS_WIDTH / 2) return;
    box(pen, "raised", x(index), 0, 1, height);
    write(pen, format.time(candle.start * 1000), x(index), height + AXIS_HEIGHT / 2, "dim", "center");
  });
  box(pen, "line", width, 0, 1, height);
  box(pen, "line", 0, height, width, 1);
}

/** A thin book's candles are mere dots, and this joins them. */
function drawCloses(pen, { candles, x, y }) {
  pen.beginPath();
  candles.forEach(({ close }, index) => pen.lineTo(x(index) + 0.5, y(close) + 0.5));
  pen.strokeStyle = colour("dim");
  pen.globalAlpha = 0.4;
  pen.stroke();
  pen.globalAlpha = 1;
}

function drawCandle(pen, { candles, height, slot, mostVolume, x, y }, candle, index) {
  const { open, high, low, close, volume } = candle;
  const tone = (close - open || close - (candles[index - 1]?.close ?? close)) < 0 ? "down" : "up";
  const half = Math.max(Math.floor(slot * 0.32), 1);
  const [left, wide] = [x(index) - half, 2 * half + 1];
  const bar = Math.ceil((volume / mostVolume) * height * VOLUME_SHARE);
  box(pen, tone, x(index), y(high), 1, y(low) - y(high) + 1);
  box(pen, tone, left, y(Math.max(open, close)), wide, Math.abs(y(open) - y(close)) + 1);
  pen.globalAlpha = 0.35;
  box(pen, tone, left, height - bar, wide, bar);
  pen.globalAlpha = 1;
}

function drawLevel(pen, { width, low, high, y }, price, book, tone) {
  if (price == null || price < low || price > high) return;
  for (let left = 0; left < width; left += 6) box(pen, tone, left, y(price), 2, 1);
  box(pen, tone, width + 1, y(price) - 8, AXIS_WIDTH, 17);
  write(pen, format.price(price, book.decimals), width + 8, y(price) + 1, "page");
}

function drawPointer(pen, { candles, height, slot, x }, book, seconds) {
  const index = pointer === null ? -1 : Math.round((pointer - x(0)) / slot);
  const candle = candles[index];
  let note = `${seconds < 60 ? `${seconds} s` : `${seconds / 60} min`} candles`;
  if (candle) {
    box(pen, "dim", x(index), 0, 1, height);
    const prices = ["open", "high", "low", "close"].map(
      (name) => `${name[0].toUpperCase()} ${format.price(candle[name], book.decimals)}`,
    );
    note = [format.time(candle.start * 1000), ...prices, `V ${format.short(candle.volume)}`].join(" · ");
  }
  byId("chart-note").textContent = note;
}

function box(pen, tone, ...rectangle) {
  pen.fillStyle = colour(tone);
  pen.fillRect(...rectangle);
}

function write(pen, text, x, y, tone, align = "left") {
  pen.fillStyle = colour(tone);
  pen.textAlign = align;
  pen.fillText(text, x, y);
}

// Draws points on stems as SVG, at one unit to a pixel.

import { svg } from "./dom.js";

/** @typedef {{ at: number, label: string }} Tick */

/** @typedef {{ title: string, ticks: Tick[] }} Axis of two labels that would touch, the earlier is kept */

/** @typedef {{ x: number, y: number, isAbsent?: boolean }} Point */

/**
 * Its coordinates are drawn in proportion. For a logarithmic axis, they are logarithms already.
 *
 * @typedef {object} Chart
 * @property {Point[]} points from left to right
 * @property {Axis} across
 * @property {Axis} up
 * @property {[from: number, to: number][]} bands to shade
 * @property {(index: number) => string} describe puts a point in words
 */

/** @typedef {{ x: (x: number) => number, y: (y: number) => number }} Scales */

const HEIGHT = 250;
const MARGIN = { top: 26, right: 18, bottom: 38 };
const BOTTOM = HEIGHT - MARGIN.bottom;
const INSET = 12;
const CHARACTER_WIDTH = 7;
const LABEL_HEIGHT = 13;

/**
 * @param {Chart} chart
 * @param {number} width
 * @returns {{ picture: SVGSVGElement, scales: Scales }}
 */
export function draw({ points, across, up, bands }, width) {
  const left = Math.min(width / 3, INSET + Math.max(...up.ticks.map(widthOf)));
  const right = width - MARGIN.right;
  const x = scale([...points.map((point) => point.x), ...bands.flat()], left + INSET, right);
  const y = scale([0, ...points.map((point) => point.y)], BOTTOM, MARGIN.top);
  const picture = svg(
    "svg",
    { width, height: HEIGHT, "aria-hidden": "true" },
    ...bands
      .map(([from, to]) => ({ x: x(from), y: MARGIN.top, width: x(to) - x(from), height: BOTTOM - MARGIN.top }))
      .filter((band) => band.width >= 1)
      .map((band) => svg("rect", { class: "band", ...band })),
    svg("text", { x: 0, y: 12 }, up.title),
    ...spaced(up.ticks, y, () => LABEL_HEIGHT).flatMap(({ at, label }) => [
      svg("path", { class: "grid", d: `M${left} ${y(at)}H${right}` }),
      svg("text", { x: left - 8, y: y(at) + 4, "text-anchor": "end" }, label),
    ]),
    svg("text", { x: right, y: HEIGHT - 4, "text-anchor": "end" }, across.title),
    ...spaced(across.ticks, x, widthOf).map((tick) => {
      const middle = Math.min(x(tick.at), width - widthOf(tick) / 2);
      return svg("text", { x: middle, y: BOTTOM + 19, "text-anchor": "middle" }, tick.label);
    }),
    ...marks(points, right - left, { x, y }),
  );
  return { picture, scales: { x, y } };
}

/**
 * 1, 10, 100 and so on up to the limit, or 1, 2, 5, 10, 20, 50 when fine.
 *
 * @param {number} limit
 * @param {boolean} isFine
 */
export function roundNumbers(limit, isFine) {
  const numbers = [];
  for (let power = 1; power <= Math.min(limit, Number.MAX_VALUE); power *= 10) {
    numbers.push(...(isFine ? [power, 2 * power, 5 * power] : [power]));
  }
  return numbers.filter((number) => number <= limit);
}

/**
 * Puts the least of the values at one end, and the greatest at the other.
 *
 * @param {number[]} values
 * @param {number} start
 * @param {number} end
 */
function scale(values, start, end) {
  const least = values.reduce((one, other) => Math.min(one, other));
  const span = values.reduce((one, other) => Math.max(one, other)) - least;
  return (/** @type {number} */ value) => start + (end - start) * (span === 0 ? 0.5 : (value - least) / span);
}

/**
 * Three paths, however many points there are. Marks that would fall on the same pixel are drawn once.
 *
 * @param {Point[]} points
 * @param {number} span
 * @param {Scales} scales
 */
function marks(points, span, scales) {
  const present = new Set();
  const absent = new Set();
  for (const { x, y, isAbsent } of points) {
    (isAbsent ? absent : present).add(`M${Math.round(scales.x(x))} ${Math.round(scales.y(y))}`);
  }
  const size = Math.min(Math.max((0.8 * span) / points.length, 4), 8);
  return [
    svg("path", { class: "stems", d: [...present].map((move) => `${move}V${scales.y(0)}`).join("") }),
    svg("path", { class: "present", "stroke-width": size, d: [...present].map((move) => `${move}h0`).join("") }),
    svg("path", { class: "absent", "stroke-width": size, d: [...absent].map((move) => `${move}h0`).join("") }),
  ];
}

/** @param {Tick} tick */
function widthOf({ label }) {
  return CHARACTER_WIDTH * (label.length + 0.5);
}

/**
 * Drops each tick whose label would touch one before it.
 *
 * @param {Tick[]} ticks
 * @param {(at: number) => number} place
 * @param {(tick: Tick) => number} size
 */
function spaced(ticks, place, size) {
  /** @type {Tick[]} */
  const kept = [];
  for (const tick of ticks) {
    if (kept.every((other) => 2 * Math.abs(place(tick.at) - place(other.at)) >= size(tick) + size(other))) {
      kept.push(tick);
    }
  }
  return kept;
}

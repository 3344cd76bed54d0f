// Draws exponent against prime as SVG, at one unit to a pixel.

import { svg } from "./dom.js";

/** @import { Factor } from "./api.js" */

/**
 * @typedef {object} Plot
 * @property {number} n
 * @property {boolean} isSwing
 * @property {Factor[]} points every prime up to n, rising; an absent one has exponent 0
 */

/** @typedef {{ x: (prime: number) => number, y: (exponent: number) => number }} Scales */

const HEIGHT = 250;
const MARGIN = { top: 26, right: 18, bottom: 38, left: 46 };
const INSET = 12;
const BASELINE = HEIGHT - MARGIN.bottom;
const LABEL_WIDTH = 32;
const SHORT_LABEL_WIDTH = 6;
const LABEL_HEIGHT = 13;
/** Up to this many primes each get a label of their own, and exponents up to this a linear axis. */
const FEW = 12;

/** From this exponent of 2 on, the small primes are what there is to see, and a logarithmic axis spreads them. */
const STEEP = 30;

const COMPACT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

/**
 * @param {Plot} plot
 * @param {number} width
 * @returns {{ picture: SVGSVGElement, scales: Scales }}
 */
export function draw(plot, width) {
  const highest = plot.points.reduce((most, { exponent }) => Math.max(most, exponent), 1);
  const isFew = plot.points.length <= FEW;
  const isLogarithmic = !isFew && highest >= STEEP;
  const along = isLogarithmic ? Math.log : Number;
  const up = highest <= FEW ? Number : Math.log1p;
  const left = MARGIN.left + INSET;
  const span = width - left - MARGIN.right;
  const end = isFew ? plot.points[plot.points.length - 1].prime : plot.n;
  /** @type {Scales} */
  const scales = {
    x: (prime) => left + span * (end === 2 ? 0.5 : (along(prime) - along(2)) / (along(end) - along(2))),
    y: (exponent) => BASELINE - ((BASELINE - MARGIN.top) * up(exponent)) / up(highest),
  };
  const picture = svg(
    "svg",
    { width, height: HEIGHT, "aria-hidden": "true" },
    ...(plot.isSwing ? bands(plot.n, scales, width) : []),
    ...exponentAxis(plot.points, highest, width, scales),
    ...primeAxis(plot, isLogarithmic, width, scales),
    ...marks(plot.points, span, scales),
  );
  return { picture, scales };
}

/**
 * The primes in (n/(k+1), n/k] have ⌊n/p⌋ = k. Above √n that is all that decides their exponent: k mod 2.
 *
 * @param {number} n
 * @param {Scales} scales
 * @param {number} pictureWidth
 */
function bands(n, { x }, pictureWidth) {
  const shapes = [];
  for (let k = 1; k < Math.sqrt(n); k += 2) {
    const left = Math.max(MARGIN.left, x(Math.max(n / (k + 1), Math.sqrt(n))));
    const width = Math.min(pictureWidth, x(n / k)) - left;
    if (width >= 1) {
      shapes.push(svg("rect", { class: "band", x: left, y: MARGIN.top, width, height: BASELINE - MARGIN.top }));
    }
  }
  return shapes;
}

/**
 * The highest exponent is always labelled, and so are all that occur, if they are few and have room.
 *
 * @param {Factor[]} points
 * @param {number} highest
 * @param {number} width
 * @param {Scales} scales
 */
function exponentAxis(points, highest, width, { y }) {
  const occurring = new Set(points.map(({ exponent }) => exponent));
  const wanted = new Set([0, highest, ...(occurring.size <= FEW ? occurring : roundNumbers(highest, highest < 100))]);
  const ticks = spaced(
    [...wanted].sort((one, other) => other - one),
    y,
    LABEL_HEIGHT,
  );
  return [
    svg("text", { x: 0, y: 12 }, highest <= FEW ? "exponent" : "exponent (log scale)"),
    ...ticks.flatMap((tick) => [
      svg("path", { class: "grid", d: `M${MARGIN.left} ${y(tick)}H${width - MARGIN.right}` }),
      svg("text", { x: MARGIN.left - 8, y: y(tick) + 4, "text-anchor": "end" }, COMPACT.format(tick)),
    ]),
  ];
}

/**
 * @param {Plot} plot
 * @param {boolean} isLogarithmic
 * @param {number} width
 * @param {Scales} scales
 */
function primeAxis({ n, isSwing, points }, isLogarithmic, width, { x }) {
  const isFew = points.length <= FEW;
  const step = roundNumbers(n / 4, true).at(-1) ?? 1;
  const even = [2, ...Array.from({ length: n / step }, (_, index) => (index + 1) * step)];
  const numbers = isFew
    ? points.map(({ prime }) => prime)
    : isLogarithmic
      ? [2, ...roundNumbers(n, n < 1000).filter((at) => at > 2)]
      : even;
  const ticks =
    isSwing && !isFew
      ? [1, 2, 3, 4, 6, 10].map((k) => ({ at: n / k, label: k === 1 ? "n" : `n/${k}` }))
      : numbers.map((at) => ({ at, label: COMPACT.format(at) }));
  return [
    svg(
      "text",
      { x: width - MARGIN.right, y: HEIGHT - 4, "text-anchor": "end" },
      isLogarithmic ? "prime (log scale)" : "prime",
    ),
    ...spaced(ticks, ({ at }) => x(at), isFew ? SHORT_LABEL_WIDTH : LABEL_WIDTH).map(({ at, label }) =>
      svg("text", { x: x(at), y: BASELINE + 19, "text-anchor": "middle" }, label),
    ),
  ];
}

/**
 * Three paths, however many primes there are. Marks that would fall on the same pixel are drawn once.
 *
 * @param {Factor[]} points
 * @param {number} span
 * @param {Scales} scales
 */
function marks(points, span, { x, y }) {
  const present = new Set();
  const absent = new Set();
  for (const { prime, exponent } of points) {
    (exponent > 0 ? present : absent).add(`M${Math.round(x(prime))} ${Math.round(y(exponent))}`);
  }
  const size = Math.min(Math.max((0.8 * span) / points.length, 3.5), 8);
  return [
    svg("path", { class: "stems", d: [...present].map((move) => `${move}V${BASELINE}`).join("") }),
    svg("path", { class: "present", "stroke-width": size, d: [...present].map((move) => `${move}h0`).join("") }),
    svg("path", { class: "absent", "stroke-width": size, d: [...absent].map((move) => `${move}h0`).join("") }),
  ];
}

/**
 * 1, 10, 100 and so on up to the limit, or 1, 2, 5, 10, 20, 50 when fine.
 *
 * @param {number} limit
 * @param {boolean} isFine
 */
function roundNumbers(limit, isFine) {
  const numbers = [];
  for (let power = 1; power <= limit; power *= 10) {
    numbers.push(...(isFine ? [power, 2 * power, 5 * power] : [power]));
  }
  return numbers.filter((number) => number <= limit);
}

/**
 * Drops each tick whose label would touch the one before.
 *
 * @template Tick
 * @param {Tick[]} ticks
 * @param {(tick: Tick) => number} place
 * @param {number} gap
 */
function spaced(ticks, place, gap) {
  let previous = -Infinity;
  return ticks.filter((tick) => {
    const fits = Math.abs(place(tick) - previous) >= gap;
    previous = fits ? place(tick) : previous;
    return fits;
  });
}

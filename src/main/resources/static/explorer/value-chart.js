// The chart of a table's values, which may be far too large or too small for a double.

import { partsOf, short } from "./decimal.js";
import { grouped } from "./format.js";

/** About so many labels stand on an axis. */
const TICKS = 5;

/** In powers of ten. */
const STEEP = 6n;

/**
 * @param {string} letter
 * @param {string[][]} rows each a value of the letter, one more than the last, and the formula's rounded value
 * @param {boolean} isLogarithmic only if all values are above 0
 * @returns {import("./plot-drawing.js").Chart}
 */
export function valueChart(letter, rows, isLogarithmic) {
  const values = rows.map(([, value]) => partsOf(value));
  const { heights, ticks } = isLogarithmic ? logarithmic(values) : linear(values);
  const first = BigInt(rows[0][0]);
  const step = BigInt(Math.ceil(roundStep(rows.length)));
  const offset = Number(((-first % step) + step) % step);
  return {
    points: heights.map((y, x) => ({ x, y })),
    across: {
      title: letter,
      ticks: multiples(Number(step), 0, rows.length - 1 - offset)
        .map((at) => at + offset)
        .map((at) => ({ at, label: grouped(first + BigInt(at)) })),
    },
    up: { title: isLogarithmic ? "value (log scale)" : "value", ticks },
    bands: [],
    describe: (index) => {
      const { mantissa, exponent } = values[index];
      return `${letter} = ${grouped(first + BigInt(index))}: ≈ ${label(mantissa, exponent, 6)}`;
    },
  };
}

/**
 * Whether the values only grow or only fall, and so steeply that a linear scale would show little but one end.
 *
 * @param {string[][]} rows
 */
export function isSteep(rows) {
  const exponents = rows.map(([, value]) => partsOf(value).exponent);
  const steps = exponents.slice(1).map((exponent, index) => exponent - exponents[index]);
  const span = exponents[exponents.length - 1] - exponents[0];
  return span ** 2n > STEEP ** 2n && steps.every((step) => step * span >= 0n);
}

/**
 * In units of the largest power of ten among the values.
 *
 * @param {ReturnType<typeof partsOf>[]} values
 */
function linear(values) {
  const exponents = values.filter(({ mantissa }) => mantissa !== 0).map(({ exponent }) => exponent);
  const unit = exponents.reduce((most, exponent) => (exponent > most ? exponent : most), exponents[0] ?? 0n);
  const heights = values.map(({ mantissa, exponent }) => mantissa && mantissa * 10 ** Number(exponent - unit));
  const [least, most] = [Math.min, Math.max].map((pick) => heights.reduce((one, other) => pick(one, other), 0));
  const ticks = multiples(roundStep(most - least || 1), least, most).map((at) => ({ at, label: label(at, unit, 3) }));
  return { heights, ticks };
}

/**
 * In powers of ten above the one that is below all the values.
 *
 * @param {ReturnType<typeof partsOf>[]} values
 */
function logarithmic(values) {
  const floor = values.reduce((least, { exponent }) => (exponent < least ? exponent : least), values[0].exponent);
  const heights = values.map(({ mantissa, exponent }) =>
    Math.min(Math.log10(mantissa) + Number(exponent - floor), 1e300),
  );
  const most = heights.reduce((one, other) => Math.max(one, other));
  const ticks = multiples(Math.ceil(roundStep(most || 1)), 0, most);
  return { heights, ticks: ticks.map((at) => ({ at, label: label(1, floor + BigInt(at), 1) })) };
}

/**
 * 1, 2 or 5 times a power of ten.
 *
 * @param {number} span
 */
function roundStep(span) {
  const power = 10 ** Math.floor(Math.log10(span / TICKS));
  return power * ([5, 2].find((factor) => factor * power <= (1.5 * span) / TICKS) ?? 1);
}

/**
 * @param {number} step
 * @param {number} least
 * @param {number} most
 */
function multiples(step, least, most) {
  const first = Math.ceil(least / step);
  return Array.from({ length: Math.floor(most / step) - first + 1 }, (_, index) => (first + index) * step + 0);
}

/**
 * @param {number} factor
 * @param {bigint} power
 * @param {number} digits
 */
function label(factor, power, digits) {
  return short(factor, power, digits).replaceAll("-", "−");
}

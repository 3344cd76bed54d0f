// The chart of exponent against prime.

import { short } from "./decimal.js";
import { grouped } from "./format.js";
import { roundNumbers } from "./plot-drawing.js";

/** @import { Factor } from "./api.js" */

/** Up to this many primes each get a label of their own, and exponents up to this a linear axis. */
const FEW = 12;

const COMPACT = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

/**
 * Small primes have the large exponents, and a logarithmic axis spreads them out.
 *
 * @param {Factor[]} factors rising; an absent prime has exponent 0
 * @param {number | undefined} swingOf its n, if the value is a swinging factorial
 * @returns {import("./plot-drawing.js").Chart}
 */
export function factorChart(factors, swingOf) {
  const primes = factors.map(({ prime }) => finite(prime));
  const exponents = factors.map(({ exponent }) => finite(exponent));
  const occurring = [...new Set(exponents)].sort((one, other) => other - one);
  const [highest, lowest] = [Math.max(occurring[0], 0), Math.min(occurring[occurring.length - 1], 0)];
  const reach = Math.max(highest, -lowest);
  const largest = primes[primes.length - 1];
  const up = reach <= FEW ? Number : (/** @type {number} */ y) => Math.sign(y) * Math.log1p(Math.abs(y));
  const round = [...roundNumbers(highest, reach < 100), ...roundNumbers(-lowest, reach < 100).map((y) => -y)];
  const labelled = primes.length <= FEW ? primes : [primes[0], ...roundNumbers(largest, largest < 1000)];
  return {
    points: primes.map((prime, at) => ({ x: Math.log(prime), y: up(exponents[at]), isAbsent: exponents[at] === 0 })),
    across: {
      title: "prime (log scale)",
      ticks: labelled.filter((x) => x >= primes[0]).map((x) => ({ at: Math.log(x), label: compact(x) })),
    },
    up: {
      title: reach <= FEW ? "exponent" : "exponent (log scale)",
      ticks: [highest, lowest, 0, ...(occurring.length <= FEW ? occurring : round)].map((y) => ({
        at: up(y),
        label: compact(y),
      })),
    },
    bands: swingOf === undefined ? [] : bands(swingOf),
    describe: (index) => describe(factors[index]),
  };
}

/** @param {Factor} factor */
export function describe({ prime, exponent }) {
  return `${grouped(prime)} ${exponent === 0n ? "is absent" : `has exponent ${grouped(exponent)}`}`;
}

/**
 * The primes in (n/(k+1), n/k] have ⌊n/p⌋ = k. Above √n that is all that decides their exponent: k mod 2.
 *
 * @param {number} n
 */
function bands(n) {
  /** @type {[number, number][]} */
  const odd = [];
  for (let k = 1; k < Math.sqrt(n); k += 2) {
    odd.push([Math.log(Math.max(n / (k + 1), Math.sqrt(n))), Math.log(n / k)]);
  }
  return odd;
}

/** @param {bigint} whole */
function finite(whole) {
  return Math.max(-Number.MAX_VALUE, Math.min(Number(whole), Number.MAX_VALUE));
}

/** @param {number} number */
function compact(number) {
  return (Math.abs(number) < 1e15 ? COMPACT.format(number) : short(number, 0n, 2)).replace("-", "−");
}

// The panel with the prime factorisation.

import { fetchFactors } from "./api.js";
import { captionOf } from "./captions.js";
import { byId, html, onPress } from "./dom.js";
import { grouped } from "./format.js";
import { functionNamed } from "./functions.js";
import { raised } from "./notation.js";
import { showPlot } from "./plot.js";
import { Task } from "./task.js";

/** @import { Factor, Summary } from "./api.js" */

/** Up to here there are 78,498 primes: two megabytes of JSON, and already far more than there are pixels. */
const LARGEST_PLOTTED_N = 1_000_000;

/** How many factors are written out before the ellipsis. */
const WRITTEN_FACTORS = 5;

const PRIMORIAL = functionNamed("primorial");

const figure = byId("factors-figure");
const note = byId("factors-note");
const problemText = byId("factors-problem");
const retry = byId("load-factors");

const task = new Task(byId("factors-task"), (problem) => {
  problemText.textContent = problem?.message ?? "";
  note.textContent = problem ? "" : "Cancelled.";
  retry.hidden = false;
});

/** @type {Summary | undefined} */
let shown;

onPress(retry, () => shown && showFactors(shown));

export function clearFactors() {
  task.abandon();
  shown = undefined;
}

/** @param {Summary} value */
export function showFactors(value) {
  shown = value;
  figure.hidden = retry.hidden = true;
  note.textContent = problemText.textContent = byId("plot-reading").textContent = "";
  const limit = Math.min(LARGEST_PLOTTED_N, value.fn.maxN);
  if (value.leadingDigits === "0") {
    note.textContent = "The value is 0, which every prime divides any number of times.";
  } else if (value.leadingDigits === "1") {
    note.textContent = `The value is ${value.isNegative ? "−1" : "1"}, which has no prime factors.`;
  } else if (!value.fn.isProduct) {
    note.textContent = "This value is a sum, not a product, so the service does not know its prime factors.";
  } else if (reachOf(value) > limit) {
    note.textContent = `The numbers that are multiplied are too large to draw their primes. The plot goes up to ${grouped(limit)}.`;
  } else {
    task.run("Finding the primes", async (signal) => {
      const factors = await fetchFactors(value, signal);
      const n = Math.max(Number(reachOf(value)), factors[factors.length - 1].prime);
      // The primorial's factors are all the primes, and so name those that this value lacks.
      const points = withAbsent(
        factors,
        await fetchFactors({ fn: PRIMORIAL, args: [BigInt(Math.min(n, PRIMORIAL.maxN))] }, signal),
      );
      byId("product").replaceChildren(value.isNegative ? "−1 · " : "", ...product(factors));
      byId("caption").textContent = captionOf(value);
      byId("key").hidden = points.length === factors.length;
      figure.hidden = false;
      showPlot({ n, isSwing: value.fn.name === "swing", points });
    });
  }
}

/**
 * About the largest number that is multiplied: n, unless the factors go on from there, away from 0.
 *
 * @param {Summary} value
 */
export function reachOf({ fn, n, args: [, k = 1n] }) {
  const isRising = fn.name === "rising-factorial";
  return (n < 0n ? -n : n) + (isRising === n >= 0n ? k - 1n : 0n);
}

/**
 * @param {Factor[]} factors
 * @param {Factor[]} everyPrime
 */
function withAbsent(factors, everyPrime) {
  const present = new Set(factors.map(({ prime }) => prime));
  const absent = everyPrime.filter(({ prime }) => !present.has(prime)).map(({ prime }) => ({ prime, exponent: 0 }));
  return [...factors, ...absent].sort((one, other) => one.prime - other.prime);
}

/** @param {Factor[]} factors */
function product(factors) {
  const terms =
    factors.length <= WRITTEN_FACTORS + 2
      ? factors.map(power)
      : [...factors.slice(0, WRITTEN_FACTORS).map(power), "…", ...factors.slice(-1).map(power)];
  return terms.flatMap((term, index) => (index === 0 ? [term] : [" · ", term]));
}

/** @param {Factor} factor */
function power({ prime, exponent }) {
  return html("span", {}, grouped(prime), exponent === 1 ? "" : raised(grouped(exponent)));
}

// The panel with the prime factorisation.

import { fetchFactors } from "./api.js";
import { byId, html, onPress } from "./dom.js";
import { grouped } from "./format.js";
import { showPlot } from "./plot.js";
import { Task } from "./task.js";

/** @import { Factor, Summary } from "./api.js" */

/** Up to here there are 78,498 primes: two megabytes of JSON, and already far more than there are pixels. */
const LARGEST_PLOTTED_N = 1_000_000n;

/** How many factors are written out before the ellipsis. */
const WRITTEN_FACTORS = 5;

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
  if (value.n < 2n) {
    note.textContent = "The value is 1, which has no prime factors.";
  } else if (value.n > LARGEST_PLOTTED_N) {
    note.textContent = `There are too many primes to draw. The plot goes up to n\u00a0=\u00a0${grouped(LARGEST_PLOTTED_N)}.`;
  } else {
    task.run("Finding the primes", async (signal) => {
      const isSwing = value.formula === "swing";
      const factors = await fetchFactors(value.formula, value.n, signal);
      // Every prime up to n divides n!, so its factors name the primes that the swing lacks.
      const points = isSwing ? withAbsent(factors, await fetchFactors("factorial", value.n, signal)) : factors;
      byId("product").replaceChildren(...product(factors));
      byId("factorial-caption").hidden = isSwing;
      byId("swing-caption").hidden = !isSwing;
      figure.hidden = false;
      showPlot({ n: Number(value.n), isSwing, points });
    });
  }
}

/**
 * @param {Factor[]} factors
 * @param {Factor[]} everyPrime
 */
function withAbsent(factors, everyPrime) {
  const exponents = new Map(factors.map(({ prime, exponent }) => [prime, exponent]));
  return everyPrime.map(({ prime }) => ({ prime, exponent: exponents.get(prime) ?? 0 }));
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
  return html("span", {}, grouped(prime), exponent === 1 ? "" : html("sup", {}, grouped(exponent)));
}

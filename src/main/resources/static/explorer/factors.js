// The panel with the prime factorisation.

import { fetchExponent, fetchFactors, fetchNumber } from "./api.js";
import { captionOf } from "./captions.js";
import { byId, html, onPress, onSubmit, typedById } from "./dom.js";
import { describe, factorChart } from "./factor-chart.js";
import { counted, grouped } from "./format.js";
import { callIn } from "./functions.js";
import { orRefusal, Problem } from "./http.js";
import { breakable, raised } from "./notation.js";
import { Plot } from "./plot.js";
import { Task } from "./task.js";

/** @import { Factor, Reading } from "./api.js" */

/** @typedef {{ q: string, formula: string, isNegative: boolean, plotted: Factor[] }} Shown */

/** A sum is factored without asking only up to here. */
const EASILY_FACTORED = 10n ** 24n;

/** How many factors are written out before the ellipsis. */
const WRITTEN_FACTORS = 5;

/** The primes that a value lacks are drawn if it has at least one for every so many numbers. */
const SPARSEST = 100;

/** The most that the service takes as a divisor. */
const LARGEST_DIVISOR = 10n ** 18n;

const figure = byId("factors-figure");
const note = byId("factors-note");
const reading = byId("plot-reading");
const offer = byId("load-factors");
const field = typedById("prime", HTMLInputElement);
const plot = new Plot(byId("plot"), reading);
const task = new Task(byId("factors-task"), field);
const asking = new Task(byId("prime-task"), field);

/** @type {Shown | undefined} */
let shown;

onPress(offer, () => {
  if (shown) {
    offer.hidden = true;
    note.textContent = "";
    findPrimes(shown);
    task.focus();
  }
});
onSubmit("prime-form", () => shown && showExponent(shown, field.value));

export function clearFactors() {
  task.abandon();
  asking.abandon();
  shown = undefined;
}

/**
 * @param {Reading & { q: string }} value a whole number or a fraction
 * @param {boolean} isNegative
 * @param {bigint} [short] the value, or its numerator, if that is known and short
 * @param {bigint} denominator
 */
export function showFactors({ q, formula }, isNegative, short, denominator = 1n) {
  const size = short === undefined ? undefined : (isNegative ? -short : short) * denominator;
  shown = { q, formula, isNegative, plotted: [] };
  figure.hidden = offer.hidden = true;
  note.textContent = reading.textContent = byId("prime-outcome").textContent = "";
  byId("prime-form").hidden = size === 0n || size === 1n;
  if (size === 0n) {
    note.textContent = "The value is 0, which every prime divides any number of times.";
  } else if (size === 1n) {
    note.textContent = `The value is ${isNegative ? "−1" : "1"}, which has no prime factors.`;
  } else if ((size === undefined || size > EASILY_FACTORED) && isSum(formula)) {
    note.textContent = "This value is not a product, so its primes can take long to find, or be out of reach.";
    offer.hidden = false;
  } else {
    findPrimes(shown);
  }
}

/** @param {string} formula as the service writes it */
function isSum(formula) {
  const call = callIn(formula);
  return call ? call.fn.name === "subfactorial" : /[\w)!#][+-]|(?<![\w)!#])!|sum|floor|ceil|mod/.test(formula);
}

/** @param {Shown} value */
function findPrimes(value) {
  task.run("Finding the primes", async (signal) => {
    const found = await orRefusal(fetchFactors(value.q, signal));
    if (found instanceof Problem) {
      note.textContent = found.message;
      return;
    }
    const { factors, isAll } = found;
    const call = callIn(value.formula);
    const swingOf = isAll && call?.fn.name === "swing" ? await fetchNumber(call.args[0], signal) : undefined;
    const plotted = await withAbsent(factors, signal);
    value.plotted = plotted;
    byId("product").replaceChildren(value.isNegative ? "−1 · " : "", ...product(factors, isAll));
    byId("caption").textContent = captionOf(value.formula);
    byId("key").hidden = plotted.length === factors.length;
    const some = plotted.length > factors.length ? `${grouped(factors.length)} of ` : "";
    reading.textContent = `${some}${isAll ? "" : "the first "}${counted(plotted.length, "prime")}`;
    figure.hidden = false;
    plot.show(factorChart(plotted, swingOf === undefined ? undefined : Number(swingOf)));
  });
}

/**
 * The primorial's factors are all the primes, and so name those that a value lacks.
 *
 * @param {Factor[]} factors
 * @param {AbortSignal} signal
 */
async function withAbsent(factors, signal) {
  const largest = factors[factors.length - 1].prime;
  const every = largest > SPARSEST * factors.length ? undefined : await orRefusal(fetchFactors(`${largest}#`, signal));
  if (every === undefined || every instanceof Problem || !every.isAll) {
    return factors;
  }
  const exponents = new Map(factors.map(({ prime, exponent }) => [prime, exponent]));
  return every.factors.map(({ prime }) => ({ prime, exponent: exponents.get(prime) ?? 0n }));
}

/**
 * The service also knows the primes that are not drawn, and how often any other number divides the value.
 *
 * @param {Shown} value
 * @param {string} typed
 */
function showExponent({ q, plotted }, typed) {
  const outcome = byId("prime-outcome");
  outcome.textContent = "";
  asking.run("Counting", async (signal) => {
    const prime = (await fetchNumber(typed, signal)) ?? 0n;
    const index = plotted.findIndex((factor) => factor.prime === prime);
    plot.deselect();
    if (index >= 0) {
      plot.select(index);
      outcome.textContent = describe(plotted[index]);
    } else if (prime < 2n || prime > LARGEST_DIVISOR) {
      outcome.textContent = "Give a whole number from 2 to 10^18.";
    } else {
      outcome.textContent = describe({ prime, exponent: await fetchExponent(q, prime, signal) });
    }
  });
}

/**
 * @param {Factor[]} factors
 * @param {boolean} isAll
 */
function product(factors, isAll) {
  const terms =
    isAll && factors.length <= WRITTEN_FACTORS + 2
      ? factors.map(power)
      : [...factors.slice(0, WRITTEN_FACTORS).map(power), "…", ...(isAll ? factors.slice(-1).map(power) : [])];
  return terms.flatMap((term, index) => (index === 0 ? [term] : [" · ", term]));
}

/** @param {Factor} factor */
function power({ prime, exponent }) {
  return html("span", {}, ...breakable(prime), exponent === 1n ? "" : raised(...breakable(exponent)));
}

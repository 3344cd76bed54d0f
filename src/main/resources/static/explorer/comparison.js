// The panel that times each algorithm and draws the times as bars.

import { fetchTiming } from "./api.js";
import { byId, html, onPress } from "./dom.js";
import { duration, grouped } from "./format.js";
import { callIn } from "./functions.js";
import { orRefusal, Problem } from "./http.js";
import { Task } from "./task.js";

/** @import { Summary } from "./api.js" */

/** @typedef {{ state: "idle" | "running" | "timed" | "failed", text: string, milliseconds?: number }} Outcome */

/** The slowest come last, so that Cancel loses the least. */
const ALGORITHMS = [
  { name: "prime-swing", idea: "squares ⌊n/2⌋!, times the swing" },
  { name: "prime-powers", idea: "squares by the exponents’ bits" },
  { name: "binary-split", idea: "multiplies odd numbers only" },
  { name: "product-tree", idea: "multiplies 1 to n in pairs" },
  { name: "sequential", idea: "one term after another" },
];

/** Below this, handling the request takes longer than any algorithm does. */
const TELLING_DIGITS = 35_000n;

/** A time may be rounded to 0, which has no ratios. */
const SHORTEST_MILLIS = 0.001;

const button = byId("compare");

/** @type {string | undefined} the n of the factorial on show */
let shown;

/** @type {Map<string, Outcome>} */
const outcomes = new Map();

const task = new Task(byId("comparison-task"), button, () => {
  for (const [name, { state }] of outcomes) {
    if (state === "running") {
      record(name, { state: "failed", text: "stopped" });
    }
  }
});

onPress(button, () => shown && compare(shown));

export function clearComparison() {
  task.abandon();
  shown = undefined;
}

/**
 * @param {Summary} value
 * @param {boolean} isComputable
 */
export function showComparison(value, isComputable) {
  const call = callIn(value.formula);
  shown = call?.args[0];
  byId("comparison").hidden = value.whole !== undefined || !call?.fn.hasAlgorithms;
  button.hidden = byId("timings").hidden = !isComputable;
  byId("comparison-note").textContent = explanation(value, isComputable);
  outcomes.clear();
  drawBars();
}

/**
 * @param {Summary} value
 * @param {boolean} isComputable
 */
function explanation({ digitCount }, isComputable) {
  if (!isComputable) {
    return "Choose a smaller n to compare the five ways to compute n!.";
  }
  const caveat = digitCount < TELLING_DIGITS ? " At this size they are mostly noise: try n\u00a0=\u00a0100,000." : "";
  return `Each one computes n! afresh, in turn. The bars are its computing times, on a logarithmic scale.${caveat}`;
}

/** @param {string} n */
function compare(n) {
  task.run("Comparing", async (signal) => {
    outcomes.clear();
    // One at a time, or they would time each other.
    for (const { name } of ALGORITHMS) {
      record(name, { state: "running", text: "running…" });
      record(name, outcomeOf(await orRefusal(fetchTiming(n, name, signal))));
    }
  });
}

/**
 * @param {number | Problem} time
 * @returns {Outcome}
 */
function outcomeOf(time) {
  if (time instanceof Problem) {
    const { limit } = time.members;
    return { state: "failed", text: limit === undefined ? time.message : `only up to n = ${grouped(BigInt(limit))}` };
  }
  return { state: "timed", text: duration(time), milliseconds: time };
}

/**
 * @param {string} algorithm
 * @param {Outcome} outcome
 */
function record(algorithm, outcome) {
  outcomes.set(algorithm, outcome);
  drawBars();
}

function drawBars() {
  const times = [...outcomes.values()].flatMap(({ milliseconds }) => milliseconds ?? []);
  const fastest = Math.max(SHORTEST_MILLIS, Math.min(...times));
  // Each doubling of the time adds the fastest one's length, so that one slow algorithm does not flatten the others.
  const lengthOf = (/** @type {number} */ time) => 1 + Math.log2(Math.max(time / fastest, 1));
  const rows = ALGORITHMS.map(({ name, idea }) => {
    const { state, text, milliseconds = 0 } = outcomes.get(name) ?? { state: "idle", text: "" };
    const ratio = milliseconds > fastest ? ` (${(milliseconds / fastest).toFixed(1)}×)` : "";
    const bar = html("span", { class: "bar" });
    bar.style.width = `${(100 * lengthOf(milliseconds)) / lengthOf(Math.max(0, ...times))}%`;
    return html(
      "li",
      { class: state },
      html("b", {}, name),
      html("span", { class: "note idea" }, idea),
      html("span", { class: "outcome" }, text, ratio),
      html("span", { class: "track" }, bar),
    );
  });
  byId("timings").replaceChildren(...rows);
}

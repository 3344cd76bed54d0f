// The panel that times each algorithm and draws the times as bars.

import { fetchTiming } from "./api.js";
import { byId, html, onPress, setAvailable } from "./dom.js";
import { duration, grouped } from "./format.js";
import { Problem } from "./http.js";
import { Task } from "./task.js";

/** @import { Summary } from "./api.js" */

/** @typedef {{ state: "idle" | "running" | "timed" | "failed", text: string, milliseconds?: number }} Outcome */

/** The slowest come last, so that Cancel loses the least. */
const ALGORITHMS = [
  { name: "prime-swing", idea: "squares ⌊n/2⌋!, times the swing" },
  { name: "prime-powers", idea: "squares by the exponents’ bits" },
  { name: "binary-split", idea: "multiplies odd numbers only" },
  { name: "product-tree", idea: "multiplies 1 to n in pairs" },
  { name: "sequential", idea: "one factor after another" },
];

/** Below this, handling the request takes longer than any algorithm does. */
const TELLING_N = 10_000n;

const button = byId("compare");

/** @type {Summary | undefined} */
let shown;

/** @type {Map<string, Outcome>} */
const outcomes = new Map();

const task = new Task(byId("comparison-task"), () => {
  for (const [name, { state }] of outcomes) {
    if (state === "running") {
      record(name, { state: "failed", text: "cancelled" });
    }
  }
  setAvailable(button, true);
  button.focus();
});

onPress(button, () => shown && compare(shown));

export function clearComparison() {
  task.abandon();
  shown = undefined;
}

/**
 * @param {Summary} value
 * @param {boolean} isComputable
 * @param {boolean} isShort
 */
export function showComparison(value, isComputable, isShort) {
  shown = value;
  byId("comparison").hidden = isShort || !value.fn.hasAlgorithms;
  button.hidden = byId("timings").hidden = !isComputable;
  setAvailable(button, true);
  byId("comparison-note").textContent = explanation(value, isComputable);
  outcomes.clear();
  drawBars();
}

/**
 * @param {Summary} value
 * @param {boolean} isComputable
 */
function explanation({ n }, isComputable) {
  if (!isComputable) {
    return "Choose a smaller n to compare the five ways to compute n!.";
  }
  const caveat = n < TELLING_N ? " At this size they are mostly noise: try n\u00a0=\u00a0100,000." : "";
  return `Each one computes n! afresh, in turn. The bars are the server’s own times.${caveat}`;
}

/** @param {Summary} value */
function compare(value) {
  outcomes.clear();
  setAvailable(button, false);
  task.run("Comparing", async (signal) => {
    // One at a time, or they would time each other.
    for (const { name } of ALGORITHMS) {
      record(name, { state: "running", text: "running…" });
      record(name, await time(value, name, signal));
    }
    setAvailable(button, true);
  });
}

/**
 * @param {Summary} value
 * @param {string} algorithm
 * @param {AbortSignal} signal
 * @returns {Promise<Outcome>}
 */
async function time(value, algorithm, signal) {
  try {
    const milliseconds = await fetchTiming(value, algorithm, signal);
    return { state: "timed", text: duration(milliseconds), milliseconds };
  } catch (failure) {
    if (!(failure instanceof Problem)) {
      throw failure;
    }
    const text = failure.limit === undefined ? failure.message : `only up to n = ${grouped(failure.limit)}`;
    return { state: "failed", text };
  }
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
  const fastest = Math.min(...times);
  const slowest = Math.max(Number.MIN_VALUE, ...times);
  const rows = ALGORITHMS.map(({ name, idea }) => {
    const { state, text, milliseconds = 0 } = outcomes.get(name) ?? { state: "idle", text: "" };
    // One slow algorithm flattens the other bars, so the ratio is also given in figures.
    const ratio = milliseconds > fastest ? ` (${(milliseconds / fastest).toFixed(1)}×)` : "";
    const bar = html("span", { class: "bar" });
    bar.style.width = `${(100 * milliseconds) / slowest}%`;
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

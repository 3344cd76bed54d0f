// Keeps the panels in step with the state in the URL.

import { remainderLine } from "./answer.js";
import { fetchExact, fetchRounded, fetchSummary, fetchWritten } from "./api.js";
import { clearComparison, showComparison } from "./comparison.js";
import { mayBeWhole } from "./decimal.js";
import { clearDigits, currentPosition, showDigits, showPlace } from "./digits.js";
import { byId } from "./dom.js";
import { clearFactors, showFactors } from "./factors.js";
import { onMatch } from "./find.js";
import { callIn } from "./functions.js";
import { orRefusal, Problem } from "./http.js";
import { breakable } from "./notation.js";
import { focusBox, questionIn, showChoice, showFunction } from "./picker.js";
import { readQuery } from "./query-string.js";
import { formulaInLink } from "./released-links.js";
import { complain, showReading, withdrawComplaint } from "./remarks.js";
import { clearRounded, showRounded } from "./rounded.js";
import { currentState, endDraftOnceRead, onStateChange, PRECISIONS, queryOf } from "./state.js";
import { showSummary } from "./summary.js";
import { Task } from "./task.js";
import { commandsForWhole, curl, showCommands } from "./terminal.js";
import { clearTable, showTable } from "./value-table.js";

/** @import { Reading, Rounded, Summary } from "./api.js" */
/** @import { State } from "./state.js" */
/** @import { Command } from "./terminal.js" */

const TITLE = document.title;

/** If the exact value takes longer than this, the rounded one is shown meanwhile. */
const PATIENCE_MILLIS = 500;

const results = byId("results");

/** @type {string | undefined} the question that is shown, or on its way */
let requested;

/** Shows another place in the same value. */
let move = () => {};

const task = new Task(byId("answer-task"), byId("q"), () => {
  requested = undefined;
  if (results.hasAttribute("aria-busy")) {
    hideResults();
  }
});

// The last answer fades until the next has come, so that the page does not jump with each key. Its buttons must not act.
for (const type of ["click", "submit"]) {
  results.addEventListener(type, ignoreWhileBusy, { capture: true });
}
onStateChange(render);
onMatch(() => move());
task.run("Reading the link", async (signal) => {
  const formula = await formulaInLink(readQuery(location.href), signal);
  if (formula !== undefined) {
    history.replaceState(null, "", queryOf({ ...currentState(), formula }));
  }
  render();
  focusBox();
});

/** @param {Event} event */
function ignoreWhileBusy(event) {
  if (results.hasAttribute("aria-busy")) {
    event.preventDefault();
    event.stopPropagation();
  }
}

function render() {
  const state = currentState();
  const key = JSON.stringify([state.formula, state.base, state.precision, state.range]);
  showChoice(state);
  if (key === requested) {
    move();
    return;
  }
  requested = key;
  move = () => {};
  for (const clear of [withdrawComplaint, clearRounded, clearDigits, clearFactors, clearComparison, clearTable]) {
    clear();
  }
  showReading(undefined, false);
  byId("prompt").hidden = state.formula.trim() !== "";
  if (state.formula.trim() === "") {
    task.abandon();
    showFunction(undefined);
    hideResults();
  } else {
    results.setAttribute("aria-busy", "true");
    task.run("Asking the service", (signal) => answer(state, signal));
  }
}

/**
 * @param {State} state
 * @param {AbortSignal} signal
 */
async function answer({ formula, base, precision = PRECISIONS[0], range }, signal) {
  const q = questionIn(formula);
  const first = await orRefusal(fetchRounded(q, precision, signal));
  const reading = first instanceof Problem ? first.reading : first;
  const call = reading && callIn(reading.formula);
  showReading(reading, q !== formula);
  showFunction(call);
  if (call?.dividend) {
    await answerRemainder(first, call.dividend, base, signal);
  } else if (!(first instanceof Problem)) {
    await answerValue(first, base, precision, signal);
  } else if (reading && first.members.variables?.length === 1) {
    reveal(reading, "table", "terminal");
    showTable(q, reading, first.members.variables[0], range);
  } else {
    refuse(first);
  }
}

/**
 * @param {Rounded} rounded
 * @param {number} base
 * @param {number} precision
 * @param {AbortSignal} signal
 */
async function answerValue(rounded, base, precision, signal) {
  const { q } = rounded;
  /** @type {Command} */
  const decimal = [`${precision} digits`, curl(q, "", "-d", `digits=${precision}`)];
  const meanwhile = setTimeout(() => {
    if (!signal.aborted) {
      reveal(rounded, "summary");
      showRounded(rounded);
    }
  }, PATIENCE_MILLIS);
  try {
    const summary = mayBeWhole(rounded.value) ? await orRefusal(fetchSummary(q, signal)) : undefined;
    if (summary && !(summary instanceof Problem)) {
      await showWhole(summary, base, undefined, signal);
      return;
    }
    const exact = await fetchExact(q, signal);
    const isRational = exact.kind === "fraction" || exact.kind === "long";
    reveal(rounded, "summary", "terminal", isRational ? "factors" : "");
    showRounded(rounded, exact);
    showCommands(isRational ? [["The fraction", curl(q, "")], decimal] : [decimal]);
    if (isRational) {
      const { numerator, denominator } = exact.kind === "fraction" ? exact : {};
      showFactors(rounded, rounded.value.startsWith("-"), numerator, denominator);
    }
  } finally {
    clearTimeout(meanwhile);
  }
}

/**
 * A function's remainder comes first, and then its value. Each stands without the other.
 *
 * @param {Rounded | Problem} remainder
 * @param {string} dividend
 * @param {number} base
 * @param {AbortSignal} signal
 */
async function answerRemainder(remainder, dividend, base, signal) {
  if (remainder instanceof Problem) {
    refuse(remainder);
  } else {
    reveal(remainder, "remainder-card");
    remainderLine.show(remainder, "=", breakable(BigInt(remainder.value)), remainder.value);
  }
  const summary = await orRefusal(fetchSummary(dividend, signal));
  if (!(summary instanceof Problem)) {
    await showWhole(summary, base, remainder instanceof Problem ? undefined : remainder, signal);
  }
}

/**
 * @param {Summary} summary
 * @param {number} base
 * @param {Rounded | undefined} remainder
 * @param {AbortSignal} signal
 */
async function showWhole(summary, base, remainder, signal) {
  const digits = await fetchWritten(summary, base, signal);
  const written = digits instanceof Problem ? undefined : digits;
  /** @type {Command[]} */
  const first = remainder ? [["The remainder", curl(remainder.q, "")]] : [];
  reveal(remainder ?? summary, "summary", "factors", "terminal", remainder ? "remainder-card" : "");
  showSummary(summary, base);
  showDigits(digits, summary.whole !== undefined);
  showFactors(summary, summary.isNegative, summary.whole);
  showComparison(summary, written !== undefined);
  move = () => {
    showPlace();
    showCommands([...first, ...commandsForWhole(summary, written, currentPosition())]);
  };
  move();
}

/** @param {Problem} problem */
function refuse(problem) {
  const { variables = [] } = problem.members;
  const letters = `${variables.join(" and ")} have no values. A table has one letter: put numbers in place of the rest.`;
  // Enter asks again, and the complaint is then no longer quiet.
  requested = undefined;
  hideResults();
  complain(problem, variables.length > 1 ? letters : problem.message);
}

/**
 * @param {Reading} reading
 * @param {...string} cards the ids of those to show
 */
function reveal({ formula }, ...cards) {
  for (const card of results.querySelectorAll("section")) {
    card.hidden = !cards.includes(card.id);
  }
  results.hidden = false;
  results.removeAttribute("aria-busy");
  document.title = `${formula} · ${TITLE}`;
  endDraftOnceRead();
}

function hideResults() {
  results.hidden = true;
  results.removeAttribute("aria-busy");
  document.title = TITLE;
}

// Keeps the panels in step with the state in the URL.

import { fetchSummary, fetchWritten, Problem } from "./api.js";
import { clearComparison, showComparison } from "./comparison.js";
import { Complaint } from "./complaint.js";
import { clearDigits, showDigits, showPosition } from "./digits.js";
import { byId } from "./dom.js";
import { clearFactors, showFactors } from "./factors.js";
import { withoutSign } from "./functions.js";
import { showChoice } from "./picker.js";
import { clearRemainder, showRemainder } from "./remainder.js";
import { currentState, isBeingTyped, onStateChange } from "./state.js";
import { showSummary } from "./summary.js";
import { Task } from "./task.js";
import { showCommands } from "./terminal.js";

/** @import { Summary, Written } from "./api.js" */

const results = byId("results");
const complaint = new Complaint(byId("problem"), showNothing);
const task = new Task(byId("summary-task"), (problem) => {
  results.removeAttribute("aria-busy");
  complaint.make(problem?.message ?? "Cancelled. Press Enter in the box to try again.");
});

/** @type {string | undefined} the value that is shown, or on its way */
let requested;

/** @type {{ key: string, summary: Summary, written?: Written } | undefined} */
let shown;

onStateChange(render);
render();

function render() {
  const state = currentState();
  const { fn, base } = state;
  const n = withoutSign(state.n).n;
  const k = fn.hasK ? state.k : undefined;
  const key = JSON.stringify([fn.name, n, k, base]);
  showChoice(state);
  if (n.trim() === "" || k?.trim() === "") {
    task.abandon();
    results.removeAttribute("aria-busy");
    requested = undefined;
    complaint.make("");
    byId("prompt").hidden = isBeingTyped() && !results.hidden;
  } else if (requested !== key || complaint.isMade()) {
    requested = key;
    load(key, { fn, n, k }, base);
  } else if (shown?.key === key) {
    showPosition(state.digit);
    showTheRest(shown);
  }
}

function showNothing() {
  shown = undefined;
  results.hidden = true;
  document.title = "Factorial explorer";
  stopPanels();
}

function stopPanels() {
  clearDigits();
  clearFactors();
  clearComparison();
  clearRemainder();
}

/**
 * While a number is being typed, the last good value stays as it is until the next has come.
 *
 * @param {string} key
 * @param {import("./api.js").Expression} expression
 * @param {number} base
 */
function load(key, expression, base) {
  if (!isBeingTyped()) {
    shown = undefined;
    stopPanels();
  }
  complaint.withdraw();
  byId("prompt").hidden = true;
  results.setAttribute("aria-busy", "true");
  task.run("Asking the service", async (signal) => {
    const summary = await fetchSummary(expression, signal);
    const written = await fetchWritten(summary, base, signal);
    stopPanels();
    shown = { key, summary, written: written instanceof Problem ? undefined : written };
    results.hidden = false;
    results.removeAttribute("aria-busy");
    showSummary(summary, base);
    showDigits(written, currentState().digit);
    showFactors(summary);
    showComparison(summary, shown.written !== undefined);
    showTheRest(shown);
  });
}

/** @param {{ summary: Summary, written?: Written }} value */
function showTheRest({ summary, written }) {
  const { mod, digit } = currentState();
  showRemainder(summary, mod, (modulus) => showCommands(summary, written, digit, modulus));
}

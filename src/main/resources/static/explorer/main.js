// Keeps the panels in step with the state in the URL.

import { fetchRefusal, fetchSummary } from "./api.js";
import { clearComparison, showComparison } from "./comparison.js";
import { clearDigits, showDigits, showPosition } from "./digits.js";
import { byId } from "./dom.js";
import { clearFactors, showFactors } from "./factors.js";
import { showChoice } from "./picker.js";
import { currentState, onStateChange } from "./state.js";
import { showSummary } from "./summary.js";
import { Task } from "./task.js";
import { showCommands } from "./terminal.js";

const results = byId("results");
const task = new Task(byId("summary-task"), (problem) => {
  requested = undefined;
  results.hidden = true;
  byId("problem").textContent = problem?.message ?? "Cancelled. Press Enter in the box to try again.";
});

/** @type {string | undefined} the function and n that are shown, or on their way */
let requested;

/** @type {import("./api.js").Summary | undefined} the value on show, if it has digits to browse */
let browsable;

onStateChange(render);
render();

function render() {
  const { formula, n, digit } = currentState();
  showChoice(formula, n);
  if (requested !== `${formula} ${n}`) {
    requested = `${formula} ${n}`;
    load(formula, n);
  } else if (browsable) {
    showPosition(digit);
    showCommands(browsable, true, digit);
  }
}

/**
 * @param {import("./api.js").Formula} formula
 * @param {string} typed
 */
function load(formula, typed) {
  browsable = undefined;
  task.abandon();
  clearDigits();
  clearFactors();
  clearComparison();
  document.title = "Factorial explorer";
  byId("problem").textContent = "";
  const isBlank = typed.trim() === "";
  byId("prompt").hidden = !isBlank;
  if (isBlank) {
    results.hidden = true;
    return;
  }
  results.setAttribute("aria-busy", "true");
  task.run("Asking the service", async (signal) => {
    const value = await fetchSummary(formula, typed, signal);
    const refusal = await fetchRefusal(value, signal);
    const { digit } = currentState();
    browsable = refusal ? undefined : value;
    results.hidden = false;
    results.removeAttribute("aria-busy");
    showSummary(value);
    showDigits(value, refusal, digit);
    showFactors(value);
    showComparison(value, !refusal);
    showCommands(value, !refusal, digit);
  });
}

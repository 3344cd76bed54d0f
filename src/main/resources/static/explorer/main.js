// Keeps the panels in step with the state in the URL.

import { Answer } from "./answer.js";
import { fetchExact, fetchRemainder, fetchSummary, fetchWritten } from "./api.js";
import { clearComparison, showComparison } from "./comparison.js";
import { complain, withdrawComplaint } from "./complaint.js";
import { clearDigits, currentPosition, showDigits, showPlace } from "./digits.js";
import { byId } from "./dom.js";
import { clearFactors, showFactors } from "./factors.js";
import { onMatch } from "./find.js";
import { readingsOf } from "./grammar.js";
import { hintFor } from "./hints.js";
import { orRefusal, Problem } from "./http.js";
import { argumentOf, notationOf } from "./notation.js";
import { focusBox, showChoice } from "./picker.js";
import { clearReading, showReading } from "./reading.js";
import { currentState, onStateChange } from "./state.js";
import { showSummary } from "./summary.js";
import { Task } from "./task.js";
import { showCommands } from "./terminal.js";

/** @import { Remainder, Summary, Written } from "./api.js" */
/** @import { Question } from "./grammar.js" */

const TITLE = document.title;
const results = byId("results");
const remainderLine = new Answer("remainder");

/** @type {string | undefined} the question that is shown, or on its way */
let requested;

/** @type {Remainder | undefined} the answer to it, if it has a modulus */
let remainder;

/** @type {{ summary: Summary, written?: Written } | undefined} its value */
let shown;

const task = new Task(byId("summary-task"), (problem) => {
  const message = problem?.message ?? "Cancelled. Press Enter in the box to try again.";
  if (remainder) {
    // A remainder needs less of the service than the value does, and stands without it.
    byId("remainder-note").textContent = `The value itself is not shown. ${message}`;
    requested = undefined;
  } else {
    showNothing();
    complain(message);
  }
});

onStateChange(render);
onMatch(move);
render();
focusBox();

function render() {
  const { q, base } = currentState();
  const readings = readingsOf(q);
  const question = readings.length === 1 ? readings[0] : undefined;
  const key = JSON.stringify([question, base]);
  showChoice(currentState(), question);
  byId("prompt").hidden = q.trim() !== "";
  if (!question) {
    clearReading();
    showNothing();
    if (q.trim() !== "") {
      const { message, suggestions } = hintFor(q);
      complain(message, suggestions);
    }
  } else if (key !== requested) {
    load(question, base);
    requested = key;
  } else {
    move();
  }
}

/** Shows another place in the same value. */
function move() {
  if (shown) {
    showPlace();
    showTerminal(shown);
  }
}

function showNothing() {
  stop();
  results.hidden = true;
  results.removeAttribute("aria-busy");
  document.title = TITLE;
}

function stop() {
  requested = remainder = shown = undefined;
  task.abandon();
  withdrawComplaint();
  clearDigits();
  clearFactors();
  clearComparison();
}

/**
 * The last answer fades until the next has come, so that the page does not jump with each key.
 *
 * @param {Question} question
 * @param {number} base
 */
function load(question, base) {
  stop();
  showReading(question, question.mod);
  results.setAttribute("aria-busy", "true");
  task.run("Asking the service", async (signal) => {
    const found =
      question.mod === undefined ? undefined : await orRefusal(fetchRemainder(question, question.mod, signal));
    if (found instanceof Problem) {
      results.hidden = true;
    } else if (found) {
      showRemainder(found);
    }
    const summary = await fetchSummary(question, signal);
    const written = await fetchWritten(summary, base, signal);
    const exact = await fetchExact(summary, signal);
    shown = { summary, written: written instanceof Problem ? undefined : written };
    showSummary(summary, exact, base);
    reveal(summary);
    showDigits(written, exact !== undefined);
    showFactors(summary);
    showComparison(summary, shown.written !== undefined, exact !== undefined);
    showTerminal(shown);
    if (found instanceof Problem) {
      complain(`There is no remainder to show, only the value itself. ${found.message}`);
    }
  });
}

/** @param {Remainder} found */
function showRemainder(found) {
  remainder = found;
  remainderLine.show([...notationOf(found), " mod ", ...argumentOf(found.modulus, false)], found.value);
  byId("remainder-note").textContent = "";
  reveal(found);
}

/** @param {Remainder | Summary} answer with its arguments as the service read them */
function reveal(answer) {
  showReading(answer, remainder?.modulus);
  byId("remainder-card").hidden = !remainder;
  byId("value").hidden = !shown;
  results.hidden = false;
  results.removeAttribute("aria-busy");
  document.title = `${byId(remainder ? "remainder" : "headline").firstChild?.textContent} · ${TITLE}`;
}

/** @param {{ summary: Summary, written?: Written }} value */
function showTerminal({ summary, written }) {
  showCommands(summary, written, currentPosition(), remainder?.modulus);
}

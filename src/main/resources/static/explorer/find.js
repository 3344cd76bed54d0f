// The field that searches all of a value's digits.

import { streamDigits } from "./api.js";
import { PAGE_DIGITS } from "./digit-page.js";
import { byId, onPress, onSubmit, setAvailable, typedById } from "./dom.js";
import { grouped } from "./format.js";
import { digitsIn, firstMatch } from "./search.js";
import { currentState, navigate } from "./state.js";
import { Task } from "./task.js";

/** @import { Written } from "./api.js" */
/** @import { Span } from "./digit-page.js" */

const field = typedById("find", HTMLInputElement);
const outcome = byId("find-outcome");
const problemText = byId("find-problem");
const next = byId("find-next");
const matches = new EventTarget();

/** @type {string | undefined} the search that is shown, or running */
let requested;

/** @type {Span | undefined} */
let match;

const task = new Task(byId("find-task"), field, () => setAvailable(next, true));

onSubmit("find-form", searchFromStart);
onPress(next, () => {
  const state = currentState();
  if (field.value.trim() !== state.find?.trim()) {
    searchFromStart();
  } else {
    // A search that was stopped has no match of its own, and starts again where it began.
    requested = undefined;
    navigate({ ...state, digit: undefined, after: match?.first ?? state.after });
  }
});
field.addEventListener("input", () => setAvailable(next, true));

function searchFromStart() {
  const { formula, base } = currentState();
  // The same search may have been stopped.
  requested = undefined;
  navigate({ formula, base, find: field.value.trim() || undefined });
}

export function clearSearch() {
  task.abandon();
  requested = match = undefined;
  outcome.textContent = problemText.textContent = "";
}

/** @param {() => void} listener */
export function onMatch(listener) {
  matches.addEventListener("match", listener);
}

export function currentMatch() {
  return match;
}

/**
 * @param {Written} value
 * @param {import("./state.js").State} state
 */
export function showSearch(value, { find = "", after = 0 }) {
  const key = JSON.stringify([find, after]);
  if (key === requested) {
    return;
  }
  // The last match stays on show until the next is found.
  if (match?.first !== after || field.value.trim() !== find.trim()) {
    clearSearch();
  }
  requested = key;
  field.value = find;
  next.hidden = find === "";
  setAvailable(next, false);
  field.inputMode = value.base > 10 ? "text" : "numeric";
  const wanted = digitsIn(find);
  problemText.textContent = find && faultIn(wanted, value.base);
  if (find === "" || problemText.textContent !== "") {
    return;
  }
  task.run(`Searching ${grouped(value.length)} digits`, async (signal) => {
    const offset = await firstMatch(streamDigits(value, after + 1, signal), wanted, (searched) =>
      task.showProgress((after + searched) / value.length),
    );
    match = offset === undefined ? undefined : { first: after + offset + 1, last: after + offset + wanted.length };
    outcome.textContent = report(wanted, after, value.length);
    setAvailable(next, match !== undefined);
    outcome.scrollIntoView({ block: "nearest" });
    if (match) {
      matches.dispatchEvent(new Event("match"));
    }
  });
}

/**
 * @param {string} wanted
 * @param {number} base
 */
function faultIn(wanted, base) {
  if (wanted === "" || ![...wanted].every((digit) => parseInt(digit, 36) < base)) {
    return `Give digits from 0 to ${(base - 1).toString(base)}.`;
  }
  return wanted.length > PAGE_DIGITS ? `Give at most ${PAGE_DIGITS} digits.` : "";
}

/**
 * @param {string} wanted
 * @param {number} after
 * @param {number} length
 */
function report(wanted, after, length) {
  if (match) {
    return `${wanted} ${after === 0 ? "first" : "next"} occurs at digit ${grouped(match.first)}.`;
  }
  return `${wanted} does not occur ${after === 0 ? `in these ${grouped(length)} digits` : `after digit ${grouped(after)}`}.`;
}

// The panel that browses a value's digits. It never holds more than one page of them.

import { fetchDigits, valuePath } from "./api.js";
import { digitGroups, PAGE_DIGITS, pageAround } from "./digit-page.js";
import { byId, onPress, setAvailable, typedById } from "./dom.js";
import { grouped } from "./format.js";
import { currentState, navigate } from "./state.js";
import { Task } from "./task.js";

/** @import { Problem, Summary } from "./api.js" */

/** A value up to this long takes a fraction of a second, so it is computed without asking. */
const QUICK_DIGITS = 20_000_000n;

const page = byId("digit-page");
const problemText = byId("digits-problem");
const loadButton = byId("load-digits");
const positionField = typedById("position", HTMLInputElement);
const download = typedById("download", HTMLAnchorElement);

const task = new Task(byId("digits-task"), (problem) => {
  problemText.textContent = problem?.message ?? "";
  offer(problem ? "" : "Cancelled.");
  if (!problem) {
    loadButton.focus();
  }
});

/** @type {Summary | undefined} */
let shown;
let awaitsClick = false;

onPress(loadButton, () => {
  awaitsClick = false;
  showPart(undefined);
  showPosition(currentState().digit);
  task.focusCancel();
});
onPress(byId("first-page"), () => goTo(() => 1));
onPress(byId("previous-page"), () => goTo(({ first }) => Math.max(first - PAGE_DIGITS, 1)));
onPress(byId("next-page"), () => goTo(({ last, count }) => Math.min(last + 1, count)));
onPress(byId("last-page"), () => goTo(({ count }) => count));
byId("go-to").addEventListener("submit", (event) => {
  event.preventDefault();
  const count = Number(shown?.digitCount);
  const position = readPosition(positionField.value);
  if (position >= 1 && position <= count) {
    goTo(() => position);
  } else {
    problemText.textContent = `Give a position from 1 to ${grouped(count)}.`;
  }
});

export function clearDigits() {
  task.abandon();
  shown = undefined;
}

/**
 * @param {Summary} value
 * @param {Problem | undefined} refusal why the service will not compute it
 * @param {number | undefined} position
 */
export function showDigits(value, refusal, position) {
  problemText.textContent = "";
  positionField.value = "";
  page.replaceChildren();
  download.hidden = refusal !== undefined;
  if (refusal) {
    byId("digits-refusal-detail").textContent = refusal.message;
    showPart("digits-refusal");
    return;
  }
  shown = value;
  download.href = valuePath(value);
  download.download = `${value.formula}-${value.n}.txt`;
  download.textContent = `Download all (${fileSize(Number(value.digitCount) + 1)})`;
  if (value.digitCount > QUICK_DIGITS) {
    offer(`${grouped(value.digitCount)} digits take a while to compute, so they do not load by themselves.`);
  } else {
    awaitsClick = false;
    showPart(undefined);
    showPosition(position);
  }
}

/** @param {number | undefined} position */
export function showPosition(position) {
  const value = shown;
  if (!value || awaitsClick) {
    return;
  }
  const { first, last, count } = pageAround(value, position);
  problemText.textContent = "";
  task.run(`Computing ${grouped(count)} digits`, async (signal) => {
    const digits = await fetchDigits(value, first, last, signal);
    page.replaceChildren(...digitGroups(value, digits, first, position));
    page.style.setProperty("--label-characters", String(grouped(last).length));
    byId("digit-range").textContent = `Digits ${grouped(first)} to ${grouped(last)} of ${grouped(count)}`;
    setAvailable(byId("first-page"), first > 1);
    setAvailable(byId("previous-page"), first > 1);
    setAvailable(byId("next-page"), last < count);
    setAvailable(byId("last-page"), last < count);
    showPart("digits-browser");
    // Cancel is about to vanish, and would take the keyboard's place with it.
    if (byId("digits-task").contains(document.activeElement)) {
      page.focus();
    }
  });
}

/** @param {string} reason */
function offer(reason) {
  awaitsClick = true;
  byId("digits-offer-reason").textContent = reason;
  showPart("digits-offer");
}

/** @param {"digits-refusal" | "digits-offer" | "digits-browser" | undefined} part */
function showPart(part) {
  for (const id of ["digits-refusal", "digits-offer", "digits-browser"]) {
    byId(id).hidden = id !== part;
  }
}

/** @param {(current: ReturnType<typeof pageAround>) => number} target */
function goTo(target) {
  const state = currentState();
  if (shown) {
    navigate({ ...state, digit: target(pageAround(shown, state.digit)) });
  }
}

/**
 * Reads 1000000, 1,000,000 or 1e6. Anything else is NaN.
 *
 * @param {string} typed
 */
function readPosition(typed) {
  const text = typed.trim().replace(/[,_\s](?=\d{3}(?!\d))/g, "");
  return /^\d+(e\d+)?$/i.test(text) ? Number(text) : NaN;
}

/** @param {number} bytes */
function fileSize(bytes) {
  if (bytes < 1000) {
    return `${bytes} bytes`;
  }
  return bytes < 1e6 ? `${(bytes / 1000).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}
